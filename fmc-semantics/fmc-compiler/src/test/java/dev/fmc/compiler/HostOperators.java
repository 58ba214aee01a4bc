package dev.fmc.compiler;

import dev.fmc.core.Arrow;
import dev.fmc.core.Carrier;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigInteger;

/** A host's operators of every kind: on Java values and on literals, partial, throwing, and with results beyond long. */
final class HostOperators {
    static final Carrier<String> TEXT = Carrier.TEXT;

    static final Signature SIGNATURE = Signature.extended()
            .with(
                    Operator.unary("square", Carrier.INTEGER, Carrier.INTEGER, n -> n.pow(2)),
                    Operator.binary("quotient", Carrier.INTEGER, Carrier.INTEGER, Carrier.INTEGER, BigInteger::divide),
                    Operator.binary("xor", Carrier.BOOLEAN, Carrier.BOOLEAN, Carrier.BOOLEAN, Boolean::logicalXor),
                    Operator.unary("spell", Carrier.INTEGER, TEXT, n -> n.signum() < 0 ? null : n.toString(36)),
                    Operator.unary("blank", TEXT, Carrier.BOOLEAN, String::isBlank),
                    Operator.of("root", Arrow.empty().pops(Type.Z).pushes(Type.Z, Type.Z), HostOperators::root),
                    Operator.of(
                            "answer", Arrow.empty().pushes(Type.Z), none -> Option.some(Vector.of(Literal.of(42)))));

    private HostOperators() {}

    private static Option<Seq<Literal>> root(Seq<Literal> operands) {
        BigInteger number = (BigInteger) operands.head().value();
        return Option.when(
                number.signum() >= 0, () -> Vector.of(number.sqrtAndRemainder()).map(Literal::of));
    }
}
