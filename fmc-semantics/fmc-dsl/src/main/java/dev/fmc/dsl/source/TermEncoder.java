package dev.fmc.dsl.source;

import static dev.fmc.core.Location.MAIN;

import dev.fmc.core.Conditional;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.nameless.Scope;
import dev.fmc.dsl.source.grammar.SourceTermReader;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Writes the encoding of one source term from front to back. The binders that the encoding adds are never in the scope
 * of names, so they capture nothing.
 */
final class TermEncoder {
    private final boolean byValue;
    private final Assembler out;
    private final Scope<String> scope = new Scope<>();
    /** What is still to be written, first on top. */
    private final Deque<Runnable> pending = new ArrayDeque<>();
    /** That of the innermost construct being written that has one. */
    private @Nullable Origin mark;

    TermEncoder(boolean byValue, Budget budget) {
        this.byValue = byValue;
        this.out = new Assembler(budget);
    }

    Term encode(SourceTerm term) {
        out.budget().checkSize(term.leastActions());
        pending.push(code(term));
        while (!pending.isEmpty()) {
            out.budget().spend(1);
            out.at(mark);
            pending.pop().run();
        }
        return out.finish().toTerm();
    }

    private Runnable code(SourceTerm term) {
        return () -> {
            out.budget().spend(term.parts().isEmpty() ? 1 : SourceTermReader.CONSTRUCT_COST);
            Origin own = term.mark();
            if (own != null) {
                Origin outer = mark;
                pending.push(() -> mark = outer);
                mark = own;
            }
            out.at(mark);
            rule(term).run();
        };
    }

    /** The table of both encodings. They differ in variables, abstraction, application and let. */
    private Runnable rule(SourceTerm term) {
        return switch (term.construct()) {
            case VARIABLE -> byValue ? push(() -> call(term.name())) : () -> call(term.name());
            case LAMBDA -> byValue ? push(bind(term.name(), term.part(0))) : bind(term.name(), term.part(0));
            case APPLICATION ->
                byValue
                        ? steps(code(term.part(1)), code(term.part(0)), () -> force("x"))
                        : steps(push(code(term.part(1))), code(term.part(0)));
            case LET -> steps(byValue ? code(term.part(0)) : push(code(term.part(0))), bind(term.name(), term.part(1)));
            case VALUE -> () -> pushLiteral(term.value());
            case OPERATION -> () -> operate(term);
            case IF -> steps(code(term.part(0)), () -> choose(MAIN, term.part(2), term.part(1)));
            case READ -> () -> move(Location.IN, MAIN);
            case WRITE -> steps(code(term.part(0)), () -> move(MAIN, Location.OUT), code(term.part(1)));
            case ASSIGN -> steps(code(term.part(0)), () -> set(term.location()), code(term.part(1)));
            case LOOKUP -> () -> get(term.location());
            case SUM -> () -> choose(term.location(), term.part(0), term.part(1));
        };
    }

    private Runnable steps(Runnable... steps) {
        return () -> {
            for (int i = steps.length - 1; i >= 0; i--) {
                pending.push(steps[i]);
            }
        };
    }

    /** {@code [argument]}. */
    private Runnable push(Runnable argument) {
        return steps(out::open, argument, () -> out.close(MAIN));
    }

    /** {@code <variable>.body}. */
    private Runnable bind(String variable, SourceTerm body) {
        return () -> {
            int mark = scope.mark();
            scope.bind(variable, out.pop(MAIN, variable, null));
            steps(code(body), () -> scope.restore(mark)).run();
        };
    }

    private void call(String variable) {
        Integer level = scope.levelOf(variable);
        if (level == null) {
            out.free(variable);
        } else {
            out.bound(level);
        }
    }

    /** The operands from the last to the first, which ends on top, and then the operator. */
    private void operate(SourceTerm operation) {
        pending.push(() -> out.constant(operation.operator()));
        operation.parts().forEach(operand -> pending.push(code(operand)));
    }

    /** {@code from<x>.[whenFalse].[whenTrue].[x].if.<k>.k}. */
    private void choose(Location from, SourceTerm whenFalse, SourceTerm whenTrue) {
        int x = invent(from, "x");
        pending.push(() -> {
            pushBound(x, MAIN);
            out.at(mark).constant(Conditional.IF);
            force("k");
        });
        pending.push(push(code(whenTrue)));
        pending.push(push(code(whenFalse)));
    }

    /** {@code <name>.name}. */
    private void force(String name) {
        out.bound(invent(MAIN, name));
    }

    /** {@code from<x>.[x]to}. */
    private void move(Location from, Location to) {
        pushBound(invent(from, "x"), to);
    }

    /** {@code <x>.cell<_>.[x]cell}. */
    private void set(Location cell) {
        int x = invent(MAIN, "x");
        invent(cell, "_");
        pushBound(x, cell);
    }

    /** {@code cell<x>.[x]cell.[x]}. */
    private void get(Location cell) {
        int x = invent(cell, "x");
        pushBound(x, cell);
        pushBound(x, MAIN);
    }

    /** Writes a pop that the source does not have. */
    private int invent(Location from, String name) {
        return out.at(generated()).pop(from, name, null);
    }

    private @Nullable Origin generated() {
        return mark == null ? null : mark.asGenerated();
    }

    /** Pushes an invented variable. */
    private void pushBound(int level, Location location) {
        out.at(mark).open();
        out.at(generated()).bound(level);
        out.close(location);
    }

    private void pushLiteral(Literal literal) {
        out.open();
        out.constant(literal);
        out.close(MAIN);
    }
}
