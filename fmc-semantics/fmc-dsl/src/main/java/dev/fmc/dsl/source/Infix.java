package dev.fmc.dsl.source;

import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.lexical.Cursor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constructs that are written between their two parts. All group to the left. */
enum Infix {
    PROBABILISTIC("(+)", "⊕", Level.SUM, null),
    NONDETERMINISTIC("|", "|", Level.SUM, null),
    OR("or", "or", Level.OR, Operator.OR),
    AND("and", "and", Level.AND, Operator.AND),
    EQ("==", "==", Level.COMPARISON, Operator.EQ),
    // Before LT, whose text is a prefix of its own.
    LE("<=", "≤", Level.COMPARISON, Operator.LE),
    LT("<", "<", Level.COMPARISON, Operator.LT),
    ADD("+", "+", Level.ADDITION, Operator.ADD),
    SUB("-", "-", Level.ADDITION, Operator.SUB),
    MUL("*", "×", Level.MULTIPLICATION, Operator.MUL),
    DIV("div", "div", Level.MULTIPLICATION, Operator.DIV),
    MOD("mod", "mod", Level.MULTIPLICATION, Operator.MOD);

    private static final List<Infix> ALL = List.of(values());

    final String ascii;
    final String unicode;
    final Level level;

    @SuppressWarnings("ImmutableEnumChecker") // Operators are immutable.
    final @Nullable Operator operator;

    Infix(String ascii, String unicode, Level level, @Nullable Operator operator) {
        this.ascii = ascii;
        this.unicode = unicode;
        this.level = level;
        this.operator = operator;
    }

    /** The way to write a term's outermost construct, if that is infix. */
    static @Nullable Infix of(SourceTerm term) {
        if (term.form() == Form.SUM) {
            return term.location().equals(Location.RND) ? PROBABILISTIC : NONDETERMINISTIC;
        }
        if (term.form() == Form.OPERATION) {
            for (Infix infix : ALL) {
                if (term.operator().equals(infix.operator)) {
                    return infix;
                }
            }
        }
        return null;
    }

    /** The infix that is next in a text, if there is one. It is not taken. */
    static @Nullable Infix at(Cursor in) {
        for (Infix infix : ALL) {
            if (Words.isAt(in, infix.ascii) || Words.isAt(in, infix.unicode)) {
                return infix;
            }
        }
        return null;
    }

    SourceTerm join(SourceTerm left, SourceTerm right) {
        if (operator != null) {
            return SourceTerm.operation(operator, left, right);
        }
        return this == PROBABILISTIC
                ? SourceTerm.probabilisticSum(left, right)
                : SourceTerm.nondeterministicSum(left, right);
    }
}
