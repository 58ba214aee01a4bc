package dev.fmc.machine.denotation;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Location;
import dev.fmc.core.metering.Budget;
import dev.fmc.machine.Memory;
import dev.fmc.machine.code.PreparedScript;
import dev.fmc.machine.denotation.Computation.Bottom;
import dev.fmc.machine.denotation.EffectMonad.Alternative;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out one computation as a finite sum of weighted branches, breadth first.
 *
 * <p>Whenever the budget can end the work, each branch is in exactly one of {@link #ready}, {@link #waiting} and the
 * results. So what is known at a limit is an approximant too, and no weight is lost.
 */
final class BranchSum<W> {
    /** Covers a branch, its weight and its place in a map. */
    private static final int BRANCH_COST = 80;

    private record Summand<W>(Branch branch, W weight) {}

    /** A branch, equal to those that are like it. */
    private record Key(Branch branch, int hash, Budget budget) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && BranchComparison.holds(branch, that.branch, budget);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final EffectMonad<W> monad;
    private final Semiring<W> weights;
    private final Set<Location> choices;
    private final Budget budget;
    private final SemanticEquations equations;
    private final Reifier reifier;

    private final Map<Key, W> waiting = new LinkedHashMap<>();
    private final Map<FinalMemory, W> halted = new LinkedHashMap<>();
    private final Map<Bottom, W> undefined = new HashMap<>();
    private Deque<Summand<W>> ready = new ArrayDeque<>();

    BranchSum(EffectMonad<W> monad, @Nullable PreparedScript script, Budget budget) {
        this.monad = monad;
        this.weights = monad.weights;
        this.choices = monad.choices.keySet().toJavaSet();
        this.budget = budget;
        this.equations = new SemanticEquations(script, monad.locations.toJavaSet(), !choices.isEmpty(), budget);
        this.reifier = new Reifier(budget);
    }

    Outcomes<W> run(StackTransformer transformer, Memory memory, long callDepth, long drawDepth) {
        boolean started = false;
        try {
            DomainStacks stacks = Memories.denote(memory, location -> !monad.locations.contains(location), equations);
            DomainStacks state = Memories.denote(memory, monad.locations::contains, equations);
            Branch root = new Branch(Computation.Apply.of(transformer, stacks, callDepth), null, state, drawDepth);
            ready.add(new Summand<>(root, weights.one()));
            started = true;
            for (settle(); !waiting.isEmpty(); settle()) {
                resumeOldest();
            }
            return outcomes(undefined(Bottom.CUT_OFF), null);
        } catch (Budget.Exhausted exhausted) {
            return outcomes(started ? unfinished() : weights.one(), exhausted.reason());
        }
    }

    /** The monad's bind at a choice: one branch for each value, with the product of the weights. */
    private void resumeOldest() {
        Iterator<Map.Entry<Key, W>> entries = waiting.entrySet().iterator();
        Map.Entry<Key, W> oldest = entries.next();
        Branch branch = oldest.getKey().branch();
        Location choice = branch.choice(choices);
        Deque<Summand<W>> resumed = new ArrayDeque<>();
        if (choice == null) {
            resumed.add(new Summand<>(branch, oldest.getValue()));
        } else {
            for (Alternative<W> alternative : monad.choices.get(choice).get()) {
                budget.spend(BRANCH_COST);
                W weight = weights.multiply(oldest.getValue(), alternative.weight(), budget);
                resumed.add(new Summand<>(branch.choose(equations.denote(alternative.value()), equations), weight));
            }
        }
        entries.remove();
        ready = resumed;
    }

    private void settle() {
        for (; !ready.isEmpty(); ready.remove()) {
            budget.checkSize((long) waiting.size() + halted.size());
            Branch branch = ready.element().branch().advance(equations, choices);
            W weight = ready.element().weight();
            if (branch.current instanceof Computation.Unit unit) {
                add(halted, Memories.readBack(unit.stacks(), branch.state, reifier, budget), weight);
            } else if (branch.current instanceof Bottom bottom) {
                add(undefined, bottom, weight);
            } else {
                add(waiting, new Key(branch, branch.hash(), budget), weight);
            }
        }
    }

    private <K> void add(Map<K, W> sum, K key, W weight) {
        sum.merge(key, weight, (a, b) -> weights.add(a, b, budget));
    }

    /** The weight that is cut off when the work ends here. */
    private W unfinished() {
        W weight = waiting.values().stream().reduce(undefined(Bottom.CUT_OFF), weights.plus());
        return ready.stream().map(Summand::weight).reduce(weight, weights.plus());
    }

    private W undefined(Bottom why) {
        return undefined.getOrDefault(why, weights.zero());
    }

    private Outcomes<W> outcomes(W cutOff, @Nullable LimitExceeded limit) {
        boolean exact = limit == null && !undefined.containsKey(Bottom.CUT_OFF);
        waiting.clear();
        Iterable<Tuple2<Memory, W>> memories = halted.entrySet().stream()
                .map(outcome -> Tuple.of(outcome.getKey().memory(), outcome.getValue()))
                .toList();
        return new Outcomes<>(weights, memories, undefined(Bottom.STUCK), cutOff, exact, limit);
    }
}
