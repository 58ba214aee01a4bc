package dev.fmc.machine;

import dev.fmc.core.Conditional;
import dev.fmc.core.Limits;
import dev.fmc.core.collections.Ints;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Turns a term into {@link Code}, in linear time. Each spine is read forwards, then linked from its end. */
final class Compiler {
    /** The actions of the open spines that have no code yet. */
    private final Deque<Node.Action> actions = new ArrayDeque<>();
    /** For each open spine, how many actions came before it. */
    private final Ints starts = new Ints();

    private final Deque<Scope> scopes = new ArrayDeque<>();
    /** The code of the finished spines, each waiting for the push that it is the argument of. */
    private final Deque<Code> bodies = new ArrayDeque<>();

    private Compiler() {}

    /** The code of a node of reach 0, whose size the caller has checked. Stops only on interruption. */
    static Code compile(Node term) {
        return new Compiler().read(term, new Budget(Limits.none()));
    }

    private Code read(Node term, Budget budget) {
        Iterator<int[]> captures = Captures.of(term, budget).iterator();
        open(Scope.OUTERMOST);
        for (Walk walk = new Walk(term); walk.next(); ) {
            budget.spend(1);
            if (walk.node() instanceof Node.Action action) {
                actions.push(action);
                if (action instanceof Node.Push) {
                    int[] levels = captures.next();
                    open(levels.length > Captures.MOST ? scopes.element() : new Scope(walk.depth(), levels));
                }
            } else {
                bodies.push(link(walk.depth()));
            }
        }
        return bodies.pop();
    }

    private void open(Scope scope) {
        scopes.push(scope);
        starts.push(actions.size());
    }

    private Code link(int binders) {
        Scope scope = scopes.pop();
        int entries = scope.entries(binders);
        Code code = Code.END;
        for (int start = starts.pop(); actions.size() > start; ) {
            Node.Action action = actions.pop();
            entries -= action instanceof Node.Pop ? 1 : 0;
            code = instruction(action, scope, entries, code);
        }
        return code;
    }

    private Code instruction(Node.Action action, Scope scope, int entries, Code next) {
        if (action instanceof Node.Push push) {
            return push(push, scope, entries, next);
        } else if (action instanceof Node.Pop pop) {
            return new Code.Pop(pop, scope, next);
        } else if (action instanceof Node.Bound variable) {
            return new Code.Call(variable, scope, next, scope.index(variable.index(), entries));
        } else if (action instanceof Node.Const constant) {
            Arithmetic operator = Arithmetic.of(constant.constant());
            if (operator != null) {
                return new Code.Standard(constant, scope, next, operator);
            } else if (constant.constant() instanceof Conditional) {
                return new Code.If(constant, scope, next);
            }
        }
        return new Code.Other(action, scope, next);
    }

    private Code.Push push(Node.Push push, Scope scope, int entries, Code next) {
        Node argument = push.argument();
        Code body = bodies.pop();
        if (argument.reach() == 0) {
            Value known = argument.asLiteral() == null ? new Value.Quoted(argument, body) : Value.of(argument);
            return new Code.Push(push, scope, next, known, null, 0);
        } else if (argument.size() == 1 && argument instanceof Node.Bound variable) {
            // {N/x}[x] is [N], so the value itself is pushed, not a closure around it.
            return new Code.Push(push, scope, next, null, null, scope.index(variable.index(), entries));
        }
        return new Code.Push(push, scope, next, null, Block.of(body, scope, entries), 0);
    }
}
