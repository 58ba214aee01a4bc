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
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.ParsedTerm;
import dev.fmc.core.nameless.Scope;
import io.vavr.control.Option;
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
 * <p>The body of a definition refuses three slips that a term alone must go on reading: a {@code *} beside a dot, a blank
 * before the location of a push, and a literal before a dot.
 */
public final class TermParser {
    private static final String ARROW_HINT = ": an arrow in an annotation needs parentheses, as in <f:(Z > Z)>";

    private final Cursor in;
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

    private TermParser(Cursor in, Signature signature, @Nullable Map<String, Integer> uses) {
        this.in = in;
        this.signature = signature;
        this.uses = uses;
        this.types = new TypeParser(in);
        this.out = new Assembler(in.budget());
    }

    /** A term that is the whole text. */
    public static Term term(Cursor in, Signature signature) {
        return new ParsedTerm(new TermParser(in, signature, null).sequence("the end of the text"));
    }

    /** The body of a definition, up to the next keyword. Notes the offset at which each free variable is first used. */
    public static Node body(Cursor in, Signature signature, Map<String, Integer> uses) {
        return new TermParser(in, signature, uses).sequence("the next definition");
    }

    private Node sequence(String end) {
        marks.push(0);
        do {
            openGroups();
            action();
            closeGroups();
        } while (separator());
        if (!closers.isEmpty() || !(in.peek() == Cursor.END || in.atKeyword())) {
            throw in.expected("'.', ';' or " + (closers.isEmpty() ? end : "'" + (char) closers.peek() + "'"));
        }
        return out.finish();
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
        if (!in.atName()) {
            return Location.MAIN;
        }
        refuseInBody(!in.isAdjacent(), in.offset(), "a dot before a call, or no blank before a location");
        Location location = location(in.name());
        if (atPop()) {
            throw in.expected(
                    "a dot, since [N]a<x> could mean two things: [N]a.<x> pushes on a, and [N].a<x> pops from a");
        }
        return location;
    }

    private void action() {
        int start = in.offset();
        if (in.accept("*") || in.accept("⋆")) {
            refuseInBody(afterDot || in.peek() == '.', start, "an action: * is the empty term, and a product is mul");
            return;
        }
        out.at(in.origin());
        if (atPop()) {
            pop(Location.MAIN);
        } else if (in.atInteger()) {
            constant(Literal.of(in.integer()));
        } else if (in.atName()) {
            named(start);
        } else {
            constant(ConstantReader.symbolic(in, signature));
        }
    }

    private void constant(Constant constant) {
        refuseInBody(
                constant instanceof Literal && in.peek() == '.',
                in.offset(),
                "no dot after a literal, which cannot be run: push it in brackets of its own");
        out.constant(constant);
    }

    private void free(String name, int start) {
        if (uses != null) {
            uses.putIfAbsent(name, start);
        }
        out.free(name);
    }

    private boolean atPop() {
        return in.peek() == '<' || in.peek() == '⟨';
    }

    private void pop(Location location) {
        String closer = in.accept("⟨") ? "⟩" : ">";
        if (closer.equals(">")) {
            in.expect("<");
        }
        boolean binds = !in.acceptWord("_");
        String name = binds ? in.name() : "_";
        Type annotation = in.accept(":") ? types.atom() : null;
        if (!in.accept(closer)) {
            throw in.expected(annotation == null ? "':' or '" + closer + "'" : "'" + closer + "'" + ARROW_HINT);
        }
        if (annotation instanceof BaseType && (in.atName() || in.peek() == '>' || in.peek() == '(')) {
            throw in.expected("'.'" + ARROW_HINT);
        }
        int level = out.pop(location, name, annotation);
        if (binds) {
            scope.bind(name, level);
        }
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
        } else {
            Option<Constant> constant = quoted ? Option.none() : signature.constant(name);
            constant.peek(this::constant).onEmpty(() -> free(name, start));
        }
    }

    private Location location(String name) {
        return locations.computeIfAbsent(name, Location::of);
    }
}
