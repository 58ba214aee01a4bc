/** Turns values into λ-terms that share, in a form that depends only on the term they unfold to. Not exported. */
package dev.fmc.ccc.readback;
