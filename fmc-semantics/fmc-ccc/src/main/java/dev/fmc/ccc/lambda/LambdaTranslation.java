package dev.fmc.ccc.lambda;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.symbolic.SymbolicEvaluator;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;

/**
 * The two functors between the FMC and the λ-calculus. Immutable. {@link LambdaType} has their action on types.
 *
 * <p>From a λ-term there and back is the identity up to βη. From a typed term {@code m} there and back gives a term
 * that is equal in the category to {@code Morphism.of(m).gather()}.
 */
public final class LambdaTranslation {
    private static final LambdaTranslation STANDARD = new LambdaTranslation(Limits.defaults());

    private final Limits limits;

    private LambdaTranslation(Limits limits) {
        this.limits = requireNonNull(limits, "limits");
    }

    /** The translations within the default limits. */
    public static LambdaTranslation standard() {
        return STANDARD;
    }

    /** The translations within other limits. In {@link #toFmc}, writing the term and checking it each get all of them. */
    public LambdaTranslation within(Limits newLimits) {
        return new LambdaTranslation(newLimits);
    }

    /**
     * The outputs of a term, as a function of its inputs. A term of a base type is its own one output.
     *
     * <p>The context lists the inputs, location by location and each from the bottom to the top, and then the variables
     * of the term's context by name. No call is reduced. A {@code let} names each call that has several outputs, and
     * whatever is used twice. What no output depends on is left out.
     */
    public Either<LimitExceeded, LambdaJudgement> toLambda(TypedTerm term) {
        return LambdaJudgement.of(term, SymbolicEvaluator.Mode.TRANSLATE, limits);
    }

    /** The closed term that pops the context, last factor first, and pushes the factors of the λ-term. */
    public Either<LimitExceeded, TypedTerm> toFmc(LambdaJudgement judgement) {
        return judgement.elaborate(limits);
    }
}
