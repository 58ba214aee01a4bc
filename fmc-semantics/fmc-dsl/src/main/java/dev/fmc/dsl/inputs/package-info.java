/**
 * Makes the closed values on which terms are run, for machine equivalence and for the laws.
 *
 * <p>These are long normal forms, made on a budget for types of any depth. The laws' samples have a writer of their own,
 * since they must be full of redexes and need only be shallow.
 */
package dev.fmc.dsl.inputs;
