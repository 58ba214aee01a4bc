package dev.fmc.ccc.lambda;

import dev.fmc.ccc.lambda.LambdaPattern.Binder;
import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Limit;
import dev.fmc.core.Literal;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.lexical.Numerals;
import dev.fmc.core.metering.Budget;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Writes one judgement, term, pattern or type as text, with no more parentheses than it needs. */
final class LambdaWriter {
    /** The rest of a list. A piece is one of these, a string, or anything that can be written. */
    private record Separated(Iterator<?> items, String separator, boolean factors) {}

    final StringBuilder text = new StringBuilder();

    private final boolean unicode;
    private final Signature signature;
    private final Budget budget;
    /** Whether only the whole text is of use, so that a part too large to fit is refused before it is begun. */
    private final boolean whole;

    private final Deque<Object> pending = new ArrayDeque<>();
    /** The names of the host's constants that were written, and that the signature lacks. */
    private final Set<String> constants = new HashSet<>();

    LambdaWriter(boolean unicode, Signature signature, Budget budget, boolean whole) {
        this.whole = whole;
        this.unicode = unicode;
        this.signature = signature;
        this.budget = budget;
    }

    String write(Object root) {
        writeOnce(root);
        if (!constants.isEmpty()) {
            // Only now is it known which variables would read as one of these.
            text.setLength(0);
            writeOnce(root);
        }
        return text.toString();
    }

    private void writeOnce(Object root) {
        pending.push(root);
        while (!pending.isEmpty()) {
            budget.spend(1);
            expand(pending.pop());
        }
    }

    private void expand(Object piece) {
        if (piece instanceof String string) {
            budget.check(Limit.TEXT_LENGTH, text.append(string).length());
        } else if (piece instanceof Separated list) {
            next(list);
        } else if (piece instanceof LambdaTerm term) {
            admit(term.size());
            term(term);
        } else if (piece instanceof LambdaPattern pattern) {
            bracket(pattern.binders.size() != 1, commas(pattern.binders));
        } else if (piece instanceof Binder binder) {
            String name = binder.name().equals(LambdaPattern.WILDCARD) ? binder.name() : variable(binder.name());
            then(binder.type() == null ? new Object[] {name} : new Object[] {name + ": ", binder.type()});
        } else if (piece instanceof LambdaType type) {
            admit(type.toFmc().size());
            boolean several = type.entries().size() > 1;
            bracket(
                    type.entries().isEmpty(),
                    new Separated(type.entries().iterator(), unicode ? " × " : " * ", several));
        } else if (piece instanceof Type factor) {
            factor(factor);
        } else if (piece instanceof LambdaJudgement judgement) {
            List<Binder> context = judgement.context().binders;
            String turnstile = (context.isEmpty() ? "" : " ") + (unicode ? "⊢ " : "|- ");
            then(commas(context), turnstile, judgement.term(), " : ", judgement.type());
        } else {
            throw new AssertionError(piece.getClass());
        }
    }

    private void admit(long nodes) {
        if (whole) {
            budget.check(Limit.TEXT_LENGTH, nodes);
        }
    }

    private void next(Separated list) {
        if (list.items().hasNext()) {
            Object item = list.items().next();
            if (list.items().hasNext()) {
                then(list.separator(), list);
            }
            bracket(list.factors() && item instanceof Arrow, item);
        }
    }

    private void term(LambdaTerm term) {
        if (term instanceof LambdaTerm.Variable variable) {
            then(variable(variable.name()));
        } else if (term instanceof LambdaTerm.Const constant) {
            if (constant.value() instanceof Literal literal) {
                Primitives.admit(literal, budget);
                budget.spend(literal.value() instanceof BigInteger integer ? Numerals.writingCost(integer) : 0);
            }
            String name = constant.value().toString();
            boolean word = Names.isPlain(name);
            if (word && signature.constant(name).isEmpty()) {
                constants.add(name);
            }
            bracket(word && LambdaGrammar.isReserved(name), name);
        } else if (term instanceof LambdaTerm.Application call) {
            bracket(binds(call.argument()) || call.argument() instanceof LambdaTerm.Application, call.argument());
            then(" ");
            bracket(binds(call.function()), call.function());
        } else if (term instanceof LambdaTerm.Abstraction lambda) {
            then(unicode ? "λ" : "\\", lambda.pattern(), ". ", lambda.body());
        } else if (term instanceof LambdaTerm.Let let) {
            then("let ", let.pattern(), " = ", let.value(), " in ", let.body());
        } else if (term instanceof LambdaTerm.Tuple tuple) {
            bracket(true, commas(tuple.parts));
        } else {
            throw new AssertionError(term.getClass());
        }
    }

    private void factor(Type type) {
        if (type instanceof Arrow arrow) {
            LambdaType domain = new LambdaType(arrow.inputs());
            then(unicode ? " → " : " -> ", new LambdaType(arrow.outputs()));
            bracket(domain.entries().size() == 1 && domain.entries().head() instanceof Arrow, domain);
        } else if (type instanceof BaseType base) {
            String name = base.name();
            String symbol = name.equals("Z") ? "ℤ" : name.equals("B") ? "𝔹" : name;
            boolean quoted = LambdaTypeGrammar.SYMBOLS.containsKey(name);
            then(quoted ? Names.quote(name, '`') : Names.spell(unicode ? symbol : name));
        }
    }

    private String variable(String name) {
        boolean quoted = LambdaGrammar.isReserved(name)
                || constants.contains(name)
                || signature.constant(name).isDefined();
        return quoted ? Names.quote(name, '`') : Names.spell(name);
    }

    private static boolean binds(LambdaTerm term) {
        return term instanceof LambdaTerm.Abstraction || term instanceof LambdaTerm.Let;
    }

    private static Separated commas(List<?> items) {
        return new Separated(items.iterator(), ", ", false);
    }

    private void bracket(boolean needed, Object piece) {
        then(needed ? new Object[] {"(", piece, ")"} : new Object[] {piece});
    }

    /** Puts these pieces, in order, before all that are pending. */
    private void then(Object... pieces) {
        for (int i = pieces.length - 1; i >= 0; i--) {
            pending.push(pieces[i]);
        }
    }
}
