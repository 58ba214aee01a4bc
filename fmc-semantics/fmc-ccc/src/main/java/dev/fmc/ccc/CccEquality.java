package dev.fmc.ccc;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.symbolic.SymbolicComparison;
import dev.fmc.ccc.symbolic.SymbolicComparison.Clash;
import dev.fmc.ccc.symbolic.SymbolicEvaluator;
import dev.fmc.core.Limits;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple2;
import io.vavr.collection.SortedMap;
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
    private static final CccEquality STANDARD = new CccEquality(SymbolicEvaluator.Mode.REDUCE, Limits.defaults());

    private final SymbolicEvaluator.Mode mode;
    private final Limits limits;

    private CccEquality(SymbolicEvaluator.Mode mode, Limits limits) {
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
        return new CccEquality(SymbolicEvaluator.Mode.FOLD, limits);
    }

    /** This equality, within other limits. Deriving the type of each morphism, and comparing, each get all of them. */
    public CccEquality within(Limits newLimits) {
        return new CccEquality(mode, newLimits);
    }

    /** Whether two terms are equal. */
    public Either<CccError, Boolean> equal(TypedTerm left, TypedTerm right) {
        return judge(left, right, (clash, evaluator) -> clash.isEmpty());
    }

    /** Whether two morphisms are equal. */
    public Either<CccError, Boolean> equal(Morphism left, Morphism right) {
        return judge(left, right, this::equal);
    }

    /** Whether two terms are equal, and if not, where they differ. */
    public Either<CccError, CccVerdict> compare(TypedTerm left, TypedTerm right) {
        return judge(
                left,
                right,
                (clash, evaluator) -> clash.fold(
                        () -> CccVerdict.Equal.INSTANCE, found -> new ClashExplainer(evaluator, left).explain(found)));
    }

    /** Whether two morphisms are equal, and if not, where they differ. */
    public Either<CccError, CccVerdict> compare(Morphism left, Morphism right) {
        return judge(left, right, this::compare);
    }

    private <T> Either<CccError, T> judge(
            Morphism left, Morphism right, BiFunction<TypedTerm, TypedTerm, Either<CccError, T>> answer) {
        if (!left.type().equals(right.type())) {
            return Either.left(CccError.of(CccError.Kind.DIFFERENT_TYPES, left.type(), right.type()));
        }
        return left.typedTerm(limits)
                .flatMap(first -> right.typedTerm(limits).map(second -> answer.apply(first, second)))
                .getOrElseGet(limit -> Either.left(CccError.of(limit)));
    }

    private <T> Either<CccError, T> judge(
            TypedTerm left, TypedTerm right, BiFunction<Option<Clash>, SymbolicEvaluator, T> answer) {
        if (!left.type().equals(right.type())) {
            return Either.left(CccError.of(CccError.Kind.DIFFERENT_TYPES, left.type(), right.type()));
        }
        return union(left.context().variables(), right.context().variables())
                .flatMap(context -> Budget.run(limits, budget -> {
                            SymbolicEvaluator evaluator = new SymbolicEvaluator(left.type(), context, mode, budget);
                            return answer.apply(
                                    Option.of(SymbolicComparison.compare(left, right, evaluator)), evaluator);
                        })
                        .mapLeft(CccError::of));
    }

    /** One context for two open terms. */
    static Either<CccError, SortedMap<String, Type>> union(
            SortedMap<String, Type> left, SortedMap<String, Type> right) {
        SortedMap<String, Type> union = left;
        for (Tuple2<String, Type> variable : right) {
            Type known = left.getOrElse(variable._1(), variable._2());
            if (!known.equals(variable._2())) {
                return Either.left(CccError.clash(variable._1(), known, variable._2()));
            }
            union = union.put(variable);
        }
        return Either.right(union);
    }
}
