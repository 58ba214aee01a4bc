package dev.fmc.types.solver;

import dev.fmc.core.Limit;
import dev.fmc.core.Location;
import dev.fmc.core.metering.Budget;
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
 * fails for a reason that does not mention its bound, there is no solution at all. A round that is lost among
 * the consequences of an early guess is abandoned for one that tries the cases in another order.
 */
public final class ArrowSearch {
    private static final int GUESS_COST = 10;
    private static final int FIRST_PATIENCE = 200;
    private static final int BRIEF_SEARCH = 1_000;
    /** Refutations look at the whole problem. Beyond this much work, they get no more than the rest of the search. */
    private static final long REFUTATION_ALLOWANCE = 2_000_000;

    private final Solver solver;
    private final UnionFind store;
    private final OccursCheck cycles;
    private final Deque<Choice> choices = new ArrayDeque<>();
    private final Map<Integer, Long> withdrawals = new HashMap<>();
    private final Map<Integer, Long> withdrawalsThisRound = new HashMap<>();
    /** How often one round may withdraw a guess about one variable before the search starts afresh. */
    private long patience = FIRST_PATIENCE;
    /** Whether a variable is first taken for a function of one argument, as by call by value, and not for less. */
    private boolean functionsFirst;

    private long refuting;
    private int suspect = -1;
    private int culprit = -1;
    private @Nullable Location uneven;
    /** A binder whose type contained itself where nothing else was wrong, or with no guess; -1 if none did. */
    private int circular = -1;

    private boolean guessed;
    private long mostWithdrawals = Long.MAX_VALUE;
    /** No frame before the first index is stuck on an arrow that is not derived, and none before the second at all. */
    private int nextFree;

    private int nextStuck;

    /** A stuck frame, the cases that are left for it, and the reasons why the others failed. */
    private final class Choice {
        final Reason guess = Reason.guess(choices.size() + 1);
        final int mark = store.mark();
        final int free = nextFree;
        final int stuck = nextStuck;
        final FrameConstraint frame;
        final Iterator<Guess> cases;
        Reason failures;

        Choice(FrameConstraint frame) {
            this.frame = frame;
            store.because = frame.why;
            this.cases = Guess.casesFor(frame, functionsFirst, solver).iterator();
            this.failures = store.because;
        }
    }

    /** A search on a settled solver. */
    public ArrowSearch(Solver solver) {
        this.solver = solver;
        this.store = solver.store;
        this.cycles = solver.cycles;
    }

    /** Whether some type contains itself as things stand. */
    public boolean isCircular() {
        return note(cycles.refute()) != null;
    }

    /** After a failure, the binder at which it came to light. */
    public int culprit() {
        return culprit;
    }

    /** After a failure, the location whose heights did not add up, if that is how it came to light. */
    public @Nullable Location uneven() {
        return uneven;
    }

    /** After a failure, the binder whose type would have to contain itself, if that is the cause; otherwise -1. */
    public int circular() {
        return circular;
    }

    public boolean hasGuessed() {
        return guessed;
    }

    /** Goes back to what held before a conflict, and tells whether a type contained itself then or since. */
    public boolean isCircularAfter(@Nullable Conflict conflict) {
        solver.backtrack(0);
        if (conflict == null || conflict.circular < 0) {
            return isCircular();
        }
        culprit = conflict.circular;
        return true;
    }

    /** As {@link #solve}, for the types to show in an error, which are worth only a little effort. */
    public boolean solveBriefly() {
        mostWithdrawals = BRIEF_SEARCH;
        try {
            return solve();
        } catch (Budget.Exhausted | Conflict unsolved) {
            circular = -1;
            return false;
        }
    }

    /** The binder whose guesses were withdrawn most often; -1 if none was. */
    public int suspect() {
        return suspect;
    }

    /**
     * Tries just the least case of every frame, which nearly always works, without the memory that it takes to go
     * back. If it fails, the solver is spoilt. Call it once {@link #isCircular} has said no.
     */
    public boolean solveGreedily() {
        store.stopRecording();
        try {
            for (FrameConstraint frame = nextFrame(); frame != null; frame = nextFrame()) {
                guessed = true;
                solver.equate(frame.inputs.part, frame.outputs.part);
                solver.propagate();
            }
        } catch (Conflict conflict) {
            return false;
        }
        return !(guessed && isCircular()) && conclude();
    }

