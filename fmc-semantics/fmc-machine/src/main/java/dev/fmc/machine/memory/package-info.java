/** What a run holds: stacks and pending calls, how they are counted, and how they are read back as terms. */
package dev.fmc.machine.memory;
