/** The rules as the paper gives them: finding a redex, contracting it, and permutation equivalence. */
package dev.fmc.reduction.rewriting;
