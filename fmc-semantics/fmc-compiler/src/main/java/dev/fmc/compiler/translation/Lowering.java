package dev.fmc.compiler.translation;

import static dev.fmc.compiler.graph.Expression.ACTIVATION;

import dev.fmc.compiler.graph.Condition;
import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.Helper;
import dev.fmc.compiler.symbolic.Relation;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.Symbol.Atom;
import dev.fmc.compiler.symbolic.Symbol.Register;
import dev.fmc.compiler.symbolic.SymbolicLocals;
import dev.fmc.core.Carrier;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.machine.code.Locals;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/** Writes the code that makes a symbol real, where it is passed to something that cannot see it as a symbol. */
final class Lowering {
    private final ScriptTranslator script;
    private final Strand strand;

    Lowering(ScriptTranslator script, Strand strand) {
        this.script = script;
        this.strand = strand;
    }

    /** The entries on top of the stacks that a memory type describes, as registers of their types hold them. */
    List<Expression> entries(MemoryType type) {
        return strand.state.stacks().topAll(type).map(this::expression).toJavaList();
    }

    Expression expression(Symbol symbol) {
        return Expression.of(atom(symbol));
    }

    /** The symbol as a register of its type holds it. */
    Atom atom(Symbol symbol) {
        return switch (symbol.kind()) {
            case REGISTER, IMMEDIATE -> (Atom) symbol;
            case PINNED -> pinned((Symbol.Pinned) symbol);
            case COMPARISON -> select(Type.B, (Symbol.Comparison) symbol, truth(1), truth(0));
            case SELECTION -> once(symbol, () -> selection((Symbol.Selection) symbol));
            case CLOSURE -> once(symbol, () -> closure((Symbol.VirtualClosure) symbol));
        };
    }

    Symbol.Comparison condition(Symbol truth) {
        return truth instanceof Symbol.Comparison comparison
                ? comparison
                : new Symbol.Comparison(Relation.NE, atom(truth), truth(0));
    }

    Register select(Type type, Symbol.Comparison condition, Symbol then, Symbol otherwise) {
        return strand.assign(
                new Register(type),
                new Expression.Choose(Condition.of(condition), expression(then), expression(otherwise)));
    }

    /** The symbol as one of the machine's values. */
    Expression value(Symbol symbol) {
        if (symbol instanceof Symbol.Pinned pinned && pinned.body() == null) {
            return Expression.of(pinned);
        }
        Expression held = expression(symbol);
        if (Symbol.isLong(symbol.type())) {
            return (symbol.type().equals(Type.Z) ? Helper.BOX_INTEGER : Helper.BOX_TRUTH).of(held);
        }
        Carrier<?> carrier = script.survey.carriers().get(symbol.type());
        return carrier == null ? held : Helper.BOX_HOST.of(ACTIVATION, new Expression.Given(carrier), held);
    }

    /** The machine's environment. It shares the entries that have been built before. */
    Expression locals(SymbolicLocals locals) {
        Deque<SymbolicLocals> missing = new ArrayDeque<>();
        SymbolicLocals at = locals;
        for (; at.depth > 0 && !strand.state.built().containsKey(at); at = at.next) {
            missing.push(at);
        }
        Expression built = at.depth == 0
                ? new Expression.Given(Locals.EMPTY)
                : Expression.of(strand.state.built().get(at).get());
        for (SymbolicLocals entry : missing) {
            Expression below = built;
            built = Expression.of(once(
                    entry,
                    () -> strand.assign(Register.untyped(), Helper.BIND.of(ACTIVATION, below, value(entry.value)))));
        }
        return built;
    }

    private Atom pinned(Symbol.Pinned pinned) {
        if (Symbol.isLong(pinned.type())) {
            throw new Untranslatable(Obstacle.BIG_LITERAL);
        } else if (pinned.body() != null) {
            script.escapes(pinned.body());
        }
        return pinned;
    }

    private Register selection(Symbol.Selection selection) {
        return select(selection.type(), selection.condition, selection.then, selection.otherwise);
    }

    private Register closure(Symbol.VirtualClosure closure) {
        script.escapes(closure.body);
        return strand.assign(
                new Register(closure.type()),
                Helper.CLOSURE.of(ACTIVATION, new Expression.Given(closure.body.code), locals(closure.locals)));
    }

    private Register once(Object virtual, Supplier<Register> builder) {
        return strand.state.built().get(virtual).getOrElse(() -> {
            Register built = builder.get();
            strand.state = strand.state.building(virtual, built);
            return built;
        });
    }

    private static Atom truth(long bit) {
        return new Symbol.Immediate(Type.B, bit);
    }
}
