package dev.fmc.dsl;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Carrier;
import dev.fmc.core.Constant;
import dev.fmc.core.Failure;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.Memory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.math.BigInteger;

/** Java values as the arguments and the results of a run. */
final class JavaValues {
    private JavaValues() {}

    /** The memory with these on the main stack, the first on top. */
    static Memory memory(Object[] arguments) {
        return Memory.empty()
                .pushAll(Location.MAIN, Vector.of(arguments).reverse().map(JavaValues::term));
    }

    static Seq<Object> results(Memory memory) {
        return memory.stack(Location.MAIN).map(term -> {
            Literal literal = Node.of(term).asLiteral();
            return literal == null ? term : literal.value();
        });
    }

    static <R> Either<Failure, R> result(Memory memory, Carrier<R> carrier) {
        return memory.stack(Location.MAIN, carrier)
                .flatMap(Seq::singleOption)
                .toEither(() -> new UnexpectedResult(carrier.type(), memory));
    }

    private static Term term(Object value) {
        return requireNonNull(value, "argument") instanceof Term term
                ? term
                : constant(value).toTerm();
    }

    private static Constant constant(Object value) {
        if (value instanceof Constant constant) {
            return constant;
        } else if (value instanceof Long
                || value instanceof Integer
                || value instanceof Short
                || value instanceof Byte) {
            return Literal.of(((Number) value).longValue());
        } else if (value instanceof BigInteger integer) {
            return Literal.of(integer);
        } else if (value instanceof Boolean truth) {
            return Literal.of(truth);
        } else if (value instanceof String text) {
            return Carrier.TEXT.literal(text);
        } else if (value instanceof Double || value instanceof Float) {
            return Carrier.DOUBLE.literal(((Number) value).doubleValue());
        }
        throw new IllegalArgumentException(
                "no base type is known for a " + value.getClass().getName() + "; pass carrier.literal(value)");
    }
}
