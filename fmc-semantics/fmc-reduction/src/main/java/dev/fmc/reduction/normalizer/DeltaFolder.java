package dev.fmc.reduction.normalizer;

import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.reduction.rewriting.DeltaRule;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * δ during evaluation. The evaluator pauses at an operator, and its operands are evaluated to see whether they are
 * literals. That loses no normal form: an operand that is not a literal stays in the term.
 */
final class DeltaFolder {
    /**
     * The evaluator's registers at an operator or {@code if}.
     *
     * @param operands the pushes that the constant takes, top first; fewer if it has too few
     * @param literals the values of those that are evaluated so far
     */
    private record Pause(
            Node.Const code,
            ThunkScope env,
            NormalSpine spine,
            List<IndexedHeadContext.Entry> operands,
            List<Literal> literals) {
        IndexedHeadContext.Entry nextOperand() {
            return operands.get(literals.size());
        }
    }

    /** A pause that waits for the spine of its next operand. */
    private record Waiting(Pause pause, NormalSpine operand) {}

    /** The memory that waits with a pause: its lists, its spine and its head context. */
    private static final int PAUSE_COST = 40;

    private final Sharing sharing;
    private final Budget budget;
    private final DeltaRule delta;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private @Nullable Pause fresh;

    DeltaFolder(Sharing sharing, Budget budget) {
        this.sharing = sharing;
        this.budget = budget;
        this.delta = new DeltaRule(budget);
    }

    void takeOver(Node.Const code, ThunkScope env, NormalSpine spine) {
        int arity = Primitives.arity(code.constant());
        List<IndexedHeadContext.Entry> operands = new ArrayList<>(arity);
        IndexedHeadContext.Entry entry = spine.index().last();
        while (operands.size() < arity
                && entry != null
                && entry.isPush()
                && entry.location().isMain()) {
            operands.add(entry);
            entry = entry.earlier;
        }
        budget.spend((long) WorkUnits.NODE * (1 + arity));
        fresh = new Pause(code, env, spine, operands, new ArrayList<>(arity));
    }

    /** Goes on from a run that has ended or paused, until the outermost spine is complete. */
    void finish(GeneralEvaluator evaluator) {
        while (fresh != null || !waiting.isEmpty()) {
            Pause pause = fresh;
            fresh = null;
            if (pause != null) {
                advance(pause, evaluator);
            } else {
                Waiting done = waiting.pop();
                receive(done.pause, done.operand, evaluator);
            }
        }
    }

    private void advance(Pause at, GeneralEvaluator evaluator) {
        Constant constant = at.code.constant();
        if (at.operands.size() < Primitives.arity(constant)) {
            keep(at, evaluator);
            return;
        }
        while (at.literals.size() < DeltaRule.literals(constant)) {
            Thunk operand = at.nextOperand().argument;
            Literal literal = operand.code.asLiteral();
            if (operand.isBinder()) {
                keep(at, evaluator);
                return;
            }
            if (literal == null) {
                budget.spend(PAUSE_COST);
                NormalSpine spine = new NormalSpine(null, 0, at.spine.depth(), null);
                waiting.push(new Waiting(at, spine));
                spine.enter(operand);
                evaluator.run(operand.code, operand.env, spine);
                return;
            }
            at.literals.add(literal);
        }
        List<Thunk> operands = at.operands.stream().map(push -> push.argument).toList();
        Option<Seq<Thunk>> results = delta.fold(
                constant,
                operands,
                at.literals,
                value -> new Thunk(new Node.Const(value, Node.nil()), ThunkScope.EMPTY));
        if (results.isEmpty()) {
            keep(at, evaluator);
        } else {
            replace(at, results.get(), evaluator);
        }
    }

    private void receive(Pause at, NormalSpine operand, GeneralEvaluator evaluator) {
        if (operand.items() == 1
                && operand.last() instanceof SpineItem.Copy only
                && only.action instanceof Node.Const constant
                && constant.constant() instanceof Literal) {
            at.nextOperand().argument.settle(NormalFormBuilder.copy(constant, Node.nil(), budget), ThunkScope.EMPTY);
            advance(at, evaluator);
        } else {
            // Kept for the reader: to evaluate it again would be quadratic in nested operators.
            at.nextOperand().evaluated = operand;
            keep(at, evaluator);
        }
    }

    /** Takes the δ-step. */
    private void replace(Pause at, Seq<Thunk> results, GeneralEvaluator evaluator) {
        long lowest = at.operands.isEmpty() ? at.spine.stamp() : at.operands.get(at.operands.size() - 1).stamp;
        sharing.settleAbove(lowest, at.code, at.env, at.spine);
        at.operands.forEach(at.spine.index()::remove);
        results.forEach(result -> at.spine.push(result, Location.MAIN));
        budget.spend((long) (WorkUnits.PUSH + WorkUnits.NODE) * results.size());
        evaluator.run(at.code.rest(), at.env, at.spine);
    }

    private static void keep(Pause at, GeneralEvaluator evaluator) {
        evaluator.keep(at.code, at.env, at.spine);
        evaluator.run(at.code.rest(), at.env, at.spine);
    }
}
