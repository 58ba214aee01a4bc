/** Compiled scripts against plain Java, Rhino, CEL and the machine. */
@NullMarked
package dev.fmc.bench.compiler;

import org.jspecify.annotations.NullMarked;
