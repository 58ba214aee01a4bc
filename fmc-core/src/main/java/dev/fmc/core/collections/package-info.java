/** Stacks, environments and recursion on the heap, for the engines' inner loops. */
package dev.fmc.core.collections;
