package dev.fmc.core.lexical;

import dev.fmc.core.Carrier;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Signature;

/** Reads the constants that every notation spells alike. */
public final class ConstantReader {
    private ConstantReader() {}

    /** The string of {@code Type"string"}, after the type's name, which began at {@code start}. */
    public static Literal hostLiteral(Cursor in, Signature signature, String type, int start) {
        Carrier<?> carrier = signature
                .carriers()
                .find(known -> known.type().name().equals(type))
                .getOrElseThrow(() -> in.expectedAt(start, "a base type of the signature"));
        int quote = in.offset();
        return carrier.read(in.quoted()).getOrElseThrow(() -> in.expectedAt(quote, "a value of the type " + type));
    }

    /** A constant that is written in symbols, where a term is expected. */
    public static Constant symbolic(Cursor in, Signature signature) {
        int start = in.offset();
        if (in.accept("⊤")) {
            return Literal.TRUE;
        } else if (in.accept("⊥")) {
            return Literal.FALSE;
        }
        String name = in.accept("×") ? "mul" : in.symbols();
        return signature
                .constant(name)
                .getOrElseThrow(() -> in.expectedAt(start, name.isEmpty() ? "a term" : "an operator of the signature"));
    }
}
