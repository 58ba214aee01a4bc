package dev.fmc.measure;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;

/**
 * Tests the pointwise order. A trial applies both sides to the same inputs and compares the costs, then does likewise
 * with each pair of outputs. The first trial uses least inputs throughout. The others use sampled ones, and stop at
 * {@link Sampling#DEPTH}.
 */
final class Comparing {
    private static final int PAIR_COST = 8;

    private record Pair(Element left, Element right, Arrow type, int depth) {}

    private final Evaluation evaluation;
    private final Deque<Pair> pairs = new ArrayDeque<>();
    private boolean atMost = true;
    private boolean atLeast = true;
    /** Whether every input so far had a base type, and so was the only one. */
    private boolean exhaustive = true;

    private Comparing(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    static FunctionalOrder compare(FunctionalMemory left, FunctionalMemory right, int samples, Evaluation evaluation) {
        Comparing comparing = new Comparing(evaluation);
        int trial = 0;
        do {
            comparing.add(left.elements(), right.elements(), left.type(), 0);
            comparing.run(trial);
        } while (trial++ < samples && !comparing.isSettled());
        return new FunctionalOrder(comparing.atMost, comparing.atLeast, comparing.isSettled());
    }

    private boolean isSettled() {
        return exhaustive || !(atMost || atLeast);
    }

    private void run(int trial) {
        SplittableRandom random = new SplittableRandom(trial);
        while (!pairs.isEmpty()) {
            Pair pair = pairs.pop();
            MemoryType domain = pair.type().inputs();
            exhaustive = exhaustive && !domain.entries().exists(Arrow.class::isInstance);
            Element[] inputs = trial == 0 ? evaluation.least(domain) : evaluation.sampling.elements(domain, random);
            Image left = evaluation.apply(pair.left(), pair.type(), inputs).run(evaluation.budget);
            Image right = evaluation.apply(pair.right(), pair.type(), inputs).run(evaluation.budget);
            int order = left.cost.compare(right.cost, evaluation.budget);
            atMost &= order <= 0;
            atLeast &= order >= 0;
            if (trial == 0 || pair.depth() < Sampling.DEPTH) {
                add(left.outputs, right.outputs, pair.type().outputs(), pair.depth() + 1);
            }
        }
    }

    private void add(Element[] left, Element[] right, MemoryType type, int depth) {
        evaluation.budget.spend((long) PAIR_COST * (1 + left.length));
        int next = 0;
        for (Type entry : type.entries()) {
            if (entry instanceof Arrow arrow && left[next] != right[next]) {
                pairs.push(new Pair(left[next], right[next], arrow, depth));
            }
            next++;
        }
    }
}
