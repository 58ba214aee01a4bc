/** The arbitraries: what each kind of sample is drawn from, and how it stays of its kind as it shrinks. */
package dev.fmc.laws.sampling;
