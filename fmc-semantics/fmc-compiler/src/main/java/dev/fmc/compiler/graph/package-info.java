/** The form between translation and bytecode: a graph of basic blocks for each JVM method. */
package dev.fmc.compiler.graph;
