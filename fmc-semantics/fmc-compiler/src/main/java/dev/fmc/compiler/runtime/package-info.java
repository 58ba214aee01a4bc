/** What generated code calls, and how a run passes between it and the machine. */
package dev.fmc.compiler.runtime;
