package dev.fmc.compiler.runtime;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Carrier;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.machine.code.Code;
import dev.fmc.machine.code.Locals;
import dev.fmc.machine.code.Truth;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.memory.EntryCounter;
import dev.fmc.machine.memory.ValueReader;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Between registers and the machine's values. Generated code cannot name the machine's classes, so to it they are all
 * objects. A test gives 1 or 0.
 */
public final class Boxing {
    private Boxing() {}

    public static Object integer(long number) {
        return new Value.SmallInt(number, null);
    }

    public static Object truth(long bit) {
        return Truth.of(bit != 0);
    }

    public static Object host(Activation activation, Object carrier, Object held) {
        Value value = value((Carrier<?>) carrier, held);
        activation.allocated += EntryCounter.weight(value);
        return value;
    }

    /** The value that an object in a register stands for. */
    static <T> Value value(@Nullable Carrier<T> carrier, Object held) {
        if (held instanceof Value value) {
            return value;
        }
        return Value.computed(
                requireNonNull(carrier).literal(carrier.valueClass().cast(held)));
    }

    /** The value that a long in a register of this type stands for. */
    static Value value(Type type, long number) {
        return (Value) (type.equals(Type.Z) ? integer(number) : truth(number));
    }

    public static Object javaInteger(long number) {
        return BigInteger.valueOf(number);
    }

    public static Object javaTruth(long bit) {
        return bit != 0;
    }

    /** The Java value of an object in a register; null unless it is a literal that the carrier takes. */
    public static @Nullable Object javaValue(Carrier<?> carrier, Object held) {
        Object java = held;
        if (held instanceof Value) {
            Literal literal = held instanceof Value.Computed computed
                    ? computed.literal
                    : held instanceof Value.Quoted quoted ? quoted.node.asLiteral() : null;
            java = literal != null && literal.type().equals(carrier.type()) ? literal.value() : null;
        }
        return carrier.valueClass().isInstance(java) ? java : null;
    }

    /** The term of one of the machine's values, which is a literal. */
    public static Term term(Object value) {
        return new ValueReader(Budget.uninterruptible(Limits.defaults()))
                .node((Value) value)
                .toTerm();
    }

    /** Whether a register of this type is a long, and can hold this value. */
    public static boolean fitsLong(Type type, Value value) {
        return value instanceof Value.SmallInt ? type.equals(Type.Z) : Truth.is(value) && type.equals(Type.B);
    }

    public static long isInteger(Object value) {
        return value instanceof Value.SmallInt ? 1 : 0;
    }

    public static long isTruth(Object value) {
        return Truth.is((Value) value) ? 1 : 0;
    }

    /** Of a small integer or a boolean. */
    public static long unbox(Object value) {
        return value instanceof Value.SmallInt small ? small.number : value == Truth.TRUE ? 1 : 0;
    }

    public static Object bind(Activation activation, Object locals, Object value) {
        activation.allocated++;
        return ((Locals) locals).bind((Value) value);
    }

    public static Object closure(Activation activation, Object code, Object locals) {
        activation.allocated++;
        return new Value.Closure((Code) code, (Locals) locals);
    }

    public static Object localsOf(Object closure) {
        return ((Value.Closure) closure).env;
    }

    public static Object first(Object locals) {
        return ((Locals) locals).value;
    }

    public static Object rest(Object locals) {
        return ((Locals) locals).next;
    }
}
