package dev.fmc.measure.domain;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.metering.Budget;
import dev.fmc.measure.cost.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Pseudo-random elements of any domain. One costs a constant plus multiples of what it observes of its inputs, and its
 * outputs grow with that cost. Every part of this is monotone, so the element is.
 */
public final class ElementSampler {
    /** How many arrows deep sampling goes, so that its work does not grow with the depth of a type. */
    static final int DEPTH = 16;

    private static final int CONSTANTS = 8;
    private static final int MULTIPLES = 3;
    private static final int ELEMENT_COST = 14;

    /** An element to apply to inputs that the seed decides, and how often its cost counts. */
    private record Probe(Element element, Arrow type, long seed, int multiple) {}

    private final ElementEvaluator evaluator;
    private final Budget budget;
    private final SplittableRandom random;
    /** How many arrows deep the elements look into their inputs. */
    private final int sight;

    ElementSampler(ElementEvaluator evaluator, long seed, int sight) {
        this.evaluator = evaluator;
        this.budget = evaluator.budget;
        this.random = new SplittableRandom(seed);
        this.sight = sight;
    }

    public static Element element(Type type, long seed) {
        return type instanceof Arrow ? element(seed, Cost.ZERO, DEPTH, null) : Element.LEAST;
    }

    private static Element element(long seed, Cost floor, int sight, @Nullable Object owner) {
        return new Element(
                owner,
                (evaluator, type, inputs) -> new ElementSampler(evaluator, seed, sight).image(floor, type, inputs));
    }

    /** Elements that grow with {@code floor}. */
    List<Element> elements(MemoryType type, Cost floor) {
        List<Element> elements = new ArrayList<>();
        for (Type entry : type.entries()) {
            budget.spend(ELEMENT_COST);
            elements.add(
                    entry instanceof Arrow ? element(random.nextLong(), floor, sight, evaluator.token) : Element.LEAST);
        }
        return elements;
    }

    private Rec<Image> image(Cost floor, Arrow type, List<Element> inputs) {
        Cost own = floor.plus(random.nextInt(CONSTANTS), budget);
        return observe(inputs, type.inputs()).map(observed -> {
            Cost cost = own.plus(observed, budget);
            return new Image(cost, elements(type.outputs(), cost));
        });
    }

    /** A weighted sum of the costs of these elements on sampled inputs, and in turn of the costs of their outputs. */
    private Rec<Cost> observe(List<Element> elements, MemoryType type) {
        if (sight == 0 || elements.isEmpty()) {
            return Rec.done(Cost.ZERO);
        }
        budget.spend((long) ElementEvaluator.APPLICATION_COST * (1 + elements.size()));
        List<Probe> probes = new ArrayList<>();
        type.entries().forEachWithIndex((entry, i) -> {
            if (entry instanceof Arrow arrow) {
                probes.add(new Probe(elements.get(i), arrow, random.nextLong(), random.nextInt(MULTIPLES)));
            }
        });
        return Rec.traverse(probes, probe -> new ElementSampler(evaluator, probe.seed(), sight - 1).observe(probe))
                .map(costs -> costs.stream().reduce(Cost.ZERO, (a, b) -> a.plus(b, budget)));
    }

    private Rec<Cost> observe(Probe probe) {
        return evaluator
                .apply(probe.element(), probe.type(), elements(probe.type().inputs(), Cost.ZERO))
                .flatMap(image -> observe(image.outputs(), probe.type().outputs())
                        .map(observed -> addTimes(observed, image.cost(), probe.multiple())));
    }

    private Cost addTimes(Cost start, Cost cost, int times) {
        Cost sum = start;
        for (int i = 0; i < times; i++) {
            sum = sum.plus(cost, budget);
        }
        return sum;
    }
}
