/** Writing a type error: its fields, its place and the pieces of its message. */
package dev.fmc.types.errors;
