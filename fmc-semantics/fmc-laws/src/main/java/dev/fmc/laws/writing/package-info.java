/** Writes terms of every shape: untyped, by the typing rules, or all in turn. */
package dev.fmc.laws.writing;
