package dev.fmc.dsl.source.grammar;

import dev.fmc.core.Carrier;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.lexical.ConstantReader;
import dev.fmc.core.lexical.Cursor;
import dev.fmc.core.lexical.Hints;
import dev.fmc.core.nameless.Origin;
import dev.fmc.dsl.source.SourceTerm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source term by precedence climbing, with its stack on the heap. A method that gives null has met a construct
 * that needs a part, and has left a {@link Hole} for it.
 */
public final class SourceTermReader {
    /**
     * The work charged for reading or encoding a construct that has parts. It admits a million of them by default, and
     * no more than fit a heap of 512 MB together with their encoding.
     */
    public static final int CONSTRUCT_COST = 64;

    /** None of these can follow a term. */
    private static final Hints AFTER_TERM = Hints.COMMENTS
            .with("division is div", "/", "÷")
            .with("the remainder is mod", "%")
            .with("equality is ==, and an assignment is :=", "=")
            .with("inequality is !=", "/=", "<>")
            .with("conjunction is and", "&")
            .with("disjunction is or", "||")
            .with("a product is *, and a function is \\x. M", ".");

    private static final String OPERAND_STARTS = "(\\!@\"⊤⊥0123456789";

    private interface Continuation {
        @Nullable
        SourceTerm resume(SourceTerm part);
    }

    /** A place for a part whose infix constructs all fit the precedence. */
    private record Hole(Precedence precedence, Continuation continuation) {}

    private final Cursor in;
    private final Signature signature;
    private final Deque<Hole> holes = new ArrayDeque<>();
    /** What counts towards the size limit: constructs, the digits of literals, and open parentheses. */
    private long held;

    public SourceTermReader(Cursor in, Signature signature) {
        this.in = in;
        this.signature = signature;
    }

    public SourceTerm term() {
        SourceTerm current = null;
        while (true) {
            if (current == null) {
                current = operand();
            } else if (extend(current, holes.isEmpty() ? Precedence.OPEN : holes.element().precedence)) {
                current = null;
            } else if (holes.isEmpty()) {
                return current;
            } else {
                current = holes.pop().continuation.resume(current);
            }
        }
    }

    /** Makes a term the left part of an infix construct or an application, if one follows that fits the precedence. */
    private boolean extend(SourceTerm left, Precedence precedence) {
        Infix infix = Infix.at(in);
        if (infix == null ? !atOperand() : in.at("||") || in.at("<>")) {
            refuseHabits();
            return false;
        } else if (!(infix == null ? Precedence.APPLICATION : infix.precedence).fits(precedence)) {
            return false;
        }
        Origin place = in.origin();
        hold();
        chargeConstruct();
        if (infix == null) {
            await(Precedence.ATOM, argument -> placed(left.apply(argument), place));
            return true;
        }
        if (infix.operator != null) {
            requireKnown(infix.operator, in.offset());
        }
        if (infix.negates()) {
            requireKnown(Operator.NOT, in.offset());
            hold();
            chargeConstruct();
        }
        infix.take(in);
        await(infix.precedence.tighter(), right -> {
            SourceTerm joined = infix.join(left, right);
            return placed(infix.negates() ? SourceTerm.operation(Operator.NOT, joined) : joined, place);
        });
        return true;
    }

    private void refuseHabits() {
        if ("/÷%=<&|.".indexOf(in.peek()) >= 0) {
            String hint = Hints.atFraction(in) ? ": an integer has no fraction" : AFTER_TERM.at(in, in.offset());
            throw in.expected("an operator" + hint);
        }
    }

    private static SourceTerm placed(SourceTerm term, Origin place) {
        return term.at(place.line(), place.column());
    }

    private boolean atOperand() {
        return in.atName()
                ? !Keywords.isAt(in, "in") && !Keywords.isAt(in, "then") && !Keywords.isAt(in, "else")
                : OPERAND_STARTS.indexOf(in.peek()) >= 0;
    }

    private @Nullable SourceTerm operand() {
        int start = in.offset();
        hold();
        if (in.accept("(")) {
            return awaitBefore(")", inner -> {
                held--;
                return inner;
            });
        } else if (in.accept("\\") || in.accept("λ")) {
            return lambda();
        }
        Origin place = in.origin();
        if (opens("let")) {
            String variable = Keywords.name(in, "a variable");
            in.expect("=");
            return awaitBefore("in", value -> awaitLast(place, body -> SourceTerm.let(variable, value, body)));
        } else if (opens("if")) {
            return awaitBefore("then", condition -> branches(condition, place));
        } else if (opens("write")) {
            return awaitBefore(";", value -> awaitLast(place, rest -> SourceTerm.write(value, rest)));
        } else if (opens("not") || opens("¬")) {
            requireKnown(Operator.NOT, start);
            return await(Precedence.NOT, operand -> placed(SourceTerm.operation(Operator.NOT, operand), place));
        } else if (!in.atInteger() && opens("-")) {
            return negation(start, place);
        } else if (in.acceptWord("read")) {
            return placed(SourceTerm.read(), place);
        } else if (in.accept("!")) {
            int cellStart = in.offset();
            String name = Keywords.name(in, in.peek() == '(' ? "a cell: negation is not" : "a cell");
            return placed(SourceTerm.lookup(cell(name, cellStart)), place);
        } else if (in.accept("@")) {
            return hostConstant(place);
        }
        Literal literal = literal();
        return literal != null ? placed(SourceTerm.literal(literal), place) : variableOrAssignment(start, place);
    }

