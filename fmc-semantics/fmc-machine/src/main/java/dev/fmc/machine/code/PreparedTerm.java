package dev.fmc.machine.code;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.LinkedTerm;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.nameless.ParsedTerm;
import dev.fmc.core.script.Definitions;
import dev.fmc.machine.engine.CompiledBody;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The term of a machine, with its script if it has one. Its runs share its code, and name places in it. Thread-safe. */
public final class PreparedTerm {
    private record Spine(Code code, Position start) {}

    /** Brings a prepared term, code and all, to a machine. */
    private static final class Handle extends LinkedTerm {
        private final PreparedTerm prepared;

        Handle(PreparedTerm prepared) {
            super(prepared.entry.node, Definitions.empty());
            this.prepared = prepared;
        }
    }

    /** Starts a run, by calling the only entry of its environment. */
    public static final Code START = new Code.Call(new Node.Bound(0, Node.nil()), LocalsLayout.OUTERMOST, Code.END, 0);

    public final Value.Quoted entry;
    public final @Nullable PreparedScript script;
    /** What takes the first turn in a run, for a call that began in compiled code with no machine. */
    public final @Nullable CompiledBody starter;

    private final boolean isOneText;
    /** With all that it reaches in its script; 0 until that is known. */
    private volatile long size;

    public PreparedTerm(Term term) {
        this.entry = new Value.Quoted(Node.of(term), null);
        this.script = PreparedScript.of(term);
        this.starter = null;
        this.isOneText = term instanceof ParsedTerm;
    }

    private PreparedTerm(PreparedTerm original, CompiledBody starter) {
        this.entry = original.entry;
        this.starter = starter;
        this.script = original.script;
        this.isOneText = original.isOneText;
        this.size = original.size();
    }

    /** The term prepared anew, unless it came from {@link #handle}. */
    public static PreparedTerm of(Term term) {
        return term instanceof Handle handle ? handle.prepared : new PreparedTerm(term);
    }

    /** A term for a machine that runs the code of this very object. */
    public Term handle() {
        return new Handle(this);
    }

    /** The code of the term itself. Every call gives the same object. */
    public Code code() {
        if (entry.code == null) {
            prepare(entry);
        }
        return requireNonNull(entry.code);
    }

    /** The same term and code, with a {@link #starter}. */
    public PreparedTerm startedBy(CompiledBody body) {
        return new PreparedTerm(this, body);
    }

    /** What the size limit is held against, whether or not an earlier run has made the code. */
    public long size() {
        if (script == null) {
            return entry.node.size();
        } else if (size == 0) {
            size = script.sizeFrom(entry.node);
        }
        return size;
    }

    /** Makes the code of this term, or of one that reached a run of it from the memory or the host. */
    public void prepare(Value.Quoted term) {
        term.publish(CodeBuilder.build(term.node, script == null ? call -> null : script::callee));
    }

    /**
     * A value from outside a run, as that run must hold it. If it has a free variable, it gets the literals of this
     * script, and loses any code that was made for another.
     */
    public Value admit(Value value, Budget budget) {
        if (value instanceof Value.Quoted quoted && quoted.node.hasFree()) {
            return Value.of(script == null ? quoted.node : script.withLiterals(quoted.node, budget));
        }
        return value;
    }

    /** An origin, unless it is a line of some text that was parsed apart from this term. Takes linear time. */
    @SuppressWarnings("ReferenceEquality") // Another text may have an action at the same line and column.
    public Option<Origin> source(@Nullable Origin origin) {
        if (origin == null || origin.marked() || origin.definition() != null) {
            return Option.of(origin);
        }
        boolean[] found = {false};
        Nodes.forEachAction(entry.node, node -> isOneText && !found[0], action -> found[0] = action.origin() == origin);
        return Option.when(found[0], origin);
    }

    /**
     * Where an instruction stands in this term, or its start if a run is {@code entering} it. Code keeps no positions,
     * as few runs ask for one.
     */
    public Option<Position> position(Code target, boolean entering) {
        if (script != null) {
            return Option.none();
        } else if (entering) {
            return Option.some(Position.root());
        }
        Deque<Spine> pending = new ArrayDeque<>();
        if (entry.code != null) {
            pending.push(new Spine(entry.code, Position.root()));
        }
        while (!pending.isEmpty()) {
            Spine spine = pending.pop();
            int offset = 0;
            for (Code code = spine.code(); code instanceof Code.Action action; code = action.next, offset++) {
                if (action == target) {
                    return Option.some(spine.start().skip(offset));
                }
                Code body = action instanceof Code.Push push ? push.body() : null;
                if (body != null) {
                    pending.push(new Spine(body, spine.start().skip(offset).argument()));
                }
            }
        }
        return Option.none();
    }
}
