package dev.fmc.reduction;

/** The rules that a reducer uses besides β. */
record Rules(boolean eta, boolean delta) {}
