/**
 * The front door. Start at {@link dev.fmc.dsl.Fmc}: it makes a {@link dev.fmc.dsl.Program} to run and reduce, whose type
 * makes it a {@link dev.fmc.dsl.TypedProgram} to measure, compare and draw.
 */
package dev.fmc.dsl;
