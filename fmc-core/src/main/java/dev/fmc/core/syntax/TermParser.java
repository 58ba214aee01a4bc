package dev.fmc.core.syntax;

import dev.fmc.core.BaseType;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Ints;
import dev.fmc.core.lexical.ConstantReader;
import dev.fmc.core.lexical.Cursor;
import dev.fmc.core.lexical.Hints;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.ParsedTerm;
import dev.fmc.core.nameless.Scope;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads terms.
 *
 * <pre>{@code
 * term   = action { ("." | ";") action }
 * action = "*" | name | constant | "[" term "]" [location] | [location] "<" name [":" type] ">" | "(" term ")"
 * }</pre>
 *
 * <p>The body of a definition refuses three slips of which a term alone is only warned: a {@code *} beside a dot, a
 * blank before the location of a push, and a literal before a dot.
 */
public final class TermParser {
    private static final String ARROW_HINT = ": an arrow in an annotation needs parentheses, as in <f:(Z > Z)>";

    private static final String NIL_HINT = "* is the empty term, and a product is mul";
    private static final Hints BEFORE_TERM = Hints.OPERATORS.with(Hints.ABSTRACTION, "\\");
    private static final Hints IN_POP = Hints.NONE.with("a pop takes one variable, as in <x>.<y>", ",");

    private final Cursor in;
    private final Slips slips;
    private final Signature signature;
    private final TypeParser types;
    private final Assembler out;
    private final Scope<String> scope = new Scope<>();
    private final Map<String, Location> locations = new HashMap<>();
    /** In the body of a definition, where each free variable is first used. Null in a term alone. */
    private final @Nullable Map<String, Integer> uses;
    /** For each open bracket or parenthesis, the character that closes it. */
    private final Ints closers = new Ints();
    /** For the whole term and each open group, the scope at its start. */
    private final Ints marks = new Ints();

    /** Whether the last token was a dot. */
    private boolean afterDot;
    /** Whether the last action may have left an operand. */
    private boolean afterOperand;

    private TermParser(Cursor in, Signature signature, Slips slips, @Nullable Map<String, Integer> uses) {
        this.in = in;
        this.slips = slips;
        this.signature = signature;
        this.uses = uses;
        this.types = new TypeParser(in, signature, slips);
        this.out = new Assembler(in.budget());
    }

    /** A term that is the whole text. */
    public static Term term(Cursor in, Signature signature, Slips slips) {
        return new ParsedTerm(new TermParser(in, signature, slips, null).sequence("the end of the text"));
    }

    /** The body of a definition, up to the next keyword. Notes the offset at which each free variable is first used. */
    public static Node body(Cursor in, Signature signature, Slips slips, Map<String, Integer> uses) {
        return new TermParser(in, signature, slips, uses).sequence("the next definition");
    }

    private Node sequence(String end) {
        marks.push(0);
        do {
            openGroups();
            action();
            closeGroups();
        } while (separator());
        if (!closers.isEmpty() || !(in.peek() == Cursor.END || in.atKeyword())) {
            throw in.expected(
                    "'.', ';' or " + (closers.isEmpty() ? end : "'" + (char) closers.peek() + "'") + joinHint());
        }
        return out.finish();
    }

    private String joinHint() {
        if (in.peek() == ',') {
            return ": a push takes one term, as in [1].[2], and an integer has only digits";
        }
        String comment = Hints.COMMENTS.at(in, in.offset());
        boolean action =
                "[(<⟨*⋆".indexOf(in.peek()) >= 0 || in.atName() || in.atInteger() || ConstantReader.atSymbolic(in);
        return comment.isEmpty() && action ? ": a dot stands between actions, as in [3].[4].+" : comment;
    }

    private void refuseInBody(boolean slip, int offset, String expected) {
        if (slip && uses != null) {
            throw in.expectedAt(offset, expected);
        }
    }

    private boolean separator() {
        afterDot = in.accept(".");
        if (!afterDot && in.accept(";")) {
            scope.restore(marks.peek());
            return true;
        }
        return afterDot;
    }

    private void openGroups() {
        while (in.peek() == '[' || in.peek() == '(') {
            afterDot = false;
            out.at(in.origin());
            marks.push(scope.mark());
            if (in.accept("[")) {
                closers.push(']');
                out.open();
            } else {
                in.expect("(");
                closers.push(')');
                in.budget().checkSize(closers.size());
            }
        }
    }

    private void closeGroups() {
        while (!closers.isEmpty() && in.peek() == closers.peek()) {
            scope.restore(marks.pop());
            closers.pop();
            if (in.accept("]")) {
                out.close(pushLocation());
            } else {
                in.expect(")");
            }
        }
    }

