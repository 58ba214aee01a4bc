package dev.fmc.dsl.source;

import dev.fmc.core.BaseType;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Numerals;
import dev.fmc.core.metering.Budget;
import dev.fmc.dsl.source.grammar.Infix;
import dev.fmc.dsl.source.grammar.Keywords;
import dev.fmc.dsl.source.grammar.Precedence;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one source term or type on one line. */
final class SourceWriter {
    private static final int SHOWN_WHEN_CUT = 200;

    /** A term, in a place that asks for a precedence. */
    private record Part(SourceTerm term, Precedence precedence) {}

    private final boolean unicode;
    private final Budget budget;
    private final StringBuilder text = new StringBuilder();

    private SourceWriter(boolean unicode, Budget budget) {
        this.unicode = unicode;
        this.budget = budget;
    }

    static String text(SourceTerm term, boolean unicode, Budget budget) {
        return new SourceWriter(unicode, budget).text(new Part(term, Precedence.OPEN), term.size());
    }

    static String text(SourceType type, boolean unicode, Budget budget) {
        return new SourceWriter(unicode, budget).text(type, type.size());
    }

    static String describe(SourceTerm term) {
        return describe(new Part(term, Precedence.OPEN), term.size());
    }

    static String describe(SourceType type) {
        return describe(type, type.size());
    }

    /** The text for {@code toString}: all of it, or its start and the limit that was reached. */
    private static String describe(Object root, long size) {
        try {
            return new SourceWriter(false, Budget.uninterruptible(Limits.defaults())).text(root, size);
        } catch (Budget.Exhausted exhausted) {
            return start(root) + "... (cut short: " + exhausted.reason().message() + " and use a SourcePrinter)";
        }
    }

    private static String start(Object root) {
        Limits limits = Limits.defaults().withTextLength(SHOWN_WHEN_CUT);
        SourceWriter writer = new SourceWriter(false, Budget.uninterruptible(limits));
        try {
            return writer.text(root, 0);
        } catch (Budget.Exhausted cut) {
            return writer.text.toString();
        }
    }

    /** Writes a piece: a text as it is, a {@link Part} or a type as the pieces that it consists of. */
    private String text(Object root, long leastLength) {
        budget.check(Limit.TEXT_LENGTH, leastLength);
        Deque<Object> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            budget.spend(2);
            Object piece = pending.pop();
            if (piece instanceof String token) {
                budget.check(Limit.TEXT_LENGTH, (long) text.length() + token.length());
                text.append(token);
            } else {
                List<?> pieces = piece instanceof Part part ? pieces(part) : pieces((SourceType) piece);
                for (int i = pieces.size() - 1; i >= 0; i--) {
                    pending.push(pieces.get(i));
                }
            }
        }
        return text.toString();
    }

    private List<?> pieces(Part part) {
        SourceTerm term = part.term;
        Infix infix = infix(term);
        if (!(infix != null ? infix.precedence : precedence(term)).fits(part.precedence)) {
            return List.of("(", new Part(term, Precedence.OPEN), ")");
        } else if (infix != null) {
            String symbol = infix.spelling(unicode);
            return List.of(at(term, 0, infix.precedence), " ", symbol, " ", at(term, 1, infix.precedence.tighter()));
        }
        // An open construct before a keyword or a semicolon needs no parentheses, but is easier to read with them.
        return switch (term.construct()) {
            case VARIABLE -> List.of(Keywords.spell(term.name()));
            case LAMBDA -> List.of(unicode ? "λ" : "\\", Keywords.spell(term.name()), ". ", last(term));
            case APPLICATION -> List.of(at(term, 0, Precedence.APPLICATION), " ", at(term, 1, Precedence.ATOM));
            case LET ->
                List.of("let ", Keywords.spell(term.name()), " = ", at(term, 0, Precedence.OPEN), " in ", last(term));
            case VALUE -> List.of(literal(term.value()));
            case OPERATION, SUM -> isNegation(term) ? List.of("not ", at(term, 0, Precedence.NOT)) : call(term);
            case IF ->
                List.of(
                        "if ",
                        at(term, 0, Precedence.SUM),
                        " then ",
                        at(term, 1, Precedence.SUM),
                        " else ",
                        last(term));
            case READ -> List.of("read");
            case WRITE -> List.of("write ", at(term, 0, Precedence.SUM), "; ", last(term));
            case ASSIGN -> List.of(cell(term), " := ", at(term, 0, Precedence.SUM), "; ", last(term));
            case LOOKUP -> List.of("!", cell(term));
        };
    }

    private static @Nullable Infix infix(SourceTerm term) {
        return switch (term.construct()) {
            case SUM -> term.location().equals(Location.RND) ? Infix.PROBABILISTIC : Infix.NONDETERMINISTIC;
            case OPERATION -> Infix.of(term.operator());
            case VARIABLE, LAMBDA, APPLICATION, LET, VALUE, IF, READ, WRITE, ASSIGN, LOOKUP -> null;
        };
    }

    /** The precedence of a term that is not infix. A negative argument needs parentheses, as {@code f -1} subtracts. */
    private static Precedence precedence(SourceTerm term) {
        return switch (term.construct()) {
            case LAMBDA, LET, IF, WRITE, ASSIGN -> Precedence.OPEN;
            case APPLICATION -> Precedence.APPLICATION;
            case VALUE ->
                term.value().value() instanceof BigInteger n && n.signum() < 0
                        ? Precedence.APPLICATION
                        : Precedence.ATOM;
            case OPERATION, SUM -> isNegation(term) ? Precedence.NOT : Precedence.ATOM;
            case VARIABLE, READ, LOOKUP -> Precedence.ATOM;
        };
    }

    private static boolean isNegation(SourceTerm operation) {
        return operation.operator().equals(Operator.NOT);
    }

    private static List<?> call(SourceTerm operation) {
        List<Object> pieces = new ArrayList<>(List.of("@", operation.operator().name(), "("));
        for (int i = 0; i < operation.parts().size(); i++) {
            pieces.add(i == 0 ? "" : ", ");
            pieces.add(at(operation, i, Precedence.OPEN));
        }
        pieces.add(")");
        return pieces;
    }

    private String literal(Literal literal) {
        if (literal.value() instanceof BigInteger integer) {
            budget.spend(Numerals.writingCost(integer));
        }
        return literal.type().equals(Type.Z) || literal.type().equals(Type.B) ? literal.toString() : "@" + literal;
    }

    private static String cell(SourceTerm term) {
        return Keywords.spell(term.location().name());
    }

    private static Part at(SourceTerm term, int index, Precedence precedence) {
        return new Part(term.part(index), precedence);
    }

    private static Part last(SourceTerm term) {
        return at(term, term.parts().size() - 1, Precedence.OPEN);
    }

    private List<?> pieces(SourceType type) {
        if (!type.isFunction()) {
            return List.of(
                    type.base().map(BaseType::name).map(Keywords::spellType).getOrElse("o"));
        }
        SourceType argument = type.domain().get();
        SourceType result = type.codomain().get();
        String arrow = unicode ? " → " : " -> ";
        return argument.isFunction() ? List.of("(", argument, ")", arrow, result) : List.of(argument, arrow, result);
    }
}
