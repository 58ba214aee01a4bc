package dev.fmc.types.solver;

import dev.fmc.core.Location;

/** The inputs and the outputs of an arrow on one location. */
final class Span {
    final Location location;
    final Row inputs;
    final Row outputs;
    Guesses guesses = Guesses.NONE;

    /**
     * How the search has grown a span.
     *
     * @param count how many times
     * @param inputsDone whether the case of more inputs belongs to another branch
     * @param why the guesses themselves
     */
    record Guesses(int count, boolean inputsDone, Reason why) {
        static final Guesses NONE = new Guesses(0, false, Reason.NONE);
    }

    Span(Location location, Row inputs, Row outputs) {
        this.location = location;
        this.inputs = inputs;
        this.outputs = outputs;
    }
}
