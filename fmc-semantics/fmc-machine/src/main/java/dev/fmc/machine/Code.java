package dev.fmc.machine;

import dev.fmc.core.Conditional;
import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/** A term prepared for the {@link Engine}: an immutable list of instructions, one for each action. */
abstract sealed class Code {
    /** Nil: return to the caller. */
    static final Code END = new End();

    /** The term from here on, for reading back. */
    final Node source;

    final Scope scope;

    private Code(Node source, Scope scope) {
        this.source = source;
        this.scope = scope;
    }

    private static final class End extends Code {
        End() {
            super(Node.nil(), Scope.OUTERMOST);
        }
    }

    abstract static sealed class Action extends Code {
        final Code next;

        private Action(Node source, Scope scope, Code next) {
            super(source, scope);
            this.next = next;
        }
    }

    /** Pushes a value that is known in advance, or else a closure of a block, or else the value of a variable. */
    static final class Push extends Action {
        /** Null for the main location. */
        final @Nullable Location location;

        final @Nullable Value known;
        final @Nullable Block block;
        final int index;
        final int cost;
        final @Nullable Shortcut shortcut;

        Push(Node.Push source, Scope scope, Code next, @Nullable Value known, @Nullable Block block, int index) {
            super(source, scope, next);
            this.location = source.location().isMain() ? null : source.location();
            this.known = known;
            this.block = block;
            this.index = index;
            this.cost = 1 + (block == null ? Env.cost(index) : block.cost());
            this.shortcut = Shortcut.from(this);
        }

        /** The code of the argument; null for a literal or a variable. */
        @Nullable
        Code body() {
            if (block != null) {
                return block.body;
            }
            return known instanceof Value.Quoted quoted ? quoted.code : null;
        }

        Value argument(Env env) {
            if (known != null) {
                return known;
            }
            return block == null ? env.get(index) : new Value.Closure(block.body, block.capture(env));
        }
    }

    static final class Pop extends Action {
        /** Null for the main location. */
        final @Nullable Location location;

        Pop(Node.Pop source, Scope scope, Code next) {
            super(source, scope, next);
            this.location = source.location().isMain() ? null : source.location();
        }
    }

    static final class Call extends Action {
        final int index;
        final int cost;

        Call(Node.Bound source, Scope scope, Code next, int index) {
            super(source, scope, next);
            this.index = index;
            this.cost = 1 + Env.cost(index);
        }
    }

    /** An operator of the standard signature. */
    static final class Standard extends Action {
        final Arithmetic operator;

        Standard(Node.Const source, Scope scope, Code next, Arithmetic operator) {
            super(source, scope, next);
            this.operator = operator;
        }
    }

    /** {@link Conditional#IF}. */
    static final class If extends Action {
        If(Node.Const source, Scope scope, Code next) {
            super(source, scope, next);
        }
    }

    /** An operator of the host's, a literal or a free variable. */
    static final class Other extends Action {
        Other(Node source, Scope scope, Code next) {
            super(source, scope, next);
        }
    }
}
