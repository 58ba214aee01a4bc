/** The parsers and writers of terms and types. */
package dev.fmc.core.syntax;
