/** Gives a definition as a Java functional interface. */
package dev.fmc.compiler.binding;
