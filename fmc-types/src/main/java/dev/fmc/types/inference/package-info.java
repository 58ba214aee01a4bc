/** Turns a term into constraints for the solver, and the solution into annotations. Nothing here is trusted. */
package dev.fmc.types.inference;
