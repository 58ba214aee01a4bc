package dev.fmc.types.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * One case for what is left of a callee's span: that it has at least so many more inputs and outputs, or, with no more
 * of either, that it passes the rest of the stack through.
 *
 * @param inputsDone whether every solution with more inputs falls under an earlier case
 */
record Guess(int inputs, int outputs, boolean inputsDone) {
    private static final Guess PASS = new Guess(0, 0, false);
    private static final Guess INPUT = new Guess(1, 0, false);
    private static final Guess OUTPUT = new Guess(0, 1, true);
    private static final Guess BOTH = new Guess(1, 1, false);

    /** Cases that cover every solution of a stuck frame, in the order to try them. Adds to the reason why they do. */
    static List<Guess> casesFor(FrameConstraint frame, boolean functionsFirst, Solver solver) {
        List<Guess> cases = new ArrayList<>(leastFirst(frame, solver.store));
        if (functionsFirst && frame.span.location.isMain()) {
            Guess function = new Guess(lack(frame.span.inputs, solver), lack(frame.span.outputs, solver), false);
            if (function.grows()) {
                cases.add(0, function);
            }
        }
        return cases;
    }

    private static int lack(Row row, Solver solver) {
        return solver.store.find(row) instanceof Row.Cell ? 0 : 1;
    }

    private static List<Guess> leastFirst(FrameConstraint frame, UnionFind store) {
        OptionalInt net = frame.net();
        if (net.isPresent()) {
            int gain = net.getAsInt();
            return gain == 0 ? List.of(PASS, BOTH) : List.of(new Guess(Math.max(0, -gain), Math.max(0, gain), false));
        }
        if (frame.span.guesses.inputsDone()) {
            store.because = store.because.and(frame.span.guesses.why());
            return List.of(PASS, OUTPUT);
        }
        return List.of(PASS, INPUT, OUTPUT);
    }

    boolean grows() {
        return inputs + outputs > 0;
    }

    /** Assumes this case. */
    void apply(FrameConstraint frame, Solver solver) {
        solver.store.location = frame.span.location;
        if (!grows()) {
            solver.equate(frame.inputs.part, frame.outputs.part);
            return;
        }
        Span span = frame.span;
        Span.Guesses before = span.guesses;
        span.guesses = new Span.Guesses(
                before.count() + 1,
                before.inputsDone() || inputsDone,
                before.why().and(solver.store.because));
        solver.store.onUndo(() -> span.guesses = before);
        grow(frame.inputs.part, inputs, solver);
        grow(frame.outputs.part, outputs, solver);
    }

    private static void grow(Row row, int entries, Solver solver) {
        Row rest = row;
        for (int i = 0; i < entries; i++) {
            if (!(solver.split(rest) instanceof Row.Cell cell)) {
                throw solver.store.uneven();
            }
            rest = cell.below;
        }
    }
}
