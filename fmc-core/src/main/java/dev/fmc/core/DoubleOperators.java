package dev.fmc.core;

import static dev.fmc.core.Carrier.BOOLEAN;
import static dev.fmc.core.Carrier.DOUBLE;
import static dev.fmc.core.Carrier.INTEGER;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The operators on doubles in {@link Signature#extended()}: IEEE 754, with the same results on every platform. */
final class DoubleOperators {
    private DoubleOperators() {}

    static Seq<Operator> all() {
        return Vector.of(
                binary("fadd", DOUBLE, Double::sum),
                binary("fsub", DOUBLE, (a, b) -> a - b),
                binary("fmul", DOUBLE, (a, b) -> a * b),
                binary("fdiv", DOUBLE, (a, b) -> a / b),
                binary("fpow", DOUBLE, StrictMath::pow),
                unary("fneg", a -> -a),
                unary("fabs", Math::abs),
                unary("fsqrt", Math::sqrt),
                unary("ffloor", Math::floor),
                unary("fexp", StrictMath::exp),
                unary("flog", StrictMath::log),
                unary("fsin", StrictMath::sin),
                unary("fcos", StrictMath::cos),
                binary("feq", BOOLEAN, (a, b) -> a.doubleValue() == b.doubleValue()),
                binary("flt", BOOLEAN, (a, b) -> a < b),
                binary("fle", BOOLEAN, (a, b) -> a <= b),
                Operator.unary("intToDouble", INTEGER, DOUBLE, BigInteger::doubleValue)
                        .total(),
                Operator.of(
                        "doubleToInt",
                        Arrow.empty().pops(DOUBLE.type()).pushes(Type.Z),
                        operands -> DOUBLE.valueOf(operands.head()).flatMap(DoubleOperators::truncate)));
    }

    private static Operator unary(String name, Function<Double, Double> function) {
        return Operator.unary(name, DOUBLE, DOUBLE, function).total();
    }

    private static <R> Operator binary(String name, Carrier<R> result, BiFunction<Double, Double, R> function) {
        return Operator.binary(name, DOUBLE, DOUBLE, result, function).total();
    }

    private static Option<Seq<Literal>> truncate(double value) {
        if (Math.abs(value) < 0x1p63) {
            return Option.some(Vector.of(Literal.of((long) value)));
        }
        return Option.when(Double.isFinite(value), () -> Vector.of(Literal.of(new BigDecimal(value).toBigInteger())));
    }
}
