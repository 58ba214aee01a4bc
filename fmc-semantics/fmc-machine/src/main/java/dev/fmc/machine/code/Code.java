package dev.fmc.machine.code;

import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.constants.StandardOperator;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.engine.CompiledBody;
import org.jspecify.annotations.Nullable;

/** A term prepared for the engine: an immutable list of instructions, one for each action. */
public abstract sealed class Code {
    /** Nil: return to the caller. */
    public static final Code END = new End();

    /** The term from here on, for reading back. */
    public final Node source;

    public final LocalsLayout scope;

    /** Set by a compiler, on the first instruction of a body and before the code is shared. It is offered each call. */
    public @Nullable CompiledBody compiled;

    private Code(Node source, LocalsLayout scope) {
        this.source = source;
        this.scope = scope;
    }

    private static final class End extends Code {
        End() {
            super(Node.nil(), LocalsLayout.OUTERMOST);
        }
    }

    public abstract static sealed class Action extends Code {
        public final Code next;

        private Action(Node source, LocalsLayout scope, Code next) {
            super(source, scope);
            this.next = next;
        }
    }

    /** Pushes a value that is known in advance, or else a closure of a block, or else the value of a variable. */
    public static final class Push extends Action {
        /** Null for the main location. */
        public final @Nullable Location location;

        public final @Nullable Value known;
        public final @Nullable ClosureTemplate block;
        public final int index;
        public final int cost;
        public final @Nullable Shortcut shortcut;

        Push(
                Node.Push source,
                LocalsLayout scope,
                Code next,
                @Nullable Value known,
                @Nullable ClosureTemplate block,
                int index) {
            super(source, scope, next);
            this.location = source.location().isMain() ? null : source.location();
            this.known = known;
            this.block = block;
            this.index = index;
            this.cost = 1 + (block == null ? Locals.cost(index) : block.cost());
            this.shortcut = Shortcut.from(this);
        }

        /** The code of the argument; null for a literal or a variable. */
        public @Nullable Code body() {
            if (block != null) {
                return block.body;
            }
            return known instanceof Value.Quoted quoted ? quoted.code : null;
        }

        public Value argument(Locals env) {
            if (known != null) {
                return known;
            }
            return block == null ? env.get(index) : new Value.Closure(block.body, block.capture(env));
        }
    }

    public static final class Pop extends Action {
        /** Null for the main location. */
        public final @Nullable Location location;

        Pop(Node.Pop source, LocalsLayout scope, Code next) {
            super(source, scope, next);
            this.location = source.location().isMain() ? null : source.location();
        }
    }

    public static final class Call extends Action {
        public final int index;
        public final int cost;

        Call(Node.Bound source, LocalsLayout scope, Code next, int index) {
            super(source, scope, next);
            this.index = index;
            this.cost = 1 + Locals.cost(index);
        }
    }

    /** Calls a definition of a script. */
    public static final class Invoke extends Action {
        public static final int COST = 1;

        public final Routine routine;

        Invoke(Node source, LocalsLayout scope, Code next, Routine routine) {
            super(source, scope, next);
            this.routine = routine;
        }
    }

    /** An operator of the standard signature. */
    public static final class Standard extends Action {
        public final StandardOperator operator;

        final boolean takesIntegers;
        final boolean givesInteger;

        Standard(Node source, LocalsLayout scope, Code next, StandardOperator operator) {
            super(source, scope, next);
            this.operator = operator;
            this.takesIntegers = operator.operand().equals(Type.Z);
            this.givesInteger = operator.result().equals(Type.Z);
        }

        /** The result on longs or booleans; null if those give none. A sole operand is passed twice. */
        public @Nullable Value apply(Value first, Value second) {
            if (takesIntegers) {
                return first instanceof Value.SmallInt a && second instanceof Value.SmallInt b
                        ? Formula.box(operator.onLongs(a.number, b.number), givesInteger)
                        : null;
            }
            return Truth.is(first) && Truth.is(second)
                    ? Formula.box(operator.onLongs(first == Truth.TRUE ? 1 : 0, second == Truth.TRUE ? 1 : 0), false)
                    : null;
        }
    }

    /** {@code if}. */
    public static final class If extends Action {
        If(Node source, LocalsLayout scope, Code next) {
            super(source, scope, next);
        }
    }

    /** An operator of the host's. */
    public static final class Host extends Action {
        Host(Node source, LocalsLayout scope, Code next) {
            super(source, scope, next);
        }
    }

    /** A literal, or a free variable that names nothing: the machine is stuck here. */
    public static final class Inert extends Action {
        Inert(Node source, LocalsLayout scope, Code next) {
            super(source, scope, next);
        }
    }
}
