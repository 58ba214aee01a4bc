package dev.fmc.ccc.lambda;

import dev.fmc.ccc.readback.LambdaReadback;
import dev.fmc.ccc.symbolic.SymbolicEvaluator;
import dev.fmc.core.Arrow;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import org.jspecify.annotations.Nullable;

/**
 * A λ-term with its context and its type: a morphism from the product of the context to the type. Immutable.
 *
 * <p>The context is a vector, and binds its variables by position as an abstraction would. So {@code x: Z |- x} and
 * {@code y: Z |- y} are the same judgement, and {@code x: Z, y: Z |- x} and {@code y: Z, x: Z |- x} are not.
 */
public final class LambdaJudgement {
    private final LambdaPattern context;
    private final LambdaTerm term;
    private final LambdaType type;

    LambdaJudgement(LambdaPattern context, LambdaTerm term, LambdaType type) {
        this.context = context;
        this.term = term;
        this.type = type;
    }

    /** The λ-term that a term of the FMC evaluates to. */
    static Either<LimitExceeded, LambdaJudgement> of(TypedTerm typed, SymbolicEvaluator.Mode mode, Limits limits) {
        return Budget.run(limits, budget -> {
            SymbolicEvaluator evaluator =
                    new SymbolicEvaluator(typed.type(), typed.context().variables(), mode, budget);
            LambdaReadback readback = new LambdaReadback(evaluator, typed);
            Arrow type = (Arrow) evaluator.type().gathered().type();
            LambdaTerm outputs = readback.write(evaluator.run(typed), budget);
            return new LambdaJudgement(readback.context(), outputs, new LambdaType(type.outputs()));
        });
    }

    /** The translation to the FMC. Writing it and checking it each have the limits to themselves. */
    Either<LimitExceeded, TypedTerm> elaborate(Limits limits) {
        return Budget.run(limits, budget -> Elaboration.of(context, term, budget))
                .flatMap(fmc -> fmc.typed(limits));
    }

    /** The free variables, each with its type. */
    public LambdaPattern context() {
        return context;
    }

    /** The term. */
    public LambdaTerm term() {
        return term;
    }

    /** The type of the term. */
    public LambdaType type() {
        return type;
    }

    /** Whether the terms are α-equivalent when each is abstracted over its context. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LambdaJudgement that && abstraction().equals(that.abstraction());
    }

    @Override
    public int hashCode() {
        return abstraction().hashCode();
    }

    /** Such as {@code x: Z, f: Z -> Z |- f x : Z}. */
    @Override
    public String toString() {
        return LambdaPrinter.describe(this);
    }

    private LambdaTerm abstraction() {
        return LambdaTerm.lambda(context, term);
    }
}
