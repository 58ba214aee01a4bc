package dev.fmc.ccc.testing;

import static dev.fmc.core.metering.Budget.orThrow;
import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;

import dev.fmc.ccc.Morphism;
import dev.fmc.ccc.lambda.LambdaChecker;
import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaParser;
import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;

/** Short ways to write typed terms of both calculi in tests. */
public final class Examples {
    private Examples() {}

    public static TypedTerm typed(String term, String type) {
        return typed(Context.empty(), term, type);
    }

    public static TypedTerm typed(Context context, String term, String type) {
        return orThrow(Checker.standard().in(context).check(term(term), type(type)));
    }

    public static Morphism morphism(String term, String type) {
        return Morphism.of(typed(term, type));
    }

    /** A memory type, written as the outputs of an arrow are. */
    public static MemoryType memory(String entries) {
        return ((Arrow) type("> " + entries)).outputs();
    }

    public static LambdaTerm lambda(String term) {
        return orThrow(LambdaParser.standard().term(term));
    }

    /** A λ-term in a context, which is written as a pattern without its parentheses. */
    public static LambdaJudgement judgement(String context, String term) {
        return orThrow(LambdaChecker.standard()
                .in(orThrow(LambdaParser.standard().pattern("(" + context + ")")))
                .infer(lambda(term)));
    }
}
