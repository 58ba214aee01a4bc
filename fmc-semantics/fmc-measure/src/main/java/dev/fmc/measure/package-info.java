/**
 * Gandy's interpretation of typed terms as monotone functionals, which bounds their reductions and counts their machine
 * steps. Start from {@link dev.fmc.measure.Measure}.
 */
package dev.fmc.measure;
