package dev.fmc.dsl;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.metering.Budget;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Repeats an experiment on random choices, and shrinks the choices of the first that shows a difference. */
final class Trials {
    private static final int MAX_SHRINKS = 5_000;
    private static final int MAX_CUT = 8;

    private final Experiment experiment;
    private final Budget budget;
    private @Nullable MachineVerdict difference;
    private int[] best = {};
    private int shrinks;

    Trials(Experiment experiment, Budget budget) {
        this.experiment = experiment;
        this.budget = budget;
    }

    MachineVerdict run(long seed, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        int completed = 0;
        Option<LimitExceeded> limit = Option.none();
        try {
            for (int i = 0; i < count && difference == null; i++) {
                budget.spend(1);
                Choices choices = Choices.drawn(random);
                MachineVerdict verdict = experiment.run(choices);
                if (verdict instanceof MachineVerdict.NotDistinguished same) {
                    completed += same.trials();
                } else {
                    keep(verdict, choices);
                    shrink();
                }
            }
        } catch (Budget.Exhausted exhausted) {
            // A difference that is not fully shrunk is still a difference.
            limit = Option.some(exhausted.reason());
        }
        return difference != null ? difference : new MachineVerdict.NotDistinguished(completed, limit);
    }

    private void keep(MachineVerdict verdict, Choices choices) {
        difference = verdict;
        best = choices.made();
    }

    private void shrink() {
        int[] before;
        do {
            before = best;
            for (int at = 0; at < best.length && shrinks < MAX_SHRINKS; at++) {
                while (at < best.length && simplify(at)) {
                    budget.spend(1);
                }
            }
        } while (!Arrays.equals(before, best));
    }

    /** Cuts out a few choices from here on, or lowers this one, alone or with the next. */
    private boolean simplify(int at) {
        for (int length = Math.min(MAX_CUT, best.length - at); length > 0; length--) {
            int[] shorter = Arrays.copyOf(best, best.length - length);
            System.arraycopy(best, at + length, shorter, at, shorter.length - at);
            if (improves(shorter)) {
                return true;
            }
        }
        for (int step = best[at]; step > 0; step = step == 3 ? 2 : step / 2) {
            int[] lower = best.clone();
            lower[at] -= step;
            if (improves(lower)) {
                return true;
            }
        }
        return false;
    }

    /** Keeps a candidate that still shows a difference and makes fewer choices, or as many and lower ones. */
    private boolean improves(int[] candidate) {
        if (++shrinks > MAX_SHRINKS) {
            return false;
        }
        budget.spend(candidate.length);
        Choices choices = Choices.replayed(candidate);
        MachineVerdict verdict = experiment.run(choices);
        int[] made = choices.made();
        boolean better = verdict.isDistinguished()
                && (made.length < best.length || (made.length == best.length && Arrays.compare(made, best) < 0));
        if (better) {
            keep(verdict, choices);
        }
        return better;
    }
}