    private @Nullable SourceTerm lambda() {
        String what = "a variable";
        do {
            chargeConstruct();
            Origin place = in.origin();
            String variable = Keywords.name(in, what);
            awaitLast(place, body -> SourceTerm.lambda(variable, body));
            what = "'.' or another variable";
            hold();
        } while (!in.accept("."));
        held--;
        return null;
    }

    private @Nullable SourceTerm branches(SourceTerm condition, Origin place) {
        return awaitBefore(
                "else",
                whenTrue -> awaitLast(place, whenFalse -> SourceTerm.ifThenElse(condition, whenTrue, whenFalse)));
    }

    /** Binds as tightly as the sign of a numeral, so that {@code -x div 2} agrees with {@code -7 div 2}. */
    private @Nullable SourceTerm negation(int start, Origin place) {
        int doubled =
                in.text().startsWith("--", start) ? start : in.text().startsWith("--", start - 1) ? start - 1 : -1;
        if (doubled >= 0) {
            throw in.expectedAt(doubled, "a blank between two minus signs" + Hints.COMMENTS.at(in, doubled));
        }
        requireKnown(Operator.SUB, start);
        hold();
        return await(
                Precedence.APPLICATION,
                operand -> placed(SourceTerm.operation(Operator.SUB, SourceTerm.literal(0), operand), place));
    }

    private @Nullable Literal literal() {
        if (in.atInteger()) {
            hold();
            return Literal.of(in.integer());
        } else if (ConstantReader.atBareText(in, signature)) {
            hold();
            return Carrier.TEXT.literal(in.quoted());
        } else if (in.acceptWord("true") || in.accept("⊤")) {
            return Literal.TRUE;
        }
        return in.acceptWord("false") || in.accept("⊥") ? Literal.FALSE : null;
    }

    private @Nullable SourceTerm variableOrAssignment(int start, Origin place) {
        String name = Keywords.name(in, "a term");
        if (!in.accept(":=") && !in.accept("≔")) {
            return placed(SourceTerm.variable(name), place);
        }
        chargeConstruct();
        Location cell = cell(name, start);
        return awaitBefore(";", value -> awaitLast(place, rest -> SourceTerm.assign(cell, value, rest)));
    }

    private Location cell(String name, int start) {
        Location cell = Location.of(name);
        if (!Keywords.isCell(cell)) {
            throw in.expectedAt(start, "a cell: the encodings reserve in, out, rnd, nd and λ");
        }
        return cell;
    }

    private @Nullable SourceTerm hostConstant(Origin place) {
        int start = in.offset();
        String name = in.atName() ? in.name() : in.symbols();
        if (in.peek() == '"' && in.isAdjacent()) {
            hold();
            return placed(SourceTerm.literal(ConstantReader.hostLiteral(in, signature, name, start)), place);
        }
        Constant constant = signature.constant(name).getOrNull();
        if (constant instanceof Literal literal) {
            return placed(SourceTerm.literal(literal), place);
        } else if (constant instanceof Operator operator && operator.results().size() == 1) {
            chargeConstruct();
            in.expect("(");
            return operands(operator, new ArrayList<>(), place);
        }
        throw in.expectedAt(start, "a literal of the signature, or an operator of it with one result");
    }

    private @Nullable SourceTerm operands(Operator operator, List<SourceTerm> earlier, Origin place) {
        if (earlier.size() == operator.operands().size()) {
            in.expect(")");
            return placed(SourceTerm.operation(operator, earlier.toArray(SourceTerm[]::new)), place);
        }
        if (!earlier.isEmpty()) {
            in.expect(",");
        }
        return await(Precedence.OPEN, operand -> {
            earlier.add(operand);
            return operands(operator, earlier, place);
        });
    }

    private void requireKnown(Operator operator, int start) {
        if (!signature.constant(operator.name()).contains(operator)) {
            throw in.expectedAt(start, "an operator of the signature");
        }
    }

    private @Nullable SourceTerm await(Precedence precedence, Continuation continuation) {
        holes.push(new Hole(precedence, continuation));
        return null;
    }

    /** Awaits the last part of an open construct. */
    private @Nullable SourceTerm awaitLast(Origin place, UnaryOperator<SourceTerm> construct) {
        return await(Precedence.OPEN, part -> placed(construct.apply(part), place));
    }

    private @Nullable SourceTerm awaitBefore(String token, Continuation continuation) {
        return await(Precedence.OPEN, part -> {
            if (!Keywords.isAt(in, token)) {
                throw in.expected("'" + token + "'");
            }
            in.expect(token);
            return continuation.resume(part);
        });
    }

    /** Takes the keyword or sign that starts a construct with parts, if it is next. */
    private boolean opens(String keyword) {
        boolean next = Keywords.isAt(in, keyword) && in.accept(keyword);
        if (next) {
            chargeConstruct();
        }
        return next;
    }

    private void chargeConstruct() {
        in.budget().spend(CONSTRUCT_COST);
    }

    private void hold() {
        in.budget().checkSize(++held);
    }
}
