package dev.fmc.measure;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.support.Rec;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Pseudo-random elements of any domain. One costs a constant plus multiples of what it observes of its inputs, and its
 * outputs grow with that cost. Every part of this is monotone, so the element is.
 */
final class Sampling {
    private static final int CONSTANTS = 8;
    private static final int MULTIPLES = 3;
    private static final int ELEMENT_COST = 12;

    /** An element to apply to inputs that the seed decides, and how often its cost counts. */
    private record Probe(Element element, Arrow type, long seed, int multiple) {}

    private Sampling() {}

    static Element element(Type type, long seed, Cost floor, @Nullable Object owner) {
        return type instanceof Arrow ? new Element.Sample(seed, floor, owner) : Element.LEAST;
    }

    static Element[] elements(MemoryType type, SplittableRandom random, Cost floor, Evaluation evaluation) {
        Element[] elements = evaluation.least(type);
        evaluation.budget.spend((long) ELEMENT_COST * elements.length);
        int next = 0;
        for (Type entry : type.entries()) {
            elements[next++] = element(entry, random.nextLong(), floor, evaluation.memos.token);
        }
        return elements;
    }

    static Rec<Image> apply(Element.Sample sample, Arrow type, Element[] inputs, Evaluation evaluation) {
        SplittableRandom random = new SplittableRandom(sample.seed);
        Cost own = sample.floor.plus(random.nextInt(CONSTANTS), evaluation.budget);
        return observe(inputs, type.inputs(), random, evaluation).map(observed -> {
            Cost cost = own.plus(observed, evaluation.budget);
            return new Image(cost, elements(type.outputs(), random, cost, evaluation));
        });
    }

    /** A weighted sum of the costs of these elements on sampled inputs, and in turn of the costs of their outputs. */
    private static Rec<Cost> observe(
            Element[] elements, MemoryType type, SplittableRandom random, Evaluation evaluation) {
        evaluation.budget.spend((long) Evaluation.APPLICATION_COST * (1 + elements.length));
        List<Probe> probes = new ArrayList<>();
        int next = 0;
        for (Type entry : type.entries()) {
            Element element = elements[next++];
            if (entry instanceof Arrow arrow) {
                probes.add(new Probe(element, arrow, random.nextLong(), random.nextInt(MULTIPLES)));
            }
        }
        return Rec.traverse(probes, probe -> observe(probe, evaluation))
                .map(costs -> costs.stream().reduce(Cost.ZERO, (a, b) -> a.plus(b, evaluation.budget)));
    }

    private static Rec<Cost> observe(Probe probe, Evaluation evaluation) {
        SplittableRandom random = new SplittableRandom(probe.seed());
        Element[] inputs = elements(probe.type().inputs(), random, Cost.ZERO, evaluation);
        return evaluation
                .apply(probe.element(), probe.type(), inputs)
                .flatMap(image -> observe(image.outputs, probe.type().outputs(), random, evaluation)
                        .map(observed -> addTimes(observed, image.cost, probe.multiple(), evaluation)));
    }

    private static Cost addTimes(Cost start, Cost cost, int times, Evaluation evaluation) {
        Cost sum = start;
        for (int i = 0; i < times; i++) {
            sum = sum.plus(cost, evaluation.budget);
        }
        return sum;
    }
}
