/**
 * The domain-theoretic semantics: terms as {@link dev.fmc.machine.denotation.StackTransformer}s, whose computations
 * lie in an {@link dev.fmc.machine.denotation.EffectMonad}. Start from {@link dev.fmc.machine.denotation.Denotation}.
 */
package dev.fmc.machine.denotation;
