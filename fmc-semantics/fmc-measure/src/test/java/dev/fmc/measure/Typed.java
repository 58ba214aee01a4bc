package dev.fmc.measure;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;

import dev.fmc.core.FmcException;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.testing.Tables;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.math.BigInteger;
import java.util.List;

/** Short ways to type and measure terms. */
final class Typed {
    static final Measure BOUND = Measure.reductionBound();
    static final Measure STEPS = Measure.machineSteps();

    private Typed() {}

    static TypedTerm typed(String term, String type) {
        return typed(Context.empty(), term(term), type(type));
    }

    static TypedTerm typed(Context context, Term term, Type type) {
        return Checker.standard().in(context).check(term, type).getOrElseThrow(error -> new FmcException(error));
    }

    /** Another term, in the context and at the type of this one. */
    static TypedTerm like(TypedTerm model, Term term) {
        return typed(model.context(), term, model.type());
    }

    static List<TypedTerm> table() {
        return Tables.rows("/measure.tsv").stream()
                .map(row -> typed(row.get("term"), row.get("type")))
                .toList();
    }

    static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}
