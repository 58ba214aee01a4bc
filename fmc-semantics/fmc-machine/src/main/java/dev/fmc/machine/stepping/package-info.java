/** The paper's machine, which substitutes. Its rules are in {@code Transitions}. */
package dev.fmc.machine.stepping;
