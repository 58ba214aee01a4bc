/**
 * Turns the machine's code into flow graphs, by taking the machine's own steps on symbols. At every point it therefore
 * knows the state that the machine would be in, and what the machine would have charged to get there.
 */
package dev.fmc.compiler.translation;