    /** Tells whether there is a solution, and leaves the solver at it. Only a limit ends a search that cannot tell. */
    public boolean solve() {
        int bound = 1;
        while (true) {
            withdrawalsThisRound.clear();
            Reason failure = round(bound);
            if (failure == null) {
                return conclude();
            } else if (failure == Reason.NONE) {
                return false;
            } else if (failure == Reason.ABANDONED) {
                patience *= functionsFirst ? 2 : 1;
                functionsFirst = !functionsFirst;
            } else {
                bound += 1 + bound / 4;
            }
        }
    }

    /** Null on success, and otherwise why the round failed. */
    private @Nullable Reason round(int bound) {
        while (true) {
            FrameConstraint frame = nextFrame();
            Reason failure;
            if (frame != null) {
                guessed = true;
                choices.push(new Choice(frame));
                failure = tryNextCase(choices.element(), bound);
            } else if ((failure = note(cycles.refute())) == null) {
                return null;
            } else {
                circular = culprit;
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
        blame(choice.frame);
        if (withdrawalsThisRound.merge(choice.frame.call.binder(), 1L, Long::sum) > patience) {
            return Reason.ABANDONED;
        }
        restore(choice);
        choice.failures = choice.failures.and(failure.before(choice.guess.latest, store.budget));
        return choice.cases.hasNext() ? tryNextCase(choice, bound) : choice.failures;
    }

    private @Nullable Reason tryNextCase(Choice choice, int bound) {
        store.budget.spend(GUESS_COST);
        Guess guess = choice.cases.next();
        Span.Guesses sofar = choice.frame.span.guesses;
        if (guess.grows() && sofar.count() >= bound) {
            Reason hopeless = refute();
            return hopeless != null ? hopeless : Reason.BOUND.and(sofar.why()).and(choice.guess);
        }
        store.because = choice.guess;
        try {
            guess.apply(choice.frame, solver);
            solver.propagate();
            return null;
        } catch (Conflict conflict) {
            uneven = conflict.uneven();
            return conflict.reason;
        }
    }

    /** Before the bound is blamed: a reason why no larger arrow would help either, or null. */
    private @Nullable Reason refute() {
        long start = store.budget.spent();
        if (2 * refuting > start + REFUTATION_ALLOWANCE) {
            return null;
        }
        Refutation refutation = cycles.refute();
        refutation = refutation != null ? refutation : HeightEquations.refute(solver.undecided, store);
        refuting += store.budget.spent() - start;
        return note(refutation);
    }

    private @Nullable Reason note(@Nullable Refutation refutation) {
        if (refutation == null) {
            return null;
        }
        culprit = refutation.binder();
        uneven = refutation.uneven();
        if (uneven == null && refutation.why().latest < 1) {
            circular = culprit;
        }
        return refutation.why();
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

    /** A guess counts for more the larger its arrow has grown, so that a search which only grows one ends soon. */
    private void blame(FrameConstraint frame) {
        int binder = frame.call.binder();
        culprit = binder;
        long withdrawn = withdrawals.merge(binder, 1L + frame.span.guesses.count() / 4, Long::sum);
        if (withdrawn > withdrawals.getOrDefault(suspect, 0L)) {
            suspect = binder;
        }
        store.budget.check(Limit.SEARCH, withdrawn);
        if (withdrawn > mostWithdrawals) {
            throw store.budget.exceeded(Limit.SEARCH);
        }
    }

    /** The oldest stuck frame, but one whose callee is the type of some term only if there is no other. */
    private @Nullable FrameConstraint nextFrame() {
        List<FrameConstraint> frames = solver.undecided;
        for (; nextFree < frames.size(); nextFree++) {
            store.budget.spend(1);
            FrameConstraint frame = frames.get(nextFree);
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
        solver.expansions.clear();
        solver.undecided.clear();
        return true;
    }
}
