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
import dev.fmc.core.nameless.ParsedTerm;
import dev.fmc.core.nameless.Scope;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads terms.
 *
 * <pre>{@code
 * term   = action { ("." | ";") action }
 * action = "*" | name | constant | "[" term "]" [location] | [location] "<" name [":" type] ">" | "(" term ")"
 * }</pre>
 */
public final class TermParser {
    private static final String ARROW_HINT = ": an arrow in an annotation needs parentheses, as in <f:(Z > Z)>";

    private final Cursor in;
    private final Signature signature;
    private final TypeParser types;
    private final Assembler out;
    private final Scope<String> scope = new Scope<>();
    private final Map<String, Location> locations = new HashMap<>();
    private final Ints offsets = new Ints();
    /** For each open bracket or parenthesis, the character that closes it. */
    private final Ints closers = new Ints();
    /** For the whole term and each open group, the scope at its start. */
    private final Ints marks = new Ints();

    public TermParser(Cursor in, Signature signature) {
        this.in = in;
        this.signature = signature;
        this.types = new TypeParser(in);
        this.out = new Assembler(in.budget());
    }

    public Term term() {
        marks.push(0);
        do {
            openGroups();
            action();
            closeGroups();
        } while (separator());
        if (!closers.isEmpty() || in.peek() != Cursor.END) {
            throw in.expected(
                    "'.', ';' or " + (closers.isEmpty() ? "the end of the text" : "'" + (char) closers.peek() + "'"));
        }
        return new ParsedTerm(out.finish(), in.text(), offsets);
    }

    private boolean separator() {
        if (in.accept(";")) {
            scope.restore(marks.peek());
            return true;
        }
        return in.accept(".");
    }

    private void openGroups() {
        while (in.peek() == '[' || in.peek() == '(') {
            int start = in.offset();
            marks.push(scope.mark());
            if (in.accept("[")) {
                offsets.push(start);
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
            return;
        }
        offsets.push(start);
        if (atPop()) {
            pop(Location.MAIN);
        } else if (in.atInteger()) {
            out.constant(Literal.of(in.integer()));
        } else if (in.atName()) {
            named(start);
        } else {
            out.constant(ConstantReader.symbolic(in, signature));
        }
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
            out.constant(ConstantReader.hostLiteral(in, signature, name, start));
        } else if (!quoted && name.equals("_")) {
            throw in.expectedAt(start, "a term: _ binds nothing, so it cannot be used");
        } else if (level != null) {
            out.bound(level);
        } else {
            Option<Constant> constant = quoted ? Option.none() : signature.constant(name);
            constant.peek(out::constant).onEmpty(() -> out.free(name));
        }
    }

    private Location location(String name) {
        return locations.computeIfAbsent(name, Location::of);
    }
}
