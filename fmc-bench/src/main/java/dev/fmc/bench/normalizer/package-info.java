/** The normaliser against evaluators made for the plain λ-calculus. */
@NullMarked
package dev.fmc.bench.normalizer;

import org.jspecify.annotations.NullMarked;
