/** Compiles typed scripts to JVM bytecode. Start with {@link dev.fmc.compiler.CompiledScript}. */
package dev.fmc.compiler;
