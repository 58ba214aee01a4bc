package dev.fmc.laws;

import dev.fmc.core.Carrier;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.testing.Terms;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigInteger;

/** A host's signature: text, with operators of several shapes. */
final class Hosts {
    static final Carrier<String> TEXT = Carrier.of("Text", String.class, Option::some, text -> text);
    static final Operator LENGTH =
            Operator.unary("length", TEXT, Carrier.INTEGER, text -> BigInteger.valueOf(text.length()));
    static final Operator JOIN = Operator.binary("join", TEXT, TEXT, TEXT, String::concat);
    static final Operator SHOW = Operator.of(
            "show",
            Terms.type("Z > Text B"),
            in -> Option.some(Vector.of(TEXT.literal(in.head().toString()), Literal.TRUE)));
    static final Signature SIGNATURE = Signature.standard().with(TEXT).with(LENGTH, JOIN, SHOW);
    static final Generators GENERATORS =
            Generators.standard().withSignature(SIGNATURE).withLiterals(TEXT.literal(""), TEXT.literal("a \"λ\""));

    private Hosts() {}
}
