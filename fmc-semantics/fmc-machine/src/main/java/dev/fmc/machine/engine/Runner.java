package dev.fmc.machine.engine;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.code.Code;
import dev.fmc.machine.code.PreparedTerm;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.host.Effects;
import dev.fmc.machine.host.HostException;
import dev.fmc.machine.host.HostInput;
import dev.fmc.machine.host.HostOutput;
import dev.fmc.machine.memory.Cell;
import dev.fmc.machine.memory.EntryCounter;
import dev.fmc.machine.memory.StackMap;
import dev.fmc.machine.memory.ValueReader;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/**
 * Drives the {@link Engine} within limits, and takes the actions that it leaves: those that call the host, prepare a
 * term, read one back or are stuck. An action is taken whole or not at all, so a run can stop anywhere and go on.
 */
public final class Runner {
    /** The most work between two looks at the budget. */
    private static final int SLICE = 1 << 16;

    private final Snapshot from;
    public final Effects effects;
    private final Budget budget;
    public final Engine engine;
    private final long maxSize;

    private Footprint footprint;
    /** The work that the budget showed when the footprint was last brought up to date. */
    private long accounted;

    /** The memory, once the engine has stopped. */
    private @Nullable StackMap last;
    /** The same with its terms built, if the run has halted or is stuck. */
    private @Nullable StackMap result;

    private Node.@Nullable Action stuck;

    /** What a {@link CompiledBody} keeps for the length of this run. */
    public @Nullable Object attachment;

    private Runner(Snapshot from, Limits limits) {
        this.from = from;
        this.effects = new Effects(from.program(), limits, from.streams());
        this.budget = effects.budget;
        this.engine = new Engine(from, effects.streams, limits.bound(Limit.INTEGER_BITS) >= Long.SIZE);
        this.maxSize = limits.bound(Limit.SIZE);
        this.footprint = from.footprint();
    }

    public static RunEnd run(Snapshot from, Limits limits) {
        return new Runner(from, limits).finish();
    }

    private RunEnd finish() {
        Either<LimitExceeded, HostException> cut = effects.attempt(this::runToEnd);
        StackMap unsettled = last == null ? engine.locations().toMemory() : last;
        StackMap shown = result == null ? unsettled : result;
        // A run that can go on keeps the memory whose counter has marked the values in its control.
        Snapshot end = new Snapshot(
                from.program(),
                engine.isHalted() ? shown : unsettled,
                engine.control(),
                engine.steps,
                effects.streams,
                footprint.after(budget.spent() - accounted));
        Node.Action head = cut != null && engine.code.source instanceof Node.Action action ? action : stuck;
        return new RunEnd(end, shown, effects.limits, cut, head);
    }

    private void runToEnd() {
        budget.checkSize(from.program().size());
        if (engine.code == PreparedTerm.START) {
            StackMap admitted = engine.ports.initial.admittedTo(from.program(), budget);
            if (admitted != engine.ports.initial) {
                engine.load(admitted, effects.streams);
            }
        }
        CompiledBody starter = from.program().starter;
        boolean goesOn = starter == null || starter.run(this);
        while (goesOn && !engine.isHalted()) {
            int allowed = (int) Math.min(SLICE, Math.min(room(), effects.requireWork()));
            int work = engine.run(allowed);
            // Finding a port takes time but no room, so it brings the next census no nearer.
            long finding = engine.ports.takeCost();
            accounted += finding;
            budget.spend(work + finding);
            goesOn = engine.offer != null
                    ? engine.offer.run(this)
                    : work >= allowed || !(engine.code instanceof Code.Action action) || take(action);
        }
        StackMap memory = settle();
        stuck = goesOn ? null : head();
        result = memory;
    }

    private StackMap settle() {
        last = engine.locations().toMemory();
        return last.settle(budget);
    }

    /** The work that may be done before the size is checked again. Checks it if that is none. */
    private long room() {
        if (workBeforeCount() <= 0) {
            footprint = footprint.after(budget.spent() - accounted).recounted(count());
            try {
                footprint.check(budget);
            } finally {
                accounted = budget.spent();
            }
        }
        return workBeforeCount();
    }

    /** The work after which the entries are due to be counted. */
    public long workBeforeCount() {
        return footprint.slack(maxSize, countsByTheClock()) - (budget.spent() - accounted);
    }

    /** Whether a count may be skipped without moving those after it; see {@link Footprint}. */
    public boolean countsByTheClock() {
        return from.program().script != null;
    }

    /** The entries in the engine's registers and locations, free of charge. */
    public long count() {
        return engine.ports.initial.counter().count(engine.locations().stacks(), engine.control(), countsByTheClock());
    }

    /** Skips the counts that are due within so much more work, which the caller knows to be within the limit. */
    public void skipCounts(long work) {
        footprint = footprint.passedAfter(budget.spent() - accounted + work);
    }

    /** Takes an action, or readies it for the engine. False if it is stuck. */
    private boolean take(Code.Action action) {
        if (action instanceof Code.Push push) {
            return push.location != null && deliver(push, push.location);
        } else if (action instanceof Code.Pop pop) {
            return pop.location != null && draw(pop, pop.location);
        } else if (action instanceof Code.Call call) {
            return engine.env.get(call.index) instanceof Value.Quoted quoted && prepare(quoted);
        } else if (action instanceof Code.Invoke invoke) {
            invoke.routine.code();
            return true;
        } else if (action instanceof Code.If) {
            return choose() && step(action);
        } else if (action instanceof Code.Standard || action instanceof Code.Host) {
            return apply((Operator) ((Node.Const) action.source).constant()) && step(action);
        } else if (action instanceof Code.Inert) {
            return false;
        }
        throw action.source.unexpected();
    }

    private boolean deliver(Code.Push push, Location location) {
        HostOutput output = engine.ports.at(location).output;
        budget.spend(push.cost);
        return output != null && effects.deliver(location, output, push.argument(engine.env)) && step(push);
    }

    private boolean step(Code.Action action) {
        engine.code = action.next;
        engine.steps++;
        return true;
    }

    private boolean draw(Code.Pop pop, Location location) {
        HostInput input = engine.ports.at(location).input;
        Value drawn = input == null ? null : effects.draw(location, input);
        if (drawn == null) {
            return false;
        }
        engine.env = engine.env.bind(drawn);
        step(pop);
        // Charged last: if that ends the run, the value has not been lost.
        budget.spend(EntryCounter.weight(drawn));
        return true;
    }

    private boolean prepare(Value.Quoted term) {
        if (term.node.asLiteral() != null) {
            return false;
        }
        Footprint grown = term == from.program().entry ? footprint : footprint.compiling(term.node.size(), budget);
        from.program().prepare(term);
        footprint = grown;
        return true;
    }

    private boolean choose() {
        Cell top = engine.stack;
        Cell after = top == null ? null : Engine.choose(new ValueReader(budget).simplify(top.value), top.below);
        engine.stack = after == null ? top : after;
        return after != null;
    }

    private boolean apply(Operator operator) {
        ValueReader readback = new ValueReader(budget);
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
    private Node.Action head() {
        ValueReader reader = new ValueReader(budget);
        Node.Action written = (Node.Action) engine.code.source;
        if (engine.code instanceof Code.Call call) {
            Node.Action literal = (Node.Action) reader.node(engine.env.get(call.index));
            return call == PreparedTerm.START ? literal : literal.with(Node.nil(), written.origin());
        } else if (engine.code instanceof Code.Push push && push.location != null) {
            return new Node.Push(reader.node(push.argument(engine.env)), push.location, Node.nil(), written.origin());
        }
        return written;
    }
}
