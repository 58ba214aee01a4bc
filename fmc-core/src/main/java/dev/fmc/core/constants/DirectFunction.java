package dev.fmc.core.constants;

import dev.fmc.core.Carrier;
import dev.fmc.core.Literal;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The function of an operator that a host gave on Java values, which compiled code can call without literals. */
public sealed interface DirectFunction extends Function<Seq<Literal>, Option<Seq<Literal>>> {
    /** Of one operand. */
    record Unary<A, R>(Carrier<A> operand, Carrier<R> result, Function<A, R> function) implements DirectFunction {
        @Override
        public Option<Seq<Literal>> apply(Seq<Literal> in) {
            return operand.valueOf(in.get(0)).map(a -> Vector.of(result.literal(function.apply(a))));
        }
    }

    /** Of two operands, the first on top. */
    record Binary<A, B, R>(Carrier<A> first, Carrier<B> second, Carrier<R> result, BiFunction<A, B, R> function)
            implements DirectFunction {
        @Override
        public Option<Seq<Literal>> apply(Seq<Literal> in) {
            return first.valueOf(in.get(0))
                    .flatMap(a -> second.valueOf(in.get(1)).map(b -> Vector.of(result.literal(function.apply(a, b)))));
        }
    }
}
