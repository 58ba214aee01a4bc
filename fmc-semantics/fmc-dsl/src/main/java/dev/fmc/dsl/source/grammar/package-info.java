/** The grammar of the source language: its words, its precedences, and the readers of its terms and types. */
package dev.fmc.dsl.source.grammar;
