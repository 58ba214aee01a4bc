package dev.fmc.laws.sampling;

import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.SamplePalette;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Optional;
import net.jqwik.api.Arbitrary;

/**
 * Draws terms that apply one of a host's operators. An operand is a literal, or a result of an operator.
 *
 * @param heights for each base type that has values, the least nesting of operators that makes one
 */
public record OperatorCalls(SamplePalette palette, Seq<Operator> operators, Map<BaseType, Integer> heights) {
    /** How much deeper than necessary operators nest. */
    private static final int SLACK = 2;

    public static Arbitrary<Term> of(SamplePalette palette) {
        Seq<Operator> all = Vector.ofAll(palette.operators())
                .filter(Operator.class::isInstance)
                .map(Operator.class::cast);
        Seq<Operator> hosts = all.removeAll(Signature.standard().operators());
        if (hosts.isEmpty()) {
            throw new IllegalArgumentException("the signature adds no operator to the standard ones");
        }
        OperatorCalls calls = new OperatorCalls(palette, all, heights(palette, all));
        hosts.forEach(operator -> operator.operands()
                .find(type -> !calls.heights.containsKey(type))
                .forEach(type -> {
                    throw new IllegalArgumentException("no literal or operator gives a " + type + " for the operator "
                            + operator + "; pass some literals");
                }));
        return Sampler.of(
                "call of an operator",
                choices -> Optional.of(
                        calls.call(choices.pick(hosts.asJava()), SLACK, choices).build()),
                Term::size);
    }

    private static Map<BaseType, Integer> heights(SamplePalette palette, Seq<Operator> operators) {
        Map<BaseType, Integer> known = HashMap.ofAll(palette.baseTypes().stream(), type -> type, type -> 0);
        for (int height = 1, before = -1; known.size() > before; height++) {
            Map<BaseType, Integer> lower = known;
            before = lower.size();
            for (Operator operator : operators.filter(each -> each.operands().forAll(lower::containsKey))) {
                for (BaseType result : operator.results().reject(lower::containsKey)) {
                    known = known.put(result, height);
                }
            }
        }
        return known;
    }

    private TermBuilder call(Operator operator, int slack, Choices choices) {
        return operator.operands()
                .reverse()
                .foldLeft(
                        TermBuilder.empty(), (term, type) -> term.then(choices.part(() -> value(type, slack, choices))))
                .call(operator);
    }

    /** Each level uses up slack or goes to a lower type, so this ends. */
    private TermBuilder value(BaseType type, int slack, Choices choices) {
        int height = heights.get(type).get();
        int below = slack > 0 && choices.chance(30) ? Integer.MAX_VALUE : height;
        Seq<Operator> makers = operators.filter(operator -> operator.results().contains(type)
                && operator.operands().forAll(operand -> heights.get(operand).exists(lower -> lower < below)));
        if (height == 0 && (below == 0 || makers.isEmpty())) {
            return TermBuilder.empty().push(choices.pick(palette.literalsOf(type)));
        }
        Operator maker = choices.pick(makers.asJava());
        TermBuilder made = call(maker, slack - 1, choices);
        int index = maker.results().indexOf(type);
        return maker.results().size() == 1
                ? made
                : made.popAll(
                        Location.MAIN,
                        maker.results().size(),
                        results -> TermBuilder.empty().push(results.get(index)));
    }
}
