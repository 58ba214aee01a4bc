package dev.fmc.laws.sampling;

import dev.fmc.ccc.lambda.LambdaChecker;
import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaPattern;
import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.ccc.lambda.LambdaType;
import dev.fmc.core.Conditional;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.writing.RandomTypes;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;

/**
 * Draws simply typed λ-terms, from the type down. Room shrinks by a factor or the type does, so the recursion is
 * shallow.
 */
public record LambdaSamples(SamplePalette palette, Choices choices) {
    /** Variables with their types. Of two with one name, the later counts. */
    private record Scope(Seq<Tuple2<String, LambdaType>> variables) {
        Scope and(Scope inner) {
            return new Scope(variables.appendAll(inner.variables));
        }

        Seq<Tuple2<String, LambdaType>> visible() {
            return variables.reverse().distinctBy(Tuple2::_1);
        }

        LambdaPattern pattern() {
            return LambdaPattern.tuple(variables.map(variable -> variable.apply(LambdaPattern::of)));
        }
    }

    private record Open(LambdaPattern context, LambdaTerm term) {}

    public static Arbitrary<LambdaJudgement> of(SamplePalette palette) {
        return Sampler.<Open>of(
                        "λ-term",
                        choices -> Optional.of(new LambdaSamples(palette, choices).draw())
                                .filter(open -> open.term().size() <= palette.maxSize()),
                        open -> open.term().size() + open.context().names().size())
                .as(open -> Budget.orThrow(
                        LambdaChecker.standard().in(open.context()).infer(open.term())));
    }

    private Open draw() {
        Scope context = choices.part(() -> bind(product(choices.below(4))));
        LambdaType type = choices.part(() -> product(1 + choices.weighted(3, 1)));
        return new Open(context.pattern(), term(context, type, palette.maxSize()));
    }

    private LambdaType product(int factors) {
        return LambdaType.of(new RandomTypes(palette, choices).memory(factors, 2));
    }

    /** A variable for each factor, or one for the whole product. */
    private Scope bind(LambdaType type) {
        Seq<LambdaType> types = choices.chance(25) ? Vector.of(type) : type.factors();
        return new Scope(types.toVector().map(each -> Tuple.of(choices.pick(palette.names()), each)));
    }

    private LambdaTerm term(Scope scope, LambdaType type, int room) {
        return choices.part(() -> {
            int half = (room - 1) / 2;
            List<Tuple2<String, LambdaType>> functions = scope.visible()
                    .filter(variable -> variable._2().codomain().contains(type))
                    .toJavaList();
            List<Operator> operators = palette.operatorsGiving(type.toFmc());
            boolean branches = type.factors().size() == 1 && palette.operators().contains(Conditional.IF);
            int move = room < 4
                    ? 0
                    : choices.weighted(
                            type.base().isDefined() ? 1 : 8,
                            functions.isEmpty() ? 0 : 12,
                            3,
                            4,
                            operators.isEmpty() ? 0 : 2,
                            branches ? 1 : 0);
            return switch (move) {
                case 0 -> introduce(scope, type, room);
                case 1 ->
                    choices.pick(functions)
                            .apply((name, known) -> LambdaTerm.variable(name)
                                    .apply(term(scope, known.domain().get(), half)));
                case 2 -> {
                    LambdaType argument = product(choices.weighted(1, 6, 3));
                    yield term(scope, argument.to(type), half).apply(term(scope, argument, half));
                }
                case 3 -> let(scope, type, half);
                case 4 -> {
                    Operator operator = choices.pick(operators);
                    yield LambdaTerm.constant(operator)
                            .apply(term(scope, LambdaType.of(operator.type().inputs()), room * 2 / 3));
                }
                default ->
                    LambdaTerm.constant(Conditional.IF)
                            .apply(term(scope, LambdaType.product(type, type, LambdaType.of(Type.B)), room * 2 / 3));
            };
        });
    }

    /** Often names the results of a function in scope, which would seldom be of the type that is wanted. */
    private LambdaTerm let(Scope scope, LambdaType type, int half) {
        List<LambdaType> results =
                scope.visible().flatMap(variable -> variable._2().codomain()).toJavaList();
        LambdaType bound =
                !results.isEmpty() && choices.chance(70) ? choices.pick(results) : product(1 + choices.below(2));
        Scope inner = bind(bound);
        return LambdaTerm.let(inner.pattern(), term(scope, bound, half), term(scope.and(inner), type, half));
    }

    /** A variable, or else the constructor of the type. */
    private LambdaTerm introduce(Scope scope, LambdaType type, int room) {
        List<String> variables = scope.visible()
                .filter(variable -> variable._2().equals(type))
                .map(Tuple2::_1)
                .toJavaList();
        if (!variables.isEmpty() && choices.chance(room < 4 ? 85 : 30)) {
            return LambdaTerm.variable(choices.pick(variables));
        } else if (type.base().isDefined()) {
            return LambdaTerm.constant(palette.literal(type.base().get(), choices));
        } else if (type.domain().isDefined()) {
            Scope inner = bind(type.domain().get());
            return LambdaTerm.lambda(
                    inner.pattern(), term(scope.and(inner), type.codomain().get(), room - 1));
        }
        int share = (room - 1) / Math.max(1, type.factors().size());
        return LambdaTerm.tuple(type.factors().toVector().map(factor -> term(scope, factor, share)));
    }
}
