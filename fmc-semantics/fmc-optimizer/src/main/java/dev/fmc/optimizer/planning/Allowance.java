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

    private final Weights limits;
    private final Map<Routine, Long> inlinedWeights = new HashMap<>();
    private final Set<Routine> moved = new HashSet<>();
    private long fuel;

    /** The greatest weights at which a definition and a pushed function are copied. */
    public record Weights(long definition, long function) {}

    /** An allowance to copy, in all, as many actions of the source as there is fuel. */
    public Allowance(ProgramSurvey survey, Weights limits, long fuel) {
        this.limits = limits;
        this.fuel = fuel;
        for (Routine routine : survey.calleesFirst()) {
            long weight = routine.body().size();
            for (Routine referred : routine.referred) {
                weight = Sizes.add(weight, inlinedWeight(referred));
            }
            if (!routine.breaksLoop && weight <= (hasOneUse(routine) ? MOVED_WEIGHT : limits.definition())) {
                inlinedWeights.put(routine, weight);
            }
        }
    }

    /** What a call of this definition adds to the weight of its caller. */
    public long inlinedWeight(Routine routine) {
        return inlinedWeights.getOrDefault(routine, 0L);
    }

    /** Whether a call of this definition is inlined. If so, that is now paid for. */
    public boolean inline(Routine routine) {
        Long weight = inlinedWeights.get(routine);
        if (weight == null) {
            return false;
        }
        return (hasOneUse(routine) && moved.add(routine))
                || (weight <= limits.definition() && burn(routine.body().size()));
    }

    public boolean isLightFunction(long weight) {
        return weight <= limits.function();
    }

    /** Pays for a copy of this many actions, if there is fuel enough. */
    public boolean burn(long actions) {
        boolean enough = actions <= fuel;
        fuel -= enough ? actions : 0;
        return enough;
    }

    private static boolean hasOneUse(Routine routine) {
        return routine.references == 1 && !routine.kept;
    }
}
