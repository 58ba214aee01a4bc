/** Checks a law on many samples, and writes a counterexample as Java. */
package dev.fmc.laws.checking;
