package dev.fmc.ccc.lambda;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.symbolic.SymbolicComparison;
import dev.fmc.ccc.symbolic.SymbolicEvaluator;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;

/** βη-long normal forms of λ-terms, and their equality. Constants are uninterpreted unless folding is on. Immutable. */
public final class LambdaNormalizer {
    private static final LambdaNormalizer STANDARD =
            new LambdaNormalizer(SymbolicEvaluator.Mode.REDUCE, Limits.defaults());

    private final SymbolicEvaluator.Mode mode;
    private final Limits limits;

    private LambdaNormalizer(SymbolicEvaluator.Mode mode, Limits limits) {
        this.mode = mode;
        this.limits = requireNonNull(limits, "limits");
    }

    /** The normaliser that does not fold, within the default limits. */
    public static LambdaNormalizer standard() {
        return STANDARD;
    }

    /**
     * This normaliser, which also applies operators to literals where they are defined, and {@code if} to a literal
     * condition. An exception in a host's operator reaches the caller.
     */
    public LambdaNormalizer withDelta() {
        return new LambdaNormalizer(SymbolicEvaluator.Mode.FOLD, limits);
    }

    /** This normaliser, within other limits. Translating, checking and evaluating a term each get all of them. */
    public LambdaNormalizer within(Limits newLimits) {
        return new LambdaNormalizer(mode, newLimits);
    }

    /**
     * The βη-long normal form, with sharing. Two terms are βη-equal exactly when their normal forms are {@code equals}.
     *
     * <p>Every variable has one factor, in the context too. A {@code let} names each call that has several outputs, and
     * each call or abstraction that would be written twice, as far out as its variables allow.
     */
    public Either<LimitExceeded, LambdaJudgement> normalize(LambdaJudgement judgement) {
        return judgement.elaborate(limits).flatMap(typed -> LambdaJudgement.of(typed, mode, limits));
    }

    /** Whether two terms are βη-equal. Their contexts must have the same factors, and they must have the same type. */
    public Either<LambdaError, Boolean> equal(LambdaJudgement left, LambdaJudgement right) {
        requireNonNull(right, "right");
        return left.elaborate(limits)
                .flatMap(first -> right.elaborate(limits).map(second -> compare(first, second)))
                .mapLeft(LambdaError::new)
                .flatMap(answer -> answer);
    }

    private Either<LambdaError, Boolean> compare(TypedTerm left, TypedTerm right) {
        if (!left.type().equals(right.type())) {
            return Either.left(new LambdaError(
                    LambdaError.Kind.DIFFERENT_TYPES,
                    null,
                    LambdaType.gathered(left.type()),
                    LambdaType.gathered(right.type())));
        }
        return Budget.run(limits, budget -> {
                    SymbolicEvaluator evaluator =
                            new SymbolicEvaluator(left.type(), left.context().variables(), mode, budget);
                    return SymbolicComparison.compare(left, right, evaluator) == null;
                })
                .mapLeft(LambdaError::new);
    }
}
