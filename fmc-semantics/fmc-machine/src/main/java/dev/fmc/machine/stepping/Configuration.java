package dev.fmc.machine.stepping;

import dev.fmc.core.nameless.Node;
import dev.fmc.machine.memory.StackMap;

/** A state of the paper's machine: a memory, and a term of reach 0. */
public record Configuration(StackMap memory, Node term) {}
