/** The command that runs the benchmarks and prints their ratios. */
@NullMarked
package dev.fmc.bench;

import org.jspecify.annotations.NullMarked;
