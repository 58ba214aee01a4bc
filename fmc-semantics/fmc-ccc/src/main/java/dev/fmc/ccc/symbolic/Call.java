package dev.fmc.ccc.symbolic;

import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/** A function with its arguments. A {@link CallTable} makes each call once, which is what makes normal forms share. */
public final class Call extends Anchor {
    final Value function;
    final Value[] arguments;
    final int level;
    private final Node rest;
    /** The outputs, once the call has been run. */
    Value @Nullable [] results;
    /** The next call towards the root of this one's class in a {@link Conversion}. */
    @Nullable
    Call parent;

    Call(Value function, Value[] arguments, Node rest) {
        this.function = function;
        this.arguments = arguments;
        this.rest = rest;
        int greatest = function.level();
        for (Value argument : arguments) {
            greatest = Math.max(greatest, argument.level());
        }
        this.level = greatest;
    }

    public Value function() {
        return function;
    }

    public Value argument(int index) {
        return arguments[index];
    }

    /** What followed the call where it was first made. Its pops suggest names for the outputs. */
    public Node rest() {
        return rest;
    }

    /**
     * The results if the call has been run, else a neutral value for each output. The caller gives its own function's
     * type, since the equal function that first made this call may keep its entries on other locations.
     */
    Value[] outputs(Shape type) {
        if (results != null) {
            return results;
        }
        Shape.Side side = type.outputs();
        Value[] outputs = new Value[side.width()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = new Value.Output(this, i, side.factors().get(i));
        }
        return outputs;
    }
}
