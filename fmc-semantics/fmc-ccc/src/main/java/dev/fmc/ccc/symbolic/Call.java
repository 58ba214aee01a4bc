package dev.fmc.ccc.symbolic;

import dev.fmc.core.nameless.Node;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function with its arguments. A {@link CallTable} makes each call once, which is what makes normal forms share. */
public final class Call extends Anchor {
    final SymbolicValue function;
    final List<SymbolicValue> arguments;
    final int level;
    private final Node rest;
    /** The outputs, once the call has been run. */
    @Nullable
    List<SymbolicValue> results;
    /** The next call towards the root of this one's class in a {@link SymbolicComparison}. */
    @Nullable
    Call parent;

    Call(SymbolicValue function, List<SymbolicValue> arguments, Node rest) {
        this.function = function;
        this.arguments = arguments;
        this.rest = rest;
        int greatest = function.level();
        for (SymbolicValue argument : arguments) {
            greatest = Math.max(greatest, argument.level());
        }
        this.level = greatest;
    }

    public SymbolicValue function() {
        return function;
    }

    public List<SymbolicValue> arguments() {
        return arguments;
    }

    /** What followed the call where it was first made. Its pops suggest names for the outputs. */
    public Node rest() {
        return rest;
    }

    /**
     * The results if the call has been run, else a neutral value for each output. The caller gives its own function's
     * type, since the equal function that first made this call may keep its entries on other locations.
     */
    List<SymbolicValue> outputs(TypeShape type) {
        if (results != null) {
            return results;
        }
        TypeShape.Side side = type.outputs();
        SymbolicValue[] outputs = new SymbolicValue[side.width()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = new SymbolicValue.Output(this, i, side.factors().get(i));
        }
        return Arrays.asList(outputs);
    }
}
