package dev.fmc.optimizer.rounds;

import dev.fmc.optimizer.OptimizationReport;

/** The best that the optimiser had when it stopped, which at worst is what it was given. */
public record Optimized<T>(T result, OptimizationReport report) {}
