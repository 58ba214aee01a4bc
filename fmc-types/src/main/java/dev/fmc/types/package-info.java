/**
 * Simple types for terms: checking, inference, derivations and effect disciplines. Start from
 * {@link dev.fmc.types.Checker}.
 */
package dev.fmc.types;
