package dev.fmc.reduction.rewriting;

/** The rules that a reducer uses besides β. */
public record RuleSet(boolean eta, boolean delta) {}
