package dev.fmc.optimizer.planning;

import dev.fmc.core.metering.Sizes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What one round may inline. Code that has one use is <em>moved</em>, for nothing. All other code is <em>copied</em>,
 * which burns fuel, and only if it is light. The weight of code is its size once all that it would inline is in place.
 */
public final class Allowance {
    /** A heavier definition keeps its name, and stays small enough for the JIT once it is compiled. */
    private static final long MOVED_WEIGHT = 600;

    private static final long UNROLLED_WEIGHT = 400;

    private final Weights limits;
    private final boolean frugal;
    private final Map<Original, Long> inlinedWeights = new HashMap<>();
    private final Set<Original> moved = new HashSet<>();
    private final long fuel;
    private long burnt;
    private long indulged;

    /** The greatest weights at which a definition and a pushed function are copied. */
    public record Weights(long definition, long function) {}

    /**
     * An allowance to copy, in all, as many actions of the source as there is fuel.
     *
     * @param frugal whether there is so little room that no loop is unrolled, and no push is copied into two arms
     */
    public Allowance(ProgramSurvey survey, Weights limits, long fuel, boolean frugal) {
        this.frugal = frugal;
        this.limits = limits;
        this.fuel = fuel;
        for (Original original : survey.calleesFirst()) {
            long weight = original.body().size();
            for (Original referred : original.referred) {
                weight = Sizes.add(weight, inlinedWeight(referred));
            }
            // To copy a part of a recursive group would only unroll it.
            boolean light = hasOneUse(original)
                    ? weight <= MOVED_WEIGHT
                    : weight <= limits.definition() && original.cycle == null;
            if (light && !original.breaksLoop) {
                inlinedWeights.put(original, weight);
            }
        }
    }

    /** What a call of this definition adds to the weight of its caller. */
    public long inlinedWeight(Original original) {
        return inlinedWeights.getOrDefault(original, 0L);
    }

    /** Whether a call of this definition is inlined. If so, that is now paid for. */
    public boolean inline(Original original) {
        Long weight = inlinedWeights.get(original);
        if (weight == null) {
            return false;
        }
        return (hasOneUse(original) && moved.add(original))
                || (weight <= limits.definition() && burn(original.body().size()));
    }

    /** Whether a loop may grow by so much. */
    public boolean unroll(long actions) {
        return actions <= UNROLLED_WEIGHT && indulge(actions);
    }

    /** Whether so many values may enter a branch as they are known, though each may then be pushed in both arms. */
    public boolean sink(long values) {
        return indulge(2 * values);
    }

    /** At most the actions that a frugal round would not have added. */
    public long indulged() {
        return indulged;
    }

    public boolean isLightFunction(long weight) {
        return weight <= limits.function();
    }

    /** Pays for a copy of this many actions, if there is fuel enough. */
    public boolean burn(long actions) {
        boolean enough = actions <= fuel - burnt;
        burnt += enough ? actions : 0;
        return enough;
    }

    public long burnt() {
        return burnt;
    }

    private boolean indulge(long actions) {
        indulged += frugal ? 0 : actions;
        return !frugal;
    }

    private static boolean hasOneUse(Original original) {
        return original.references == 1 && !original.kept;
    }
}
