/**
 * The interpretation of typed terms in the free Cartesian closed category: a machine that runs them on unknown inputs,
 * and the comparison of what it leaves. Not exported.
 */
package dev.fmc.ccc.symbolic;
