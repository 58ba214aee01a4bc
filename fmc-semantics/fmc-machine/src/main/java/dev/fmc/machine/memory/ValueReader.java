package dev.fmc.machine.memory;

import dev.fmc.core.Literal;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Substitution;
import dev.fmc.core.nameless.Substitution.Instance;
import dev.fmc.machine.code.Code;
import dev.fmc.machine.code.Locals;
import dev.fmc.machine.code.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Does the substitutions that the engine put off. All that one instance builds counts as one size. */
public final class ValueReader {
    private static final Instance NIL = Instance.of(Node.nil());

    private final Budget budget;
    /** Made when first needed: most instances read only literals. */
    private @Nullable NilSearch nils;

    private long size;

    public ValueReader(Budget budget) {
        this.budget = budget;
    }

    /** The term that a value stands for. Only a closure uses the budget. */
    public Node node(Value value) {
        if (value instanceof Value.Closure) {
            Node node = Substitution.apply(instance(value), budget);
            size = Sizes.add(size, node.size());
            budget.checkSize(size);
            return node;
        } else if (value instanceof Value.SmallInt small) {
            return small.source == null ? Value.nodeOf(Literal.of(small.number)) : small.source;
        } else if (value instanceof Value.Computed computed) {
            return Value.nodeOf(computed.literal);
        } else if (value instanceof Value.Quoted quoted) {
            return quoted.node;
        }
        throw new AssertionError("no term for " + value.getClass());
    }

    /** The composition of all that remains to be run. */
    public Node node(CallFrame control) {
        Assembler out = new Assembler(budget);
        for (CallFrame frame = control; frame != null; frame = frame.caller) {
            Substitution.write(instance(frame.code, frame.env), out);
        }
        return out.finish();
    }

    /** The same stack, with terms for the values that a run owns. */
    Cell settle(Cell top) {
        Deque<Value> values = new ArrayDeque<>();
        Cell cell = top;
        for (; cell != null && !cell.settled; cell = cell.below) {
            values.push(cell.value);
        }
        Cell settled = top;
        for (Value value : values) {
            settled = new Cell(value instanceof Value.Owned ? Value.of(node(value)) : value, cell);
            cell = settled;
        }
        return settled;
    }

    /** The literal that a value comes to, if it does. Builds no term. */
    public @Nullable Literal literal(Value value) {
        Value simple = simplify(value);
        if (simple instanceof Value.SmallInt small) {
            return Literal.of(small.number);
        }
        return simple instanceof Value.Closure ? null : node(simple).asLiteral();
    }

    /** A value for the same term, which is no closure if that term is a literal. */
    public Value simplify(Value operand) {
        Value value = operand;
        while (value instanceof Value.Closure closure) {
            Value only = null;
            for (Code code = closure.code; code instanceof Code.Action action; code = action.next) {
                Value part = action instanceof Code.Call call ? closure.env.get(call.index, budget) : literalAt(action);
                if (part == null || (only != null && !isNil(part))) {
                    return closure;
                }
                only = isNil(part) ? only : part;
            }
            if (only == null) {
                return closure;
            }
            value = only;
        }
        return value;
    }

    private static @Nullable Value literalAt(Code code) {
        return code.source instanceof Node.Const action && action.constant() instanceof Literal literal
                ? Value.computed(literal)
                : null;
    }

    private boolean isNil(Value value) {
        if (nils == null) {
            nils = new NilSearch(budget);
        }
        return nils.contains(value);
    }

    private Instance instance(Value value) {
        if (value instanceof Value.Closure closure) {
            return isNil(closure) ? NIL : instance(closure.code, closure.env);
        }
        return Instance.of(node(value));
    }

    private Instance instance(Code code, Locals env) {
        return new Instance(code.source, index -> instance(env.get(code.scope.index(index, env.depth), budget)), null);
    }
}
