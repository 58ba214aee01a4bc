package dev.fmc.compiler.runtime;

import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.machine.code.Locals;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.memory.EntryCounter;
import dev.fmc.machine.memory.ValueReader;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;

/** Calls an operator on literals, as the machine does. One unit of work has been paid, which the machine does not charge. */
public record LiteralCall(Operator operator) {
    /** The operands are an environment, the first on top. The results go to the activation. */
    public void apply(Activation activation, Object operands) {
        activation.fuel += Fuel.price(1, 0);
        Handover handover = activation.handover();
        List<Literal> literals = new ArrayList<>();
        ValueReader reader = new ValueReader(Budget.uninterruptible(Limits.none()));
        for (Locals at = (Locals) operands; at.depth > 0; at = at.next) {
            Literal literal = at.value instanceof Value.Closure ? null : reader.literal(at.value);
            if (literal == null) {
                handover.decline();
                return;
            }
            literals.add(literal);
        }
        Seq<Literal> given = handover.onMachine(
                effects -> effects.apply(operator, Vector.ofAll(literals)).getOrNull());
        if (given == null) {
            return;
        }
        List<Value> values = given.map(Value::computed).toJavaList();
        for (int i = 0; i < values.size(); i++) {
            Type type = given.get(i).type();
            if (!Symbol.isLong(type)) {
                activation.allocated += EntryCounter.weight(values.get(i));
                activation.put(i, values.get(i));
            } else if (Boxing.fitsLong(type, values.get(i))) {
                activation.put(i, Boxing.unbox(values.get(i)));
            } else {
                handover.finishWith(values);
                return;
            }
        }
    }
}
