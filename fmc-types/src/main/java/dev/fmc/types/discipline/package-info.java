/** Checks a derivation against what a host declares of its locations. */
package dev.fmc.types.discipline;
