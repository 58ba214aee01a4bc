package dev.fmc.types.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The variable rule on one location: for some frame {@code t}, the stack before a call is the callee's inputs on top of
 * {@code t}, and the stack after it is the callee's outputs on top of {@code t}.
 *
 * <p>Once the rest of the inputs and the rest of the outputs are the same row, the effect of the call is known, though
 * the callee's type may still gain a frame of its own. The constraint then holds if that row stays empty, and only
 * watches it. Until then it is stuck, and needs more information or a guess.
 */
final class FrameConstraint implements Runnable {
    private static final int COST = 40;
    private static final int RERUN_COST = 10;

    private final Solver solver;
    final Call call;
    final Span span;
    /** The callee's inputs, and the stack before. */
    final Prefix inputs;
    /** The callee's outputs, and the stack after. */
    final Prefix outputs;

    Reason why;

    /**
     * A use of a variable.
     *
     * @param callee its type
     * @param binder the number of its binder, by which the search says what to annotate
     * @param time its place among the actions of its body
     */
    record Call(PartialType callee, int binder, int time) {}

    private FrameConstraint(Solver solver, Call call, Span span, Prefix inputs, Prefix outputs) {
        this.solver = solver;
        this.call = call;
        this.span = span;
        this.inputs = inputs;
        this.outputs = outputs;
        this.why = solver.store.because;
    }

    /** Requires the call to turn one stack into the other. */
    static void between(Solver solver, Call call, Span span, Row before, Row after) {
        new FrameConstraint(solver, call, span, new Prefix(span.inputs, before), new Prefix(span.outputs, after))
                .start();
    }

    /** The stack after a call. It is built directly, and carries no reason, so no guess may be in force. */
    static Row after(Solver solver, Call call, Span span, Row before) {
        Prefix inputs = new Prefix(span.inputs, before);
        solver.store.location = span.location;
        inputs.advance(solver);
        List<Row.Cell> results = new ArrayList<>();
        Row rest = solver.cells(span.outputs, results);
        Row after = rest == inputs.part ? inputs.whole : new Row.Unknown();
        if (rest != solver.empty || inputs.part != solver.empty) {
            new FrameConstraint(solver, call, span, inputs, new Prefix(rest, after)).start();
        }
        for (int i = results.size() - 1; i >= 0; i--) {
            after = solver.push(results.get(i).top, after);
        }
        return after;
    }

    boolean isStuck() {
        return inputs.part != outputs.part && inputs.part != inputs.whole && outputs.part != outputs.whole;
    }

    /** How many more outputs than inputs are left, if that is known. */
    OptionalInt net() {
        OptionalInt net = solver.heights.difference(outputs.part, inputs.part);
        return net.isPresent() ? net : solver.heights.difference(outputs.whole, inputs.whole);
    }

    private void start() {
        solver.store.budget.spend(COST);
        propagate();
        watch(null, null, null, null);
        if (inputs.part != outputs.part) {
            solver.addUndecided(this);
        }
    }

    @Override
    public void run() {
        solver.store.budget.spend(RERUN_COST);
        Row in = inputs.part;
        Row before = inputs.whole;
        Row out = outputs.part;
        Row after = outputs.whole;
        Reason was = why;
        solver.store.onUndo(() -> {
            inputs.part = in;
            inputs.whole = before;
            outputs.part = out;
            outputs.whole = after;
            why = was;
        });
        solver.store.because = why;
        propagate();
        watch(in, before, out, after);
    }

    private void propagate() {
        solver.store.location = span.location;
        // Either side may bind a row of the other.
        do {
            inputs.advance(solver);
            outputs.advance(solver);
        } while (inputs.part.parent != null || inputs.whole.parent != null);
        why = solver.store.because;
        if (inputs.part == outputs.part) {
            solver.equate(inputs.whole, outputs.whole);
        } else if (inputs.whole == outputs.whole) {
            solver.equate(inputs.part, outputs.part);
        } else if (isFrameless(inputs) || isFrameless(outputs)) {
            solver.equate(inputs.part, inputs.whole);
            solver.equate(outputs.part, outputs.whole);
        } else {
            net().ifPresent(net -> {
                solver.heights.relate(outputs.part, inputs.part, net);
                solver.heights.relate(outputs.whole, inputs.whole, net);
            });
        }
    }

    private boolean isFrameless(Prefix side) {
        return side.whole == solver.empty || side.whole == side.part;
    }

    /** Watches the rows that it did not watch before. */
    private void watch(@Nullable Row in, @Nullable Row before, @Nullable Row out, @Nullable Row after) {
        watch(inputs.part, in);
        if (inputs.part != outputs.part) {
            watch(outputs.part, out);
            watch(inputs.whole, before);
            watch(outputs.whole, after);
        }
    }

    private void watch(Row row, @Nullable Row watched) {
        if (row != watched && row instanceof Row.Unknown unknown) {
            unknown.watchers = unknown.watchers.prepend(this);
            solver.store.onUndo(() -> unknown.watchers = unknown.watchers.tail());
        }
    }
}
