/**
 * A compiler for Imp, a small imperative language. It has no type checker, optimiser or code generator of its own:
 * {@code Translator} builds a script, and {@link dev.fmc.examples.imp.Imp} hands that to the library.
 */
@NullMarked
package dev.fmc.examples.imp;

import org.jspecify.annotations.NullMarked;
