/** The one walk of a derivation, for whatever runs a typed term on values of its own. */
package dev.fmc.types.traversal;
