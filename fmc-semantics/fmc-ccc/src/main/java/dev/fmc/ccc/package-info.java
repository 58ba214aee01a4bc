/**
 * Typed terms as a Cartesian closed category: its morphisms, the laws of its equational theory, and a decision
 * procedure for equality.
 */
package dev.fmc.ccc;
