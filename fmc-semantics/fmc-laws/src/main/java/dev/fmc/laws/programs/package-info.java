/**
 * Writes programs, as terms and as scripts: statements and expressions in the idioms that compilers emit and optimisers
 * rewrite. Each phrase has a known effect on the stacks, so whatever is written is well typed.
 */
package dev.fmc.laws.programs;
