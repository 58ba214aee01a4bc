package dev.fmc.types.solver;

import dev.fmc.core.Limit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the arrows that propagation leaves open, small ones first.
 *
 * <p>Each round is a depth-first search in which a span may grow only so many times. A conflict jumps back to the
 * latest guess that it rests on, so unrelated variables and locations do not multiply each other's cases. If a round
 * fails for a reason that does not mention its bound, there is no solution at all.
 */
public final class Search {
    private static final int GUESS_COST = 10;

    private final Solver solver;
    private final Store store;
    private final Cycles cycles;
    private final Deque<Choice> choices = new ArrayDeque<>();
    private final Map<Integer, Integer> withdrawals = new HashMap<>();
    private long withdrawn;
    private int suspect = -1;
    /** No frame before the first index is stuck on an arrow that is not derived, and none before the second at all. */
    private int nextFree;

    private int nextStuck;

    /** A stuck frame, the cases that are left for it, and the reasons why the others failed. */
    private final class Choice {
        final Reason guess = Reason.guess(choices.size() + 1);
        final int mark = store.mark();
        final int free = nextFree;
        final int stuck = nextStuck;
        final Frame frame;
        final Iterator<Guess> cases;
        Reason failures;

        Choice(Frame frame) {
            this.frame = frame;
            store.because = frame.why;
            this.cases = Guess.casesFor(frame, store).iterator();
            this.failures = store.because;
        }
    }

    /** A search on a settled solver. Every type that matters can be reached from the roots. */
    public Search(Solver solver, List<Shape> roots) {
        this.solver = solver;
        this.store = solver.store;
        this.cycles = new Cycles(store, roots);
    }

    /** The index of a root that holds a type which contains itself, whatever is guessed; -1 if there is none. */
    public int circular() {
        try {
            cycles.check();
            return -1;
        } catch (Conflict conflict) {
            return cycles.culprit;
        }
    }

    /** The binder whose guesses were withdrawn most often; -1 if none was. */
    public int suspect() {
        return suspect;
    }

    /**
     * Tries just the least case of every frame, which nearly always works, without the memory that it takes to go
     * back. If it fails, the solver is spoilt. Call it once {@link #circular} has found nothing.
     */
    public boolean solveGreedily() {
        store.stopRecording();
        boolean guessed = false;
        try {
            for (Frame frame = nextFrame(); frame != null; frame = nextFrame()) {
                guessed = true;
                solver.equate(frame.inputs.part, frame.outputs.part);
                solver.propagate();
            }
        } catch (Conflict conflict) {
            return false;
        }
        return (!guessed || circular() < 0) && conclude();
    }

    /** Tells whether there is a solution, and leaves the solver at it. Only a limit ends a search that cannot tell. */
    public boolean solve() {
        for (int bound = 1; ; bound += 1 + bound / 4) {
            Reason failure = round(bound);
            if (failure == null) {
                return conclude();
            }
            if (failure == Reason.NONE) {
                return false;
            }
        }
    }

    /** Null on success, and otherwise why the round failed. */
    private @Nullable Reason round(int bound) {
        while (true) {
            Frame frame = nextFrame();
            Reason failure;
            if (frame != null) {
                choices.push(new Choice(frame));
                failure = tryNextCase(choices.element(), bound);
            } else if ((failure = attempt(cycles::check)) == null) {
                return null;
            }
            while (failure != null) {
                if (failure.latest < 1) {
                    retreatTo(0);
                    return failure;
                }
                retreatTo(failure.latest);
                failure = retry(choices.element(), failure, bound);
            }
        }
    }

    private @Nullable Reason retry(Choice choice, Reason failure, int bound) {
        blame(choice.frame.call.binder());
        restore(choice);
        choice.failures = choice.failures.and(failure.before(choice.guess.latest, store.budget));
        return choice.cases.hasNext() ? tryNextCase(choice, bound) : choice.failures;
    }

    private @Nullable Reason tryNextCase(Choice choice, int bound) {
        store.budget.spend(GUESS_COST);
        Guess guess = choice.cases.next();
        Span.Guesses sofar = choice.frame.span.guesses;
        if (guess.grows() && sofar.count() >= bound) {
            return Reason.BOUND.and(sofar.why()).and(choice.guess);
        }
        store.because = choice.guess;
        return attempt(() -> {
            guess.apply(choice.frame, solver);
            solver.propagate();
        });
    }

    private static @Nullable Reason attempt(Runnable deduction) {
        try {
            deduction.run();
            return null;
        } catch (Conflict conflict) {
            return conflict.reason;
        }
    }

    private void retreatTo(int depth) {
        while (choices.size() > depth) {
            restore(choices.pop());
        }
    }

    private void restore(Choice choice) {
        solver.backtrack(choice.mark);
        nextFree = choice.free;
        nextStuck = choice.stuck;
    }

    private void blame(int binder) {
        if (withdrawals.merge(binder, 1, Integer::sum) > withdrawals.getOrDefault(suspect, 0)) {
            suspect = binder;
        }
        store.budget.check(Limit.SEARCH, ++withdrawn);
    }

    /** The oldest stuck frame, but one whose callee is the type of some term only if there is no other. */
    private @Nullable Frame nextFrame() {
        List<Frame> frames = solver.undecided;
        for (; nextFree < frames.size(); nextFree++) {
            store.budget.spend(1);
            Frame frame = frames.get(nextFree);
            if (frame.isStuck() && !solver.arrows.root(frame.call.callee()).derived) {
                return frame;
            }
        }
        for (; nextStuck < frames.size(); nextStuck++) {
            if (frames.get(nextStuck).isStuck()) {
                return frames.get(nextStuck);
            }
        }
        return null;
    }

    private boolean conclude() {
        store.stopRecording();
        for (Expansion expansion : solver.expansions) {
            expansion.conclude();
            solver.propagate();
        }
        return true;
    }
}
