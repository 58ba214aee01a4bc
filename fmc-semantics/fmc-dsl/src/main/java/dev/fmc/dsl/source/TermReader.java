package dev.fmc.dsl.source;

import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.lexical.ConstantReader;
import dev.fmc.core.lexical.Cursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source term by precedence climbing, with its stack on the heap. A method that gives null has met a construct
 * that needs a part, and has left a {@link Hole} for it.
 */
final class TermReader {
    private static final String OPERAND_STARTS = "(\\!@⊤⊥0123456789";

    private interface Continuation {
        @Nullable
        SourceTerm resume(SourceTerm part);
    }

    /** A place for a part whose infix constructs all fit the level. */
    private record Hole(Level level, Continuation continuation) {}

    private final Cursor in;
    private final Signature signature;
    private final Deque<Hole> holes = new ArrayDeque<>();
    /** What counts towards the size limit: constructs, the digits of literals, and open parentheses. */
    private long held;

    TermReader(Cursor in, Signature signature) {
        this.in = in;
        this.signature = signature;
    }

    SourceTerm term() {
        SourceTerm current = null;
        while (true) {
            if (current == null) {
                current = operand();
            } else if (extend(current, holes.isEmpty() ? Level.OPEN : holes.element().level)) {
                current = null;
            } else if (holes.isEmpty()) {
                return current;
            } else {
                current = holes.pop().continuation.resume(current);
            }
        }
    }

    /** Makes a term the left part of an infix construct or an application, if one follows that fits the level. */
    private boolean extend(SourceTerm left, Level level) {
        Infix infix = Infix.at(in);
        if (infix == null ? !(Level.APPLICATION.fits(level) && atOperand()) : !infix.level.fits(level)) {
            return false;
        }
        hold();
        chargeConstruct();
        if (infix == null) {
            await(Level.ATOM, left::apply);
            return true;
        }
        if (infix.operator != null) {
            requireKnown(infix.operator, in.offset());
        }
        if (!in.accept(infix.ascii)) {
            in.expect(infix.unicode);
        }
        await(infix.level.tighter(), right -> infix.join(left, right));
        return true;
    }

    private boolean atOperand() {
        return in.atName()
                ? !Words.isAt(in, "in") && !Words.isAt(in, "then") && !Words.isAt(in, "else")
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
        } else if (opens("let")) {
            String variable = Words.name(in, "a variable");
            in.expect("=");
            return awaitBefore("in", value -> await(Level.OPEN, body -> SourceTerm.let(variable, value, body)));
        } else if (opens("if")) {
            return awaitBefore("then", this::branches);
        } else if (opens("write")) {
            return awaitBefore(";", value -> await(Level.OPEN, rest -> SourceTerm.write(value, rest)));
        } else if (opens("not")) {
            requireKnown(Operator.NOT, start);
            return await(Level.NOT, operand -> SourceTerm.operation(Operator.NOT, operand));
        } else if (in.acceptWord("read")) {
            return SourceTerm.read();
        } else if (in.accept("!")) {
            int cellStart = in.offset();
            return SourceTerm.lookup(cell(Words.name(in, "a cell"), cellStart));
        } else if (in.accept("@")) {
            return hostConstant();
        }
        Literal literal = literal();
        return literal != null ? SourceTerm.literal(literal) : variableOrAssignment(start);
    }

    private @Nullable SourceTerm lambda() {
        String what = "a variable";
        do {
            chargeConstruct();
            String variable = Words.name(in, what);
            await(Level.OPEN, body -> SourceTerm.lambda(variable, body));
            what = "'.' or another variable";
            hold();
        } while (!in.accept("."));
        held--;
        return null;
    }

    private @Nullable SourceTerm branches(SourceTerm condition) {
        return awaitBefore(
                "else",
                whenTrue -> await(Level.OPEN, whenFalse -> SourceTerm.ifThenElse(condition, whenTrue, whenFalse)));
    }

    private @Nullable Literal literal() {
        if (in.atInteger()) {
            hold();
            return Literal.of(in.integer());
        } else if (in.acceptWord("true") || in.accept("⊤")) {
            return Literal.TRUE;
        }
        return in.acceptWord("false") || in.accept("⊥") ? Literal.FALSE : null;
    }

    private @Nullable SourceTerm variableOrAssignment(int start) {
        String name = Words.name(in, "a term");
        if (!in.accept(":=")) {
            return SourceTerm.variable(name);
        }
        chargeConstruct();
        Location cell = cell(name, start);
        return awaitBefore(";", value -> await(Level.OPEN, rest -> SourceTerm.assign(cell, value, rest)));
    }

    private Location cell(String name, int start) {
        Location cell = Location.of(name);
        if (!SourceTerm.isCell(cell)) {
            throw in.expectedAt(start, "a cell: the encodings reserve in, out, rnd, nd and λ");
        }
        return cell;
    }

    private @Nullable SourceTerm hostConstant() {
        int start = in.offset();
        String name = in.atName() ? in.name() : in.symbols();
        if (in.peek() == '"' && in.isAdjacent()) {
            hold();
            return SourceTerm.literal(ConstantReader.hostLiteral(in, signature, name, start));
        }
        Constant constant = signature.constant(name).getOrNull();
        if (constant instanceof Literal literal) {
            return SourceTerm.literal(literal);
        } else if (constant instanceof Operator operator && operator.results().size() == 1) {
            chargeConstruct();
            in.expect("(");
            return operands(operator, new ArrayList<>());
        }
        throw in.expectedAt(start, "a literal of the signature, or an operator of it with one result");
    }

    private @Nullable SourceTerm operands(Operator operator, List<SourceTerm> earlier) {
        if (earlier.size() == operator.operands().size()) {
            in.expect(")");
            return SourceTerm.operation(operator, earlier.toArray(SourceTerm[]::new));
        }
        if (!earlier.isEmpty()) {
            in.expect(",");
        }
        return await(Level.OPEN, operand -> {
            earlier.add(operand);
            return operands(operator, earlier);
        });
    }

    private void requireKnown(Operator operator, int start) {
        if (!signature.constant(operator.name()).contains(operator)) {
            throw in.expectedAt(start, "an operator of the signature");
        }
    }

    private @Nullable SourceTerm await(Level level, Continuation continuation) {
        holes.push(new Hole(level, continuation));
        return null;
    }

    private @Nullable SourceTerm awaitBefore(String token, Continuation continuation) {
        return await(Level.OPEN, part -> {
            if (!Words.isAt(in, token)) {
                throw in.expected("'" + token + "'");
            }
            in.expect(token);
            return continuation.resume(part);
        });
    }

    /** Takes the keyword that starts a construct with parts, if it is next. */
    private boolean opens(String keyword) {
        boolean next = in.acceptWord(keyword);
        if (next) {
            chargeConstruct();
        }
        return next;
    }

    private void chargeConstruct() {
        in.budget().spend(SourceTerm.CONSTRUCT_COST);
    }

    private void hold() {
        in.budget().checkSize(++held);
    }
}
