/** Reads derivations beside the machine's code, for what translation must know before it starts. */
package dev.fmc.compiler.survey;
