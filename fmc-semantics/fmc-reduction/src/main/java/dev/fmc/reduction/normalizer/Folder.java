package dev.fmc.reduction.normalizer;

import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Budget;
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
final class Folder {
    /** The evaluator's registers at an operator or {@code if}, with every pending push on the shelf. */
    static final class Pause {
        private final Node.Const code;
        private final Env env;
        private final @Nullable Frame frames;
        private final @Nullable Update updates;
        private final @Nullable Item items;
        private final long length;
        private final Shelf shelf;
        private final int binders;
        /** The values of the operands that are evaluated so far. */
        private final List<Literal> literals = new ArrayList<>(2);
        /** The pushes that the constant takes, top first; fewer if it has too few. */
        private final List<Shelf.Entry> operands = new ArrayList<>(3);

        Pause(
                Node.Const code,
                Env env,
                @Nullable Frame frames,
                @Nullable Update updates,
                @Nullable Item items,
                long length,
                Shelf shelf,
                int binders) {
            this.code = code;
            this.env = env;
            this.frames = frames;
            this.updates = updates;
            this.items = items;
            this.length = length;
            this.shelf = shelf;
            this.binders = binders;
            int arity = Delta.arity(code.constant());
            for (Shelf.Entry entry = shelf.last();
                    operands.size() < arity
                            && entry != null
                            && entry.isPush()
                            && entry.location().isMain();
                    entry = entry.earlier) {
                operands.add(entry);
            }
        }

        private Shelf.Entry nextOperand() {
            return operands.get(literals.size());
        }
    }

    /** A pause with its lists and the shelf of its operand. */
    private static final int PAUSE_COST = 48;

    private final Sharing sharing;
    private final Budget budget;
    private final Delta delta;
    /** Each waits for the spine of its next operand. */
    private final Deque<Pause> waiting = new ArrayDeque<>();

    private @Nullable Pause fresh;

    Folder(Sharing sharing, Budget budget) {
        this.sharing = sharing;
        this.budget = budget;
        this.delta = new Delta(budget);
    }

    void takeOver(Pause pause) {
        fresh = pause;
    }

    /** Goes on from a run that gave this spine or paused, until the outermost spine is complete. */
    @Nullable
    Item finish(@Nullable Item spine, Evaluator evaluator) {
        while (fresh != null || !waiting.isEmpty()) {
            Pause pause = fresh;
            fresh = null;
            spine = pause != null ? advance(pause, evaluator) : receive(waiting.pop(), spine, evaluator);
        }
        return spine;
    }

    private @Nullable Item advance(Pause pause, Evaluator evaluator) {
        Constant constant = pause.code.constant();
        budget.spend(pause.operands.size());
        if (pause.operands.size() < Delta.arity(constant)) {
            return keep(pause, null, evaluator);
        }
        while (pause.literals.size() < Delta.literals(constant)) {
            Closure operand = pause.nextOperand().argument;
            Literal literal = operand.code.asLiteral();
            if (literal == null) {
                budget.spend(PAUSE_COST);
                waiting.push(pause);
                return evaluator.start(operand, pause.binders, new Shelf());
            }
            pause.literals.add(literal);
        }
        List<Closure> operands =
                pause.operands.stream().map(push -> push.argument).toList();
        Option<Seq<Closure>> results = delta.fold(
                constant, operands, pause.literals, value -> new Closure(new Node.Const(value, Node.nil()), Env.EMPTY));
        return results.isEmpty() ? keep(pause, null, evaluator) : replace(pause, results.get(), evaluator);
    }

    private @Nullable Item receive(Pause pause, @Nullable Item spine, Evaluator evaluator) {
        if (spine instanceof Item.Copy only
                && only.before == null
                && only.action instanceof Node.Const constant
                && constant.constant() instanceof Literal) {
            pause.nextOperand().argument.settle(Readback.copy(constant, Node.nil(), budget), Env.EMPTY);
            pause.literals.add((Literal) constant.constant());
            return advance(pause, evaluator);
        }
        return keep(pause, new Closure.Evaluated(spine, evaluator.depth()), evaluator);
    }

    /** Takes the δ-step. */
    private @Nullable Item replace(Pause at, Seq<Closure> results, Evaluator evaluator) {
        long lowest = at.operands.isEmpty() ? at.shelf.clock() : at.operands.get(at.operands.size() - 1).stamp;
        Update updates = sharing.settleAbove(lowest, at.updates, at.code, at.env, at.frames, at.items, 0, at.shelf);
        at.operands.forEach(at.shelf::remove);
        results.forEach(at.shelf::add);
        budget.spend(2L * Cost.NODE * results.size());
        return evaluator.run(at.code.rest(), at.env, at.frames, updates, at.items, at.length, at.shelf, at.binders);
    }

    /** Leaves the constant in the normal form, and the operand that is to blame with the spine that was found. */
    private @Nullable Item keep(Pause at, Closure.@Nullable Evaluated operand, Evaluator evaluator) {
        Update none = sharing.settleAbove(Sharing.ALL, at.updates, at.code, at.env, at.frames, at.items, 0, at.shelf);
        if (operand != null) {
            at.nextOperand().argument = operand;
        }
        long length = at.length + at.shelf.size() + 1;
        Item items = new Item.Copy(at.code, at.shelf.drain(at.items));
        budget.spend(Cost.CELL);
        return evaluator.run(at.code.rest(), at.env, at.frames, none, items, length, at.shelf, at.binders);
    }
}
