package dev.fmc.measure;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.metering.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Pseudo-random elements of any domain. One costs a constant plus multiples of what it observes of its inputs, and its
 * outputs grow with that cost. Every part of this is monotone, so the element is.
 */
final class Sampling {
    /** How many arrows deep sampling goes, so that its work does not grow with the depth of a type. */
    static final int DEPTH = 16;

    private static final int CONSTANTS = 8;
    private static final int MULTIPLES = 3;
    private static final int ELEMENT_COST = 12;

    /** An element to apply to inputs that the seed decides, and how often its cost counts. */
    private record Probe(Element element, Arrow type, long seed, int multiple) {}

    private final Evaluation evaluation;
    private final Budget budget;

    Sampling(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.budget = evaluation.budget;
    }

    static Element element(Type type, long seed) {
        return type instanceof Arrow ? new Element.Sample(seed, Cost.ZERO, DEPTH, null) : Element.LEAST;
    }

    Element[] elements(MemoryType type, SplittableRandom random) {
        return elements(type, random, Cost.ZERO, DEPTH);
    }

    Rec<Image> apply(Element.Sample sample, Arrow type, Element[] inputs) {
        SplittableRandom random = new SplittableRandom(sample.seed);
        Cost own = sample.floor.plus(random.nextInt(CONSTANTS), budget);
        return observe(inputs, type.inputs(), random, sample.sight).map(observed -> {
            Cost cost = own.plus(observed, budget);
            return new Image(cost, elements(type.outputs(), random, cost, sample.sight));
        });
    }

    private Element[] elements(MemoryType type, SplittableRandom random, Cost floor, int sight) {
        Element[] elements = evaluation.least(type);
        budget.spend((long) ELEMENT_COST * elements.length);
        int next = 0;
        for (Type entry : type.entries()) {
            if (entry instanceof Arrow) {
                elements[next] = new Element.Sample(random.nextLong(), floor, sight, evaluation.memos.token);
            }
            next++;
        }
        return elements;
    }

    /** A weighted sum of the costs of these elements on sampled inputs, and in turn of the costs of their outputs. */
    private Rec<Cost> observe(Element[] elements, MemoryType type, SplittableRandom random, int sight) {
        if (sight == 0 || elements.length == 0) {
            return Rec.done(Cost.ZERO);
        }
        budget.spend((long) Evaluation.APPLICATION_COST * (1 + elements.length));
        List<Probe> probes = new ArrayList<>();
        int next = 0;
        for (Type entry : type.entries()) {
            Element element = elements[next++];
            if (entry instanceof Arrow arrow) {
                probes.add(new Probe(element, arrow, random.nextLong(), random.nextInt(MULTIPLES)));
            }
        }
        return Rec.traverse(probes, probe -> observe(probe, sight - 1))
                .map(costs -> costs.stream().reduce(Cost.ZERO, (a, b) -> a.plus(b, budget)));
    }

    private Rec<Cost> observe(Probe probe, int sight) {
        SplittableRandom random = new SplittableRandom(probe.seed());
        Element[] inputs = elements(probe.type().inputs(), random, Cost.ZERO, sight);
        return evaluation
                .apply(probe.element(), probe.type(), inputs)
                .flatMap(image -> observe(image.outputs, probe.type().outputs(), random, sight)
                        .map(observed -> addTimes(observed, image.cost, probe.multiple())));
    }

    private Cost addTimes(Cost start, Cost cost, int times) {
        Cost sum = start;
        for (int i = 0; i < times; i++) {
            sum = sum.plus(cost, budget);
        }
        return sum;
    }
}
