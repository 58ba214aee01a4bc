package dev.fmc.machine.denotation;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import java.util.function.Function;

/**
 * A computation of stacks, written with the operations of a monad that is not yet chosen. The {@link SemanticEquations}
 * build these, and a {@link Branch} or a {@link Resumption} gives them meaning; so the equations neither know the monad
 * nor recurse.
 */
sealed interface Computation {
    /** η s. */
    record Unit(DomainStacks stacks) implements Computation {}

    /** ⊥: in every approximant if stuck, and in this one if cut off. */
    enum Bottom implements Computation {
        STUCK,
        CUT_OFF
    }

    /** ⟦term⟧ρ s, not yet unfolded, in the approximant that allows {@code depth} more nested calls. */
    record Apply(Node term, Environment environment, DomainStacks stacks, long depth) implements Computation {
        static Apply of(StackTransformer transformer, DomainStacks stacks, long depth) {
            return new Apply(transformer.term, transformer.environment, stacks, depth);
        }
    }

    /** The monad's bind: {@code next}, at this depth, on each result of {@code first}. */
    record Bind(Apply first, StackTransformer next, long depth) implements Computation {}

    /** The monad's own push, on a location that it interprets. */
    record Put(Location location, StackTransformer value, Apply next) implements Computation {}

    /** The monad's own pop. */
    record Get(Location location, Function<StackTransformer, Apply> next) implements Computation {}
}
