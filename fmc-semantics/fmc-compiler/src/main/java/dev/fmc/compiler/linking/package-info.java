/** Takes a script through the phases of compilation, and connects the result to the machine's code. */
package dev.fmc.compiler.linking;
