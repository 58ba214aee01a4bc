/** How the time to read, check and run a script grows with its number of definitions. */
@NullMarked
package dev.fmc.bench.scripts;

import org.jspecify.annotations.NullMarked;
