package dev.fmc.laws;

import dev.fmc.core.Arrow;
import dev.fmc.types.TypedTerm;

/**
 * Two typed terms that compose.
 *
 * @param first a term of arrow type
 * @param second a term in the same context, whose inputs are the outputs of the first
 */
public record ComposablePair(TypedTerm first, TypedTerm second) {
    /**
     * A pair.
     *
     * @throws IllegalArgumentException if the terms do not compose
     */
    public ComposablePair {
        if (!(first.context().equals(second.context())
                && first.type() instanceof Arrow before
                && second.type() instanceof Arrow after
                && before.outputs().equals(after.inputs()))) {
            throw new IllegalArgumentException(first + " does not compose with " + second);
        }
    }

    /** The type of the composition. */
    public Arrow type() {
        return Arrow.of(((Arrow) first.type()).inputs(), ((Arrow) second.type()).outputs());
    }
}
