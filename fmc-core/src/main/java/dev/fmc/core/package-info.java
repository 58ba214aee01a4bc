/**
 * The terms and types of the Functional Machine Calculus.
 *
 * <p>Read a {@link dev.fmc.core.Term} with a {@link dev.fmc.core.Parser} or build one with a {@link
 * dev.fmc.core.TermBuilder}, and write it with a {@link dev.fmc.core.Printer}. A {@link dev.fmc.core.Signature} holds
 * the constants that text may name, and {@link dev.fmc.core.Limits} bound every operation.
 */
package dev.fmc.core;
