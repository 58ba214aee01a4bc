package dev.fmc.measure;

/**
 * What stays fixed throughout the interpretation of one term.
 *
 * @param countsArguments whether a push costs the collapse of its argument, the paper's ⌊f⌋
 * @param valuation the elements of the context's variables
 */
record Setting(boolean countsArguments, Valuation valuation) {}
