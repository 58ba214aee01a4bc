/** Writes flow graphs as classes, and loads them. No name or literal of a user's is written into a class. */
package dev.fmc.compiler.bytecode;
