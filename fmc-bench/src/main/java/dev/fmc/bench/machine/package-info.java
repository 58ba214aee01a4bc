/** The machine against Rhino and plain Java. */
@NullMarked
package dev.fmc.bench.machine;

import org.jspecify.annotations.NullMarked;
