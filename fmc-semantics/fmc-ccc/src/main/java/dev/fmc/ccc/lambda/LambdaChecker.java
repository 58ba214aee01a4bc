package dev.fmc.ccc.lambda;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import io.vavr.control.Either;

/** Finds the type of a λ-term. Every abstraction gives the types of its variables, so there is at most one. Immutable. */
public final class LambdaChecker {
    private static final LambdaChecker STANDARD = new LambdaChecker(LambdaPattern.empty(), Limits.defaults());

    private final LambdaPattern context;
    private final Limits limits;

    private LambdaChecker(LambdaPattern context, Limits limits) {
        this.context = requireNonNull(context, "context");
        this.limits = requireNonNull(limits, "limits");
    }

    /** The checker for closed terms, within the default limits. */
    public static LambdaChecker standard() {
        return STANDARD;
    }

    /** This checker, for terms whose free variables have their types in this context. */
    public LambdaChecker in(LambdaPattern newContext) {
        return new LambdaChecker(newContext, limits);
    }

    /** This checker, within other limits. */
    public LambdaChecker within(Limits newLimits) {
        return new LambdaChecker(context, newLimits);
    }

    /** The term with its type. */
    public Either<LambdaError, LambdaJudgement> infer(LambdaTerm term) {
        requireNonNull(term, "term");
        try {
            return Budget.run(limits, budget -> {
                        Arrow type = Elaboration.of(context, term, budget).type();
                        return new LambdaJudgement(context, term, new LambdaType(type.outputs()));
                    })
                    .mapLeft(LambdaError::new);
        } catch (Elaboration.IllTyped illTyped) {
            return Either.left(illTyped.error);
        }
    }
}
