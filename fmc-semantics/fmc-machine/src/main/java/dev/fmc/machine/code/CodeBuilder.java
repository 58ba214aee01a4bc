package dev.fmc.machine.code;

import dev.fmc.core.Limits;
import dev.fmc.core.collections.Ints;
import dev.fmc.core.constants.StandardOperator;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a term into {@link Code}, in linear time. Each spine is read forwards, then linked from its end. */
final class CodeBuilder {
    /** The actions of the open spines that have no code yet. */
    private final Deque<Node.Action> actions = new ArrayDeque<>();
    /** For each open spine, how many actions came before it. */
    private final Ints starts = new Ints();

    private final Deque<LocalsLayout> scopes = new ArrayDeque<>();
    /** The code of the finished spines, each waiting for the push that it is the argument of. */
    private final Deque<Code> bodies = new ArrayDeque<>();

    private final Function<Node.Free, @Nullable Routine> callees;

    private CodeBuilder(Function<Node.Free, @Nullable Routine> callees) {
        this.callees = callees;
    }

    /** The code of a node of reach 0, whose size the caller has checked. Stops only on interruption. */
    static Code build(Node term, Function<Node.Free, @Nullable Routine> callees) {
        return new CodeBuilder(callees).read(term, new Budget(Limits.none()));
    }

    private Code read(Node term, Budget budget) {
        Iterator<int[]> captures = CapturedLevels.of(term, budget).iterator();
        open(LocalsLayout.OUTERMOST);
        for (Walk walk = new Walk(term); walk.next(); ) {
            budget.spend(1);
            if (walk.node() instanceof Node.Action action) {
                actions.push(action);
                if (action instanceof Node.Push) {
                    int[] levels = captures.next();
                    open(
                            levels.length > CapturedLevels.MOST
                                    ? scopes.element()
                                    : new LocalsLayout(walk.depth(), levels));
                }
            } else {
                bodies.push(link(walk.depth()));
            }
        }
        return bodies.pop();
    }

    private void open(LocalsLayout scope) {
        scopes.push(scope);
        starts.push(actions.size());
    }

    private Code link(int binders) {
        LocalsLayout scope = scopes.pop();
        int entries = scope.entries(binders);
        Code code = Code.END;
        for (int start = starts.pop(); actions.size() > start; ) {
            Node.Action action = actions.pop();
            entries -= action instanceof Node.Pop ? 1 : 0;
            code = instruction(action, scope, entries, code);
        }
        return code;
    }

    private Code instruction(Node.Action action, LocalsLayout scope, int entries, Code next) {
        return switch (action.kind()) {
            case PUSH -> push((Node.Push) action, scope, entries, next);
            case POP -> new Code.Pop((Node.Pop) action, scope, next);
            case BOUND -> {
                Node.Bound variable = (Node.Bound) action;
                yield new Code.Call(variable, scope, next, scope.index(variable.index(), entries));
            }
            case FREE -> {
                Routine callee = callees.apply((Node.Free) action);
                yield callee == null
                        ? new Code.Inert(action, scope, next)
                        : new Code.Invoke(action, scope, next, callee);
            }
            case OPERATOR -> {
                StandardOperator standard = StandardOperator.of(((Node.Const) action).constant());
                yield standard == null
                        ? new Code.Host(action, scope, next)
                        : new Code.Standard(action, scope, next, standard);
            }
            case IF -> new Code.If(action, scope, next);
            case LITERAL -> new Code.Inert(action, scope, next);
            case NIL -> throw action.unexpected();
        };
    }

    private Code.Push push(Node.Push push, LocalsLayout scope, int entries, Code next) {
        Node argument = push.argument();
        Code body = bodies.pop();
        if (argument.reach() == 0) {
            Value known = argument.asLiteral() == null ? new Value.Quoted(argument, body) : Value.of(argument);
            return new Code.Push(push, scope, next, known, null, 0);
        } else if (argument.size() == 1 && argument instanceof Node.Bound variable) {
            // {N/x}[x] is [N], so the value itself is pushed, not a closure around it.
            return new Code.Push(push, scope, next, null, null, scope.index(variable.index(), entries));
        }
        return new Code.Push(push, scope, next, null, ClosureTemplate.of(body, scope, entries), 0);
    }
}
