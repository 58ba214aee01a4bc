package dev.fmc.types;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Definitions;
import dev.fmc.types.access.Gateway;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.inference.TermInference;
import dev.fmc.types.sharing.TypeTable;
import io.vavr.control.Either;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/**
 * Checks and infers simple types. Immutable.
 *
 * <p>A term may be annotated fully, in part or not at all. Missing annotations are inferred, and every answer is then
 * checked by a small kernel. A term that has a type is never called ill typed: if the search for the types of its
 * variables reaches a limit, the error is not {@linkplain TypeError#isDefinite() definite}. A fully annotated term needs
 * no search.
 */
public final class Checker {
    /** Read by name, by {@link Gateway}. */
    static final Gateway GATEWAY = new ApiGateway();

    private static final Checker STANDARD = new Checker(Context.empty(), Limits.defaults());

    private final Context context;
    private final Limits limits;

    private Checker(Context context, Limits limits) {
        this.context = requireNonNull(context, "context");
        this.limits = requireNonNull(limits, "limits");
    }

    /** The checker for closed terms, within the default limits. */
    public static Checker standard() {
        return STANDARD;
    }

    /** This checker, for terms whose free variables have their types in this context. */
    public Checker in(Context newContext) {
        return new Checker(newContext, limits);
    }

    /** This checker within other limits. {@link Limit#SEARCH} bounds the effort that inference spends on one binder. */
    public Checker within(Limits newLimits) {
        return new Checker(context, newLimits);
    }

    /** The term at this type, with its missing annotations chosen as {@link #infer} chooses them. */
    public Either<TypeError, TypedTerm> check(Term term, Type type) {
        return type(term, requireNonNull(type, "type"));
    }

    /**
     * The term at its least type.
     *
     * <p>There are no principal types, so the answer is a choice, and always the same one. No arrow has a frame that it
     * does not need. A variable of which only the calls are known gets as few inputs and outputs as the search finds
     * to fit, and {@code (>)} if that does. What nothing constrains is a fresh base type: {@code T1}, {@code T2} and so
     * on, in the order they print.
     */
    public Either<TypeError, TypedTerm> infer(Term term) {
        return type(term, null);
    }

    private Either<TypeError, TypedTerm> type(Term term, @Nullable Type goal) {
        requireNonNull(term, "term");
        return ErrorDraft.run(limits, budget -> {
            budget.checkSize(term.size());
            Node node = Node.of(term);
            TypeTable types = new TypeTable(budget);
            // Where the kernel says no, inference either supplies the annotations or explains why.
            Option<Derivation> direct = goal == null ? Option.none() : derive(node, goal, types, budget);
            return new TypedTerm(term, direct.getOrElse(() -> {
                TermInference.Answer answer = new TermInference(term, context, goal, types, budget).answer();
                return derive(answer.term(), answer.type(), types, budget)
                        .getOrElseThrow(() -> new AssertionError("the kernel refused an inferred typing"));
            }));
        });
    }

    private Option<Derivation> derive(Node term, Type type, TypeTable types, Budget budget) {
        return Kernel.check(term, new Derivation.Goal(context, type, Definitions.empty()), types, budget);
    }
}
