package dev.fmc.ccc.lambda;

import dev.fmc.ccc.readback.Readback;
import dev.fmc.ccc.symbolic.Evaluator;
import dev.fmc.ccc.symbolic.Subject;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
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
    static LambdaJudgement of(Subject subject, Evaluator.Mode mode, Budget budget) {
        Readback.Result result = Readback.of(subject, mode, shape -> LambdaType.gathered(shape.type()), budget);
        return new LambdaJudgement(result.context(), result.term(), new LambdaType(result.type()));
    }

    /** The translation to the FMC. It has the limits to itself, since it keeps nothing but its result. */
    Either<LimitExceeded, Subject> elaborate(Limits limits) {
        return Budget.run(limits, budget -> Elaboration.of(context, term, budget));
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
