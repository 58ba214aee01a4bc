/** What every parser and printer shares: tokens, names, numerals and places in a text. */
package dev.fmc.core.lexical;
