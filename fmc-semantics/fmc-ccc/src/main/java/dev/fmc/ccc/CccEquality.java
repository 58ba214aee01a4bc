package dev.fmc.ccc;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.symbolic.Conversion;
import dev.fmc.ccc.symbolic.Evaluator;
import dev.fmc.ccc.symbolic.Subject;
import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.BiFunction;

/**
 * Decides the equational theory: two typed terms are equal when their translations to the λ-calculus have the same
 * βη-long normal form. Constants are uninterpreted unless δ is on. Immutable.
 *
 * <p>The two terms must have the same type. A free variable stands for any term of its type, and for the same one on
 * both sides; it need not be in both contexts. Normal forms share, and no call is evaluated or compared twice.
 */
public final class CccEquality {
    private static final CccEquality STANDARD = new CccEquality(Evaluator.Mode.REDUCE, Limits.defaults());

    private final Evaluator.Mode mode;
    private final Limits limits;

    private CccEquality(Evaluator.Mode mode, Limits limits) {
        this.mode = mode;
        this.limits = requireNonNull(limits, "limits");
    }

    /** Equality in the free category, within the default limits. */
    public static CccEquality standard() {
        return STANDARD;
    }

    /**
     * This equality, which also applies operators to literals where they are defined, and {@code if} to a literal
     * condition. An exception in a host's operator reaches the caller.
     */
    public CccEquality withDelta() {
        return new CccEquality(Evaluator.Mode.FOLD, limits);
    }

    /** This equality, within other limits. */
    public CccEquality within(Limits newLimits) {
        return new CccEquality(mode, newLimits);
    }

    /** Whether two terms are equal. */
    public Either<CccError, Boolean> equal(TypedTerm left, TypedTerm right) {
        return judge(left, right, (clash, evaluator) -> clash.isEmpty());
    }

    /** Whether two morphisms are equal. */
    public Either<CccError, Boolean> equal(Morphism left, Morphism right) {
        return judge(left.subject(), right.subject(), (clash, evaluator) -> clash.isEmpty());
    }

    /** Whether two terms are equal, and if not, where they differ. */
    public Either<CccError, CccVerdict> compare(TypedTerm left, TypedTerm right) {
        return judge(left, right, explainer(Subject.of(left)));
    }

    /** Whether two morphisms are equal, and if not, where they differ. */
    public Either<CccError, CccVerdict> compare(Morphism left, Morphism right) {
        return judge(left.subject(), right.subject(), explainer(left.subject()));
    }

    private static BiFunction<Option<Conversion.Clash>, Evaluator, CccVerdict> explainer(Subject left) {
        return (clash, evaluator) -> clash.fold(
                () -> CccVerdict.Equal.INSTANCE, found -> new Explanation(evaluator, left.term()).explain(found));
    }

    private <T> Either<CccError, T> judge(
            TypedTerm left, TypedTerm right, BiFunction<Option<Conversion.Clash>, Evaluator, T> answer) {
        // Compared first, since a subject does not tell a literal from the term that pushes it.
        return left.type().equals(right.type())
                ? judge(Subject.of(left), Subject.of(right), answer)
                : Either.left(CccError.of(CccError.Kind.DIFFERENT_TYPES, left.type(), right.type()));
    }

    private <T> Either<CccError, T> judge(
            Subject left, Subject right, BiFunction<Option<Conversion.Clash>, Evaluator, T> answer) {
        if (!left.type().equals(right.type())) {
            return Either.left(CccError.of(CccError.Kind.DIFFERENT_TYPES, left.type(), right.type()));
        }
        return Contexts.union(left.context(), right.context())
                .flatMap(context -> Budget.run(limits, budget -> {
                            Evaluator evaluator = new Evaluator(left.type(), context, mode, budget);
                            return answer.apply(
                                    Option.of(Conversion.compare(left.term(), right.term(), evaluator)), evaluator);
                        })
                        .mapLeft(CccError::of));
    }
}
