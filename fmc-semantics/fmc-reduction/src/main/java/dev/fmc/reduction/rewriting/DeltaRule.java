package dev.fmc.reduction.rewriting;

import dev.fmc.core.Carrier;
import dev.fmc.core.Constant;
import dev.fmc.core.Limit;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.constants.ConstantKind;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Function;

/** The δ-rule, for one-step reduction and the normaliser alike. */
public final class DeltaRule {
    private static final int CALL_COST = 24;
    private static final int EXCEPTION_COST = 1_000;

    private final Budget budget;
    /** Has no progress listener, whose exceptions could not be told from the host operator's. */
    private final Budget silent;

    public DeltaRule(Budget budget) {
        this.budget = budget;
        this.silent = new Budget(budget.inner());
    }

    /** Whether the constant is an operator or {@code if}. */
    public static boolean folds(Constant constant) {
        return switch (ConstantKind.of(constant)) {
            case LITERAL -> false;
            case OPERATOR, IF -> true;
        };
    }

    /** How many of its operands, from the top, must be literals. */
    public static int literals(Constant constant) {
        return switch (ConstantKind.of(constant)) {
            case LITERAL, OPERATOR -> Primitives.arity(constant);
            case IF -> 1;
        };
    }

    /**
     * What is pushed in place of the redex; none if the constant is undefined on these operands, or throws.
     *
     * @param operands everything that the constant takes, top first
     * @param literals the values of the first {@link #literals} operands
     * @param wrap makes a result of the same kind as the operands
     */
    public <T> Option<Seq<T>> fold(
            Constant constant, List<T> operands, List<Literal> literals, Function<Literal, T> wrap) {
        budget.spend(CALL_COST);
        return switch (ConstantKind.of(constant)) {
            case LITERAL -> Option.none();
            case OPERATOR -> apply((Operator) constant, Vector.ofAll(literals)).map(results -> results.map(wrap));
            case IF -> Carrier.BOOLEAN.valueOf(literals.get(0)).map(truth -> Vector.of(operands.get(truth ? 1 : 2)));
        };
    }

    private Option<Seq<Literal>> apply(Operator operator, Seq<Literal> operands) {
        long before = silent.spent();
        Option<Seq<Literal>> results;
        try {
            results = Primitives.apply(operator, operands, silent);
        } catch (Budget.Exhausted exhausted) {
            throw exhausted;
        } catch (Exception hostFailure) {
            // Whoever threw this one cleared the flag. A host can throw it past the compiler.
            if (hostFailure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
                throw budget.exceeded(Limit.INTERRUPT);
            }
            budget.spend(EXCEPTION_COST);
            results = Option.none();
        }
        budget.spend(silent.spent() - before);
        return results;
    }
}
