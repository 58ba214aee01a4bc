package dev.fmc.measure.domain;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.metering.Budget;
import dev.fmc.measure.cost.Cost;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Tests the pointwise order. A trial applies both sides to the same inputs and compares the costs, then does likewise
 * with each pair of outputs. The first trial uses least inputs throughout. The others use sampled ones, and stop at
 * {@link ElementSampler#DEPTH}.
 */
public final class PointwiseOrder {
    private static final int PAIR_COST = 8;

    private record Pair(Element left, Element right, Arrow type, int depth) {}

    private final ElementEvaluator evaluator;
    private final Budget budget;
    private final Deque<Pair> pairs = new ArrayDeque<>();
    private boolean atMost = true;
    private boolean atLeast = true;
    /** Whether every input so far had a base type, and so was the only one. */
    private boolean exhaustive = true;

    /** Compares two vectors of a type, in the first trial and at most so many more. */
    public PointwiseOrder(List<Element> left, List<Element> right, MemoryType type, int samples, Budget budget) {
        this.evaluator = new ElementEvaluator(budget);
        this.budget = budget;
        int trial = 0;
        do {
            add(left, right, type, 0);
            run(trial);
        } while (trial++ < samples && !isSettled());
    }

    public boolean isAtMost() {
        return atMost;
    }

    public boolean isAtLeast() {
        return atLeast;
    }

    public boolean isSettled() {
        return exhaustive || !(atMost || atLeast);
    }

    private void run(int trial) {
        ElementSampler sampler = new ElementSampler(evaluator, trial, ElementSampler.DEPTH);
        while (!pairs.isEmpty()) {
            Pair pair = pairs.pop();
            MemoryType domain = pair.type().inputs();
            exhaustive = exhaustive && !domain.entries().exists(Arrow.class::isInstance);
            List<Element> inputs = trial == 0 ? evaluator.least(domain) : sampler.elements(domain, Cost.ZERO);
            Image left = evaluator.apply(pair.left(), pair.type(), inputs).run(budget);
            Image right = evaluator.apply(pair.right(), pair.type(), inputs).run(budget);
            int order = left.cost().compare(right.cost(), budget);
            atMost &= order <= 0;
            atLeast &= order >= 0;
            if (trial == 0 || pair.depth() < ElementSampler.DEPTH) {
                add(left.outputs(), right.outputs(), pair.type().outputs(), pair.depth() + 1);
            }
        }
    }

    private void add(List<Element> left, List<Element> right, MemoryType type, int depth) {
        budget.spend((long) PAIR_COST * (1 + left.size()));
        type.entries().forEachWithIndex((entry, i) -> {
            if (entry instanceof Arrow arrow && left.get(i) != right.get(i)) {
                pairs.push(new Pair(left.get(i), right.get(i), arrow, depth));
            }
        });
    }
}
