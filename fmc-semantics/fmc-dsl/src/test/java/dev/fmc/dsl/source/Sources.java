package dev.fmc.dsl.source;

import dev.fmc.core.Carrier;
import dev.fmc.core.FmcException;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.testing.Terms;
import io.vavr.control.Option;
import java.math.BigInteger;

/** Short ways to write and encode source programs in tests, and a host's constants. */
final class Sources {
    static final Carrier<String> TEXT =
            Carrier.of("Text", String.class, Option::some, text -> text).withWord("empty", "");
    static final Operator JOIN = Operator.binary("++", TEXT, TEXT, TEXT, String::concat);
    static final Operator MAX =
            Operator.binary("max", Carrier.INTEGER, Carrier.INTEGER, Carrier.INTEGER, BigInteger::max);
    static final Operator DROP = Operator.of("drop", Terms.type("Z >"), operands -> Option.none());
    static final SourceParser HOST =
            SourceParser.of(Signature.standard().with(TEXT).with(JOIN, MAX, DROP));

    private Sources() {}

    static SourceTerm source(String text) {
        return SourceParser.standard().term(text).getOrElseThrow(error -> new FmcException(error));
    }

    static SourceType simpleType(String text) {
        return SourceParser.standard().type(text).getOrElseThrow(error -> new FmcException(error));
    }

    static Term byValue(SourceTerm term) {
        return SourceEncoding.callByValue().encode(term).getOrElseThrow(limit -> new FmcException(limit));
    }

    static Term byName(SourceTerm term) {
        return SourceEncoding.callByName().encode(term).getOrElseThrow(limit -> new FmcException(limit));
    }
}
