package dev.fmc.machine;

import dev.fmc.core.Failure;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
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

    /** The memory, once the engine has stopped. */
    private @Nullable Memory last;
    /** The same with its terms built, if the run has halted or is stuck. */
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
        return new Runner(from.owned(), limits).finish();
    }

    private Run finish() {
        Failure cut = effects.attempt(this::runToEnd);
        Memory unsettled = last == null ? engine.locations().toMemory() : last;
        Memory shown = result == null ? unsettled : result;
        // A run that can go on keeps the memory whose census has marked the values in its control.
        Snapshot end = new Snapshot(
                from.program(),
                engine.isHalted() ? shown : unsettled,
                engine.control(),
                engine.steps,
                effects.streams,
                footprint.after(budget.spent() - accounted));
        return new Run(end, shown, effects.limits, cut == null ? stuck : cut);
    }

    private void runToEnd() {
        if (from.program() != null) {
            budget.checkSize(from.program().node.size());
        }
        while (!engine.isHalted()) {
            int allowed = (int) Math.min(SLICE, Math.min(room(), effects.requireWork()));
            int work = engine.run(allowed);
            // Finding a port takes time but no room, so it brings the next census no nearer.
            long finding = engine.ports.takeCost();
            accounted += finding;
            budget.spend(work + finding);
            if (work < allowed && engine.code instanceof Code.Action action && !take(action)) {
                Memory memory = settle();
                stuck = Stuck.of(head(action), memory, Positions.of(from.program(), action));
                result = memory;
                return;
            }
        }
        result = settle();
    }

    private Memory settle() {
        last = engine.locations().toMemory();
        return last.settle(budget);
    }

    /** The work that may be done before the size is checked again. Checks it if that is none. */
    private long room() {
        if (footprint.slack(maxSize) <= budget.spent() - accounted) {
            long entries = from.memory().census().count(engine.locations().stacks(), engine.control());
            footprint = footprint.recounted(entries);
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
            return input != null && bind(pop, effects.draw(pop.location, input));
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

    private boolean bind(Code.Pop pop, @Nullable Value drawn) {
        if (drawn == null) {
            return false;
        }
        engine.env = engine.env.bind(drawn);
        step(pop);
        // Charged last: if that ends the run, the value has not been lost.
        budget.spend(Census.weight(drawn));
        return true;
    }

    private boolean compile(Value.Quoted term) {
        if (term.node.asLiteral() != null) {
            return false;
        }
        Footprint grown = term == from.program() ? footprint : footprint.compiling(term.node.size(), budget);
        term.publish(Compiler.compile(term.node));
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
