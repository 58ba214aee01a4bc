/** Looks for inputs on which the machine tells two terms apart. */
package dev.fmc.dsl.equivalence;
