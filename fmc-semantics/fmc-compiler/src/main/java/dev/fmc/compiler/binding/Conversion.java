package dev.fmc.compiler.binding;

import static java.util.Objects.requireNonNull;

import dev.fmc.compiler.UnfitResult;
import dev.fmc.compiler.runtime.Boxing;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.core.Carrier;
import dev.fmc.core.FmcException;
import dev.fmc.core.Literal;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * How a parameter or the result of a Java method stands for an entry of a base type. The methods that take or give a long
 * are for {@code Z} and {@code B} alone.
 */
record Conversion(Carrier<?> carrier, Class<?> java) {
    /** Null if the class cannot stand for the type. A class above the carrier's, as erased generics give, can. */
    static @Nullable Conversion of(@Nullable Carrier<?> carrier, Class<?> java) {
        Class<?> boxed = MethodType.methodType(java).wrap().returnType();
        boolean matches = carrier != null
                && (boxed.isAssignableFrom(carrier.valueClass())
                        || (carrier.type().equals(Type.Z) && boxed == Long.class));
        return carrier != null && matches ? new Conversion(carrier, java) : null;
    }

    boolean isLong() {
        return Symbol.isLong(carrier.type());
    }

    /** Whether a register can hold this argument. */
    boolean fits(@Nullable Object argument) {
        if (carrier.type().equals(Type.Z)) {
            return isSmall(argument) || (argument instanceof BigInteger big && big.bitLength() < Long.SIZE);
        }
        return carrier.valueClass().isInstance(argument);
    }

    static long toLong(Object argument) {
        return argument instanceof Boolean truth ? fromTruth(truth) : ((Number) argument).longValue();
    }

    static long fromTruth(boolean truth) {
        return truth ? 1 : 0;
    }

    static boolean toTruth(long bit) {
        return bit != 0;
    }

    /** The literal for any argument. */
    Term term(Object argument) {
        if (carrier.type().equals(Type.Z) && isSmall(argument)) {
            return Literal.of(toLong(argument)).toTerm();
        }
        return literal(carrier, requireNonNull(argument, "argument")).toTerm();
    }

    /** The result for a literal, boxed. */
    Object result(Term term) {
        Object value = carrier.valueOf(term).getOrNull();
        if (value instanceof BigInteger integer && (java == long.class || java == Long.class)) {
            value = integer.bitLength() < Long.SIZE ? integer.longValue() : null;
        }
        if (value == null) {
            throw new FmcException(new UnfitResult(term, java));
        }
        return value;
    }

    /** The result for what a register of objects holds. */
    Object fromRegister(Object held) {
        Object value = Boxing.javaValue(carrier, held);
        return value != null ? value : result(Boxing.term(held));
    }

    private static boolean isSmall(@Nullable Object argument) {
        return argument instanceof Long || argument instanceof Integer;
    }

    private static <T> Literal literal(Carrier<T> carrier, Object argument) {
        if (!carrier.valueClass().isInstance(argument)) {
            throw new IllegalArgumentException("a " + argument.getClass().getName() + " is not a " + carrier.type());
        }
        return carrier.literal(carrier.valueClass().cast(argument));
    }
}
