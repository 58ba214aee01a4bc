package dev.fmc.core.lexical;

import dev.fmc.core.Carrier;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Signature;
import org.jspecify.annotations.Nullable;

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

    /** Whether a constant that is written in symbols may be next. */
    public static boolean atSymbolic(Cursor in) {
        return Names.isSymbol(in.peek()) || wordFor(in.peek()) != null;
    }

    /** A constant that is written in symbols, where a term is expected; so is text that has only its quotes. */
    public static Constant symbolic(Cursor in, Signature signature) {
        return symbolic(in, signature, Hints.OPERATORS);
    }

    /** The same, for a notation with hints of its own. */
    public static Constant symbolic(Cursor in, Signature signature, Hints hints) {
        int start = in.offset();
        if (atBareText(in, signature)) {
            return Carrier.TEXT.literal(in.quoted());
        }
        String word = wordFor(in.peek());
        if (word != null) {
            in.expect(Character.toString(in.peek()));
        }
        String name = word != null ? word : in.symbols();
        return signature
                .constant(name)
                .getOrElseThrow(() -> in.expectedAt(
                        start, (name.isEmpty() ? "a term" : "an operator of the signature") + hints.at(in, start)));
    }

    private static @Nullable String wordFor(int symbol) {
        return switch (symbol) {
            case '⊤' -> "true";
            case '⊥' -> "false";
            case '×' -> "mul";
            case '≤' -> "le";
            case '¬' -> "not";
            case '∧' -> "and";
            case '∨' -> "or";
            default -> null;
        };
    }

    /** Whether {@code "string"} is next, and stands for {@code Text"string"}. */
    public static boolean atBareText(Cursor in, Signature signature) {
        return in.peek() == '"' && signature.carriers().contains(Carrier.TEXT);
    }
}
