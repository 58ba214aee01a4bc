/** How time and memory grow with the size of a term. */
@NullMarked
package dev.fmc.bench.growth;

import org.jspecify.annotations.NullMarked;
