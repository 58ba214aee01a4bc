package dev.fmc.dsl.source.grammar;

import dev.fmc.core.Operator;
import dev.fmc.core.lexical.Cursor;
import dev.fmc.dsl.source.SourceTerm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constructs that are written between their two parts. All group to the left. */
public enum Infix {
    PROBABILISTIC("(+)", "⊕", Precedence.SUM, null),
    NONDETERMINISTIC("|", "|", Precedence.SUM, null),
    OR("or", "∨", Precedence.OR, Operator.OR),
    AND("and", "∧", Precedence.AND, Operator.AND),
    EQ("==", "==", Precedence.COMPARISON, Operator.EQ),
    // Before LT, whose text is a prefix of its own.
    LE("<=", "≤", Precedence.COMPARISON, Operator.LE),
    LT("<", "<", Precedence.COMPARISON, Operator.LT),
    ADD("+", "+", Precedence.ADDITION, Operator.ADD),
    SUB("-", "-", Precedence.ADDITION, Operator.SUB),
    MUL("*", "×", Precedence.MULTIPLICATION, Operator.MUL),
    DIV("div", "div", Precedence.MULTIPLICATION, Operator.DIV),
    MOD("mod", "mod", Precedence.MULTIPLICATION, Operator.MOD),
    // These negate an operator above, and are never printed. Swapping the operands instead would swap their effects.
    NE("!=", "≠", Precedence.COMPARISON, Operator.EQ),
    GE(">=", "≥", Precedence.COMPARISON, Operator.LT),
    GT(">", ">", Precedence.COMPARISON, Operator.LE);

    private static final List<Infix> ALL = List.of(values());

    public final Precedence precedence;
    private final String ascii;
    private final String unicode;

    @SuppressWarnings("ImmutableEnumChecker") // Operators are immutable.
    final @Nullable Operator operator;

    Infix(String ascii, String unicode, Precedence precedence, @Nullable Operator operator) {
        this.ascii = ascii;
        this.unicode = unicode;
        this.precedence = precedence;
        this.operator = operator;
    }

    /** The way to write an operator, if that is infix. */
    public static @Nullable Infix of(Operator operator) {
        for (Infix infix : ALL) {
            if (operator.equals(infix.operator)) {
                return infix;
            }
        }
        return null;
    }

    /** The infix that is next in a text, if there is one. It is not taken. */
    static @Nullable Infix at(Cursor in) {
        int next = in.peek();
        for (Infix infix : ALL) {
            if ((next == infix.ascii.charAt(0) && Keywords.isAt(in, infix.ascii))
                    || (next == infix.unicode.charAt(0) && Keywords.isAt(in, infix.unicode))) {
                return infix;
            }
        }
        return null;
    }

    /** A word is printed as a word in either style. */
    public String spelling(boolean inUnicode) {
        return inUnicode && !Character.isLetter(ascii.charAt(0)) ? unicode : ascii;
    }

    void take(Cursor in) {
        if (!in.accept(ascii)) {
            in.expect(unicode);
        }
    }

    boolean negates() {
        return this == NE || this == GE || this == GT;
    }

    /** The construct, before any negation. */
    SourceTerm join(SourceTerm left, SourceTerm right) {
        if (operator != null) {
            return SourceTerm.operation(operator, left, right);
        }
        return this == PROBABILISTIC
                ? SourceTerm.probabilisticSum(left, right)
                : SourceTerm.nondeterministicSum(left, right);
    }
}
