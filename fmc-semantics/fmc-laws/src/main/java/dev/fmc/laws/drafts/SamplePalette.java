package dev.fmc.laws.drafts;

import dev.fmc.core.BaseType;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import java.util.List;
import java.util.Map;

/**
 * What samples are made of. Every list starts with its simplest entry, towards which samples shrink.
 *
 * @param literals for each base type, at least one
 * @param operators operators and {@code if}
 */
public record SamplePalette(
        int maxSize,
        int maxDepth,
        List<Location> locations,
        boolean polyLambda,
        List<BaseType> baseTypes,
        Map<BaseType, List<Literal>> literals,
        List<Constant> operators,
        List<String> names) {

    /** The greatest nesting of a sample, and of a type that samples are asked for. */
    public static final int DEEPEST = 64;

    /** The greatest size of a sample, and of a type that samples are asked for. */
    public static final int LARGEST = 10_000;

    /** Few, so that binders often shadow each other and clash with free variables. */
    public static final List<String> NAMES = List.of("x", "y", "z", "f", "g", "k");

    /** This palette, with other names for variables. */
    public SamplePalette naming(List<String> otherNames) {
        return new SamplePalette(maxSize, maxDepth, locations, polyLambda, baseTypes, literals, operators, otherNames);
    }

    /** This palette, for samples of at most this size. */
    public SamplePalette upTo(int size) {
        return new SamplePalette(
                Math.min(size, maxSize), maxDepth, locations, polyLambda, baseTypes, literals, operators, names);
    }

    public SamplePalette sequencing() {
        return new SamplePalette(maxSize, maxDepth, locations, false, baseTypes, literals, operators, names);
    }

    /** The literals of a type; none for an arrow, or a base type that the palette lacks. */
    public List<Literal> literalsOf(Type type) {
        return literals.getOrDefault(type, List.of());
    }

    /** The operators with these results, whose operands all have literals. */
    public List<Operator> operatorsGiving(MemoryType results) {
        return operators.stream()
                .filter(Operator.class::isInstance)
                .map(Operator.class::cast)
                .filter(operator -> operator.type().outputs().equals(results)
                        && operator.operands().forAll(baseTypes::contains))
                .toList();
    }

    /** The first location is the most frequent. */
    public Location location(Choices choices) {
        return choices.chance(50) ? choices.pick(locations) : locations.get(0);
    }

    /** The earlier base types are the more frequent, so that values of one type often meet. */
    public BaseType baseType(Choices choices) {
        return choices.chance(50) ? choices.pick(baseTypes) : baseTypes.get(0);
    }

    /** A literal of a type that has some. The earlier ones are the more frequent. */
    public Literal literal(Type type, Choices choices) {
        List<Literal> pool = literalsOf(type);
        return choices.pick(choices.chance(25) ? pool : pool.subList(0, Math.min(pool.size(), 5)));
    }

    public boolean admits(List<Action> term) {
        return ActionLists.size(term) <= maxSize
                && ActionLists.depth(term) <= maxDepth
                && (!polyLambda || ActionLists.toTerm(term).isPolyLambda());
    }
}
