package dev.fmc.machine;

import dev.fmc.core.Failure;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Budget;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/**
 * Drives the {@link Engine} within limits, and takes the actions that it leaves: those that call the host, compile a
 * term, read one back or are stuck. An action is taken whole or not at all, so a run can stop anywhere and go on.
 */
final class Runner {
    /** The most work between two looks at the budget. */
    private static final int SLICE = 1 << 16;

    private final Snapshot from;
    private final Effects effects;
    private final Budget budget;
    private final Engine engine;
    private final long maxSize;

    private Footprint footprint;
    /** The work that the budget showed when the footprint was last brought up to date. */
    private long accounted;

    private @Nullable Memory result;
    private @Nullable Stuck stuck;

    private Runner(Snapshot from, Limits limits) {
        this.from = from;
        this.effects = new Effects(limits, from.streams());
        this.budget = effects.budget;
        this.engine = new Engine(from, effects.streams, limits.bound(Limit.INTEGER_BITS) >= Long.SIZE);
        this.maxSize = limits.bound(Limit.SIZE);
        this.footprint = from.footprint();
    }

    static Run run(Snapshot from, Limits limits) {
        return new Runner(from, limits).finish();
    }

    private Run finish() {
        Failure cut = effects.attempt(this::runToEnd);
        Snapshot end = new Snapshot(
                from.program(),
                result == null ? engine.memory() : result,
                engine.control(),
                engine.steps,
                effects.streams,
                footprint.after(budget.spent() - accounted));
        return new Run(end, effects.limits, cut == null ? stuck : cut);
    }

    private void runToEnd() {
        if (from.program() != null) {
            budget.checkSize(from.program().node.size());
        }
        while (!engine.isHalted()) {
            int allowed = (int) Math.min(SLICE, Math.min(room(), effects.requireWork()));
            int work = engine.run(allowed);
            budget.spend(work);
            if (work < allowed && engine.code instanceof Code.Action action && !take(action)) {
                Memory memory = engine.memory().settle(budget);
                stuck = Stuck.of(head(action), memory, Positions.of(from.program(), action));
                result = memory;
                return;
            }
        }
        result = engine.memory().settle(budget);
    }

    /** The work that may be done before the size is checked again. Checks it if that is none. */
    private long room() {
        if (footprint.slack(maxSize) <= budget.spent() - accounted) {
            footprint = footprint.recount(engine.memory(), engine.control());
            try {
                footprint.check(budget);
            } finally {
                accounted = budget.spent();
            }
        }
        return footprint.slack(maxSize) - (budget.spent() - accounted);
    }

    /** Takes an action, or readies it for the engine. False if it is stuck. */
    private boolean take(Code.Action action) {
        if (action instanceof Code.Push push && push.location != null) {
            Output output = engine.ports.at(push.location).output;
            budget.spend(push.cost);
            return output != null && effects.deliver(push.location, output, push.argument(engine.env)) && step(push);
        } else if (action instanceof Code.Pop pop && pop.location != null) {
            Input input = engine.ports.at(pop.location).input;
            Value value = input == null ? null : effects.draw(pop.location, input);
            engine.env = value == null ? engine.env : engine.env.bind(value);
            return value != null && step(pop);
        } else if (action instanceof Code.Call call) {
            return engine.env.get(call.index) instanceof Value.Quoted quoted && compile(quoted);
        } else if (action instanceof Code.If) {
            return choose() && step(action);
        }
        return action.source instanceof Node.Const constant
                && constant.constant() instanceof Operator operator
                && apply(operator)
                && step(action);
    }

    private boolean step(Code.Action action) {
        engine.code = action.next;
        engine.steps++;
        return true;
    }

    private boolean compile(Value.Quoted term) {
        if (term.node.asLiteral() != null) {
            return false;
        }
        Footprint grown = term == from.program() ? footprint : footprint.compiling(term.node.size(), budget);
        term.code = Compiler.compile(term.node);
        footprint = grown;
        return true;
    }

    private boolean choose() {
        Cell top = engine.stack;
        Cell after = top == null ? null : Engine.choose(new Readback(budget).simplify(top.value), top.below);
        engine.stack = after == null ? top : after;
        return after != null;
    }

    private boolean apply(Operator operator) {
        Readback readback = new Readback(budget);
        Seq<Literal> operands = Vector.empty();
        Cell cell = engine.stack;
        while (operands.size() < operator.operands().size()) {
            Literal operand = cell == null ? null : readback.literal(cell.value);
            if (cell == null || operand == null) {
                return false;
            }
            operands = operands.append(operand);
            cell = cell.below;
        }
        Option<Seq<Literal>> results = effects.apply(operator, operands);
        if (results.isDefined()) {
            for (Literal literal : results.get()) {
                cell = new Cell(Value.computed(literal), cell);
            }
            engine.stack = cell;
        }
        return results.isDefined();
    }

    /** The action that is stuck, as it is after substitution. */
    private Node.Action head(Code.Action action) {
        Readback readback = new Readback(budget);
        if (action instanceof Code.Call call) {
            return (Node.Action) readback.node(engine.env.get(call.index));
        } else if (action instanceof Code.Push push && push.location != null) {
            return new Node.Push(readback.node(push.argument(engine.env)), push.location, Node.nil());
        }
        return (Node.Action) action.source;
    }
}
