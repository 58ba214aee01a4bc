package dev.fmc.ccc.drawing;

import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Printer;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Lines;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** The texts of one diagram, cut to a length that fits, and their widths in its monospace font. */
final class Labels {
    static final int FONT_SIZE = 13;

    private static final int CHARACTER_WIDTH = 8;
    private static final int LONGEST = 32;
    private static final int LARGEST_INTEGER_BITS = 1024;
    /** Hangul Jamo starts here, and after it lie all the scripts and symbols that may be two columns wide. */
    private static final int FIRST_WIDE = 0x1100;

    private final Budget budget;
    private final Map<Type, String> types = new HashMap<>();

    Labels(Budget budget) {
        this.budget = budget;
    }

    /** The label of a wire at the edge of a circuit. */
    String edge(Wire wire) {
        return location(wire.location) + ": " + types.computeIfAbsent(wire.type, Labels::type);
    }

    private static String type(Type type) {
        String text = Printer.ascii().abbreviate(type, LONGEST);
        return type instanceof Arrow && !type.equals(Arrow.empty()) ? "(" + text + ")" : text;
    }

    String literal(Literal literal) {
        if (literal.value() instanceof BigInteger integer && integer.bitLength() > LARGEST_INTEGER_BITS) {
            return "(" + integer.bitLength() + " bits)";
        }
        String text = literal.toString();
        budget.spend(text.length());
        return cut(text);
    }

    static String location(Location location) {
        return name(location.name());
    }

    /** A variable that has the name of a standard constant is quoted, as it is in the text of a term. */
    static String variable(String name) {
        return Signature.standard().constant(name).isDefined() ? Names.quote(name, '`') : name(name);
    }

    private static String name(String name) {
        String start = start(name);
        return Names.spell(start) + (start.length() < name.length() ? "..." : "");
    }

    static String cut(String text) {
        String start = start(text);
        return start.length() < text.length() ? start + "..." : text;
    }

    static int width(String text) {
        return CHARACTER_WIDTH
                * text.codePoints().map(c -> c < FIRST_WIDE ? 1 : 2).sum();
    }

    private static String start(String text) {
        return text.length() <= LONGEST ? text : Lines.start(text, LONGEST);
    }
}