    private Location pushLocation() {
        afterOperand = !in.atName();
        if (afterOperand) {
            return Location.MAIN;
        }
        int start = in.offset();
        boolean apart = !in.isAdjacent();
        refuseInBody(apart, start, "a dot before a call, or no blank before a location");
        boolean quoted = in.atQuotedName();
        Location location = location(in.name());
        slips.note(apart && !location.isMain(), start, Hints.LOCATION);
        if (!quoted) {
            slips.pushedTo(location, start, scope);
        }
        if (atPop()) {
            throw in.expected(
                    "a dot, since [N]a<x> could mean two things: [N]a.<x> pushes on a, and [N].a<x> pops from a");
        }
        return location;
    }

    private void action() {
        int start = in.offset();
        boolean star = in.accept("*");
        if (star || in.accept("⋆")) {
            refuseInBody(afterDot || in.peek() == '.', start, "an action: " + NIL_HINT);
            slips.note(star && ((afterDot && afterOperand) || in.peek() == '.'), start, NIL_HINT);
            return;
        }
        out.at(in.origin());
        afterOperand = true;
        if (atPop()) {
            pop(Location.MAIN);
        } else if (in.atInteger()) {
            constant(Literal.of(in.integer()));
            if (in.isAdjacent() && in.atName()) {
                throw in.expected("'.': an integer has only the digits 0 to 9");
            }
        } else if (in.atName()) {
            named(start);
        } else if (!afterDot && !closers.isEmpty() && in.peek() == closers.peek()) {
            throw in.expected("a term: the empty term is *, as in [*]");
        } else {
            constant(ConstantReader.symbolic(in, signature, BEFORE_TERM));
        }
    }

    private void constant(Constant constant) {
        if (constant instanceof Literal && in.peek() == '.') {
            String advice = Hints.atFraction(in) ? Hints.FRACTION : "push it in brackets of its own";
            refuseInBody(true, in.offset(), "no dot after a literal, which cannot be run: " + advice);
            slips.note(true, in.offset(), "this dot runs a literal, on which the machine is stuck: " + advice);
        }
        out.constant(constant);
    }

    private void free(String name, boolean quoted, int start) {
        if (uses != null) {
            uses.putIfAbsent(name, start);
        } else if (!quoted) {
            slips.free(name, start, scope);
        }
        out.free(name);
    }

    private boolean atPop() {
        return in.peek() == '<' || in.peek() == '⟨';
    }

    private void pop(Location location) {
        int start = in.offset();
        String closer = in.accept("⟨") ? "⟩" : ">";
        if (closer.equals(">")) {
            in.expect("<");
        }
        boolean binds = !in.acceptWord("_");
        if (binds && !in.atName() && !in.atKeyword()) {
            throw in.expected(
                    "a name" + (in.at(closer) ? ": a pop that binds nothing is <_>" : Hints.OPERATORS.at(in, start)));
        }
        String name = binds ? in.name() : "_";
        Type annotation = in.accept(":") && !in.acceptWord("_") ? types.atom() : null;
        if (!in.accept(closer)) {
            throw in.expected(
                    annotation == null
                            ? "':' or '" + closer + "'" + IN_POP.at(in, in.offset())
                            : "'" + closer + "'" + ARROW_HINT);
        }
        if (annotation instanceof BaseType && (in.atName() || in.peek() == '>' || in.peek() == '(')) {
            throw in.expected("'.'" + ARROW_HINT);
        }
        int level = out.pop(location, name, annotation);
        if (binds) {
            scope.bind(name, level);
        }
        slips.popped(location, name, level);
        afterOperand = false;
    }

    private void named(int start) {
        boolean quoted = in.atQuotedName();
        String name = in.name();
        Integer level = scope.levelOf(name);
        if (atPop()) {
            pop(location(name));
        } else if (in.peek() == '"' && in.isAdjacent()) {
            constant(ConstantReader.hostLiteral(in, signature, name, start));
        } else if (!quoted && name.equals("_")) {
            throw in.expectedAt(start, "a term: _ binds nothing, so it cannot be used");
        } else if (level != null) {
            out.bound(level);
            slips.used(level);
        } else {
            Constant constant = quoted ? null : signature.constant(name).getOrNull();
            if (constant != null) {
                constant(constant);
            } else {
                free(name, quoted, start);
            }
        }
    }

    private Location location(String name) {
        return locations.computeIfAbsent(name, Location::of);
    }
}
