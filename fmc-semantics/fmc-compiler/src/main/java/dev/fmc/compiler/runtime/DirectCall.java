package dev.fmc.compiler.runtime;

import static java.util.Objects.requireNonNull;

import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.core.Carrier;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.constants.DirectFunction;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.machine.host.Effects;
import dev.fmc.machine.host.HostException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Calls an operator that the host gave on Java values, with no literal in between. One unit of its work has been paid.
 * It is a record, and a constant of the generated class, so the JIT knows its function at each call.
 *
 * @param second null for an operator of one operand
 * @param staysJava whether a register may hold the result as it is, since the script knows its type by this carrier
 */
public record DirectCall(
        Operator operator,
        Carrier<?> first,
        @Nullable Carrier<?> second,
        Carrier<?> result,
        BiFunction<Object, Object, @Nullable Object> function,
        boolean staysJava) {
    /** Passed for a second operand that there is not. */
    public static final Object ABSENT = new Object();

    /** Null if the operator takes literals. */
    @SuppressWarnings("unchecked") // The operands are checked against their carriers before each call.
    public static @Nullable DirectCall of(Operator operator, Map<Type, Carrier<?>> carriers) {
        if (operator.function() instanceof DirectFunction.Unary<?, ?> unary) {
            Function<Object, Object> function = (Function<Object, Object>) unary.function();
            return of(operator, unary.operand(), null, unary.result(), (a, absent) -> function.apply(a), carriers);
        } else if (operator.function() instanceof DirectFunction.Binary<?, ?, ?> binary) {
            var function = (BiFunction<Object, Object, @Nullable Object>) binary.function();
            return of(operator, binary.first(), binary.second(), binary.result(), function, carriers);
        }
        return null;
    }

    private static DirectCall of(
            Operator operator,
            Carrier<?> first,
            @Nullable Carrier<?> second,
            Carrier<?> result,
            BiFunction<Object, Object, @Nullable Object> function,
            Map<Type, Carrier<?>> carriers) {
        boolean staysJava = Symbol.isLong(result.type()) || result.equals(carriers.get(result.type()));
        return new DirectCall(operator, first, second, result, function, staysJava);
    }

    public long toLong(Activation activation, Object a, Object b) {
        Object given = toObject(activation, a, b);
        return given instanceof BigInteger integer
                ? integer.longValue()
                : given instanceof Boolean truth && truth ? 1 : 0;
    }

    /** Null if it has given up. */
    public @Nullable Object toObject(Activation activation, Object a, Object b) {
        Object x = Boxing.javaValue(first, a);
        Object y = second == null ? b : Boxing.javaValue(second, b);
        if (x == null
                || y == null
                || bits(x) >= Long.SIZE
                || bits(y) >= Long.SIZE
                || Thread.currentThread().isInterrupted()) {
            activation.fuel += Fuel.price(1, 0);
            activation.handover().decline();
            return null;
        }
        long literals = second == null ? 2 : 3;
        activation.fuel -= Fuel.price(
                Effects.LITERAL_COST * literals + Primitives.CALL_COST + bits(x) / Byte.SIZE + bits(y) / Byte.SIZE - 1,
                0);
        Object given;
        try {
            given = function.apply(x, y);
            if (!result.valueClass().isInstance(given)) {
                refuse(given);
            }
        } catch (Exception thrown) {
            activation.handover().fail(new HostException(thrown, Location.MAIN, operator));
            return null;
        }
        return accept(activation, requireNonNull(given));
    }

    private @Nullable Object accept(Activation activation, Object given) {
        int bits = bits(given);
        if (bits < Long.SIZE) {
            activation.fuel -= Fuel.price(bits / Byte.SIZE, 1);
            return staysJava ? given : Boxing.host(activation, result, given);
        }
        Limits limits = activation.setting.limits();
        if (bits > limits.bound(Limit.INTEGER_BITS)) {
            activation.handover().fail(new Budget(limits).exceeded(Limit.INTEGER_BITS));
        } else {
            activation.fuel -= Fuel.price(bits / Byte.SIZE, 1);
            activation.handover().finishWith(List.of(Boxing.value(result, given)));
        }
        return null;
    }

    /** Throws what the machine meets as it makes a literal of null, or of an object of another class. */
    @SuppressWarnings({"unchecked", "NullAway"})
    private void refuse(@Nullable Object given) {
        ((Carrier<Object>) result).literal(given);
    }

    private static int bits(Object value) {
        return value instanceof BigInteger integer ? integer.bitLength() : 0;
    }
}
