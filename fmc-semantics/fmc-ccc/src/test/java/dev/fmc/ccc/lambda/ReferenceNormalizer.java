package dev.fmc.ccc.lambda;

import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Textbook normalisation by evaluation: recursive, with no sharing, and with no code in common with the engine. */
final class ReferenceNormalizer {
    /** One factor. Its text is its βη-long normal form under so many binders. */
    private record Factor(LambdaType type, UnaryOperator<Seq<Factor>> apply, IntFunction<String> text) {}

    private ReferenceNormalizer() {}

    /** A text that two judgements have in common exactly when they are βη-equal. */
    static String normalForm(LambdaJudgement judgement) {
        return text(evaluate(LambdaTerm.lambda(judgement.context(), judgement.term()), HashMap.empty()), 0);
    }

    private static Seq<Factor> evaluate(LambdaTerm term, Map<String, Seq<Factor>> scope) {
        if (term instanceof LambdaTerm.Variable variable) {
            return scope.get(variable.name()).get();
        } else if (term instanceof LambdaTerm.Tuple tuple) {
            return tuple.items().flatMap(item -> evaluate(item, scope));
        } else if (term instanceof LambdaTerm.Let let) {
            return evaluate(let.body(), bind(let.pattern(), evaluate(let.value(), scope), scope));
        } else if (term instanceof LambdaTerm.Abstraction lambda) {
            LambdaType domain = LambdaType.product(lambda.pattern().types().map(type -> type.get()));
            UnaryOperator<Seq<Factor>> body =
                    argument -> evaluate(lambda.body(), bind(lambda.pattern(), argument, scope));
            return Vector.of(function(domain.to(typeOf(body.apply(neutral(domain, depth -> "")))), body));
        } else if (term instanceof LambdaTerm.Application call) {
            Seq<Factor> argument = evaluate(call.argument(), scope);
            Seq<Factor> function = call.function().toString().equals("if")
                    ? neutral(typeOf(argument).to(argument.head().type()), depth -> "if")
                    : evaluate(call.function(), scope);
            return function.single().apply().apply(argument);
        }
        Object constant = ((LambdaTerm.Const) term).value();
        return neutral(
                LambdaType.of(constant instanceof Literal literal ? literal.type() : ((Operator) constant).type()),
                depth -> constant.toString());
    }

    private static Map<String, Seq<Factor>> bind(
            LambdaPattern pattern, Seq<Factor> value, Map<String, Seq<Factor>> scope) {
        Map<String, Seq<Factor>> bound = scope;
        Seq<Factor> rest = value;
        for (int i = 0; i < pattern.names().size(); i++) {
            int width = pattern.types()
                    .get(i)
                    .map(type -> type.factors().size())
                    .getOrElse(pattern.names().size() == 1 ? value.size() : 1);
            bound = bound.put(pattern.names().get(i), rest.take(width));
            rest = rest.drop(width);
        }
        return bound;
    }

    private static Seq<Factor> neutral(LambdaType product, IntFunction<String> whole) {
        return product.factors().zipWithIndex((type, i) -> {
            IntFunction<String> part = depth -> whole.apply(depth) + "." + i;
            return type.base().isDefined()
                    ? new Factor(type, UnaryOperator.identity(), part)
                    : function(
                            type,
                            argument ->
                                    neutral(type.codomain().get(), depth -> part.apply(depth) + text(argument, depth)));
        });
    }

    private static Factor function(LambdaType type, UnaryOperator<Seq<Factor>> apply) {
        return new Factor(
                type,
                apply,
                depth ->
                        "\\" + type + text(apply.apply(neutral(type.domain().get(), inner -> "x" + depth)), depth + 1));
    }

    private static LambdaType typeOf(Seq<Factor> value) {
        return LambdaType.product(value.map(Factor::type));
    }

    private static String text(Seq<Factor> value, int depth) {
        return value.map(factor -> factor.text().apply(depth)).mkString("(", ", ", ")");
    }
}
