package dev.fmc.ccc.lambda;

import static dev.fmc.core.metering.Budget.orThrow;

import dev.fmc.core.Conditional;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import java.util.Random;

/** Seeded types and well-typed λ-terms, with redexes, shadowing and variables of product types. */
final class RandomLambdas {
    private final Random random;

    RandomLambdas(long seed) {
        this.random = new Random(seed);
    }

    LambdaType type(int depth) {
        return LambdaType.product(List.fill(pick(List.of(0, 1, 1, 1, 2, 2, 3)), () -> factor(depth)));
    }

    LambdaPattern context() {
        return LambdaPattern.tuple(
                LambdaPattern.of("f", type(1).to(type(1))),
                LambdaPattern.of("g", type(0).to(type(0))),
                LambdaPattern.of("x", type(1)));
    }

    LambdaJudgement judgement(LambdaPattern context, LambdaType type, int depth) {
        LambdaTerm term = term(type, bind(TreeMap.empty(), context), depth);
        return orThrow(LambdaChecker.standard().in(context).infer(term));
    }

    private LambdaType factor(int depth) {
        if (depth > 0 && random.nextInt(3) == 0) {
            return type(depth - 1).to(type(depth - 1));
        }
        return random.nextInt(5) == 0 ? LambdaType.B : LambdaType.Z;
    }

    private LambdaTerm term(LambdaType type, Map<String, LambdaType> scope, int depth) {
        int choice = depth > 0 ? random.nextInt(6) : -1;
        Seq<Tuple2<String, LambdaType>> functions =
                scope.filterValues(known -> known.domain().isDefined()).toList();
        if (choice == 0) {
            LambdaType argument = type(1);
            return abstraction(argument.to(type), scope, depth).apply(term(argument, scope, depth - 1));
        } else if (choice >= 1 && choice <= 3 && !functions.isEmpty()) {
            Tuple2<String, LambdaType> function = pick(functions);
            LambdaPattern pattern = pattern(function._2().codomain().get());
            LambdaTerm argument = term(function._2().domain().get(), scope, depth - 1);
            return LambdaTerm.let(
                    pattern,
                    LambdaTerm.variable(function._1()).apply(argument),
                    term(type, bind(scope, pattern), depth - 1));
        } else if (choice == 4 && type.factors().size() == 1) {
            boolean subtracts = type.equals(LambdaType.Z) && random.nextBoolean();
            LambdaType operands = LambdaType.product(type, type, subtracts ? LambdaType.UNIT : LambdaType.B);
            return LambdaTerm.constant(subtracts ? Operator.SUB : Conditional.IF)
                    .apply(term(operands, scope, depth - 1));
        }
        return value(type, scope, depth);
    }

    private LambdaTerm value(LambdaType type, Map<String, LambdaType> scope, int depth) {
        Seq<String> variables = scope.filterValues(type::equals).keySet().toList();
        if (!variables.isEmpty() && random.nextInt(5) > 0) {
            return LambdaTerm.variable(pick(variables));
        } else if (type.factors().size() != 1) {
            return LambdaTerm.tuple(type.factors().map(factor -> term(factor, scope, depth - 1)));
        } else if (type.base().isEmpty()) {
            return abstraction(type, scope, depth);
        }
        return LambdaTerm.constant(type.equals(LambdaType.B) ? Literal.TRUE : Literal.of(random.nextInt(2)));
    }

    private LambdaTerm abstraction(LambdaType type, Map<String, LambdaType> scope, int depth) {
        LambdaPattern pattern = pattern(type.domain().get());
        return LambdaTerm.lambda(pattern, term(type.codomain().get(), bind(scope, pattern), depth - 1));
    }

    private LambdaPattern pattern(LambdaType type) {
        Seq<LambdaType> parts = random.nextInt(5) == 0 ? List.of(type) : type.factors();
        return LambdaPattern.tuple(
                parts.map(part -> LambdaPattern.of(pick(List.of("x", "y", "z", "x1", "in", "_")), part)));
    }

    private static Map<String, LambdaType> bind(Map<String, LambdaType> scope, LambdaPattern pattern) {
        return pattern.names()
                .zip(pattern.types())
                .foldLeft(
                        scope,
                        (bound, variable) ->
                                bound.put(variable._1(), variable._2().get()))
                .remove("_");
    }

    private <T> T pick(Seq<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
