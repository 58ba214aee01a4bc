package dev.fmc.core;

import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Scope;
import dev.fmc.core.nameless.Substitution;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Turns a chain into a term, by matching each name and each lambda-bound variable with its binder. */
final class Resolver {
    private static final String LAMBDA_NAMES = "xyzuvw";

    /** The end of a phrase: the scope to return to, and the location if the phrase is pushed. */
    private record End(int mark, @Nullable Location push) {}

    private final Assembler out;
    private final Scope<Object> scope = new Scope<>();
    /** Steps and ends, the next on top. */
    private final Deque<Object> pending = new ArrayDeque<>();

    private Resolver(Budget budget) {
        this.out = new Assembler(budget);
    }

    static Term resolve(TermBuilder chain, Budget budget) {
        Resolver resolver = new Resolver(budget);
        resolver.enter(chain, null);
        while (!resolver.pending.isEmpty()) {
            budget.spend(1);
            resolver.perform(resolver.pending.pop());
        }
        return resolver.out.finish().toTerm();
    }

    private void perform(Object next) {
        if (next instanceof Step.Push push) {
            out.open();
            enter(push.argument(), push.location());
        } else if (next instanceof Step.Call call) {
            enter(call.phrase(), null);
        } else if (next instanceof Step.Pop pop) {
            pop(pop);
        } else if (next instanceof Step.Name variable) {
            Option.of(scope.levelOf(variable.name())).peek(out::bound).onEmpty(() -> out.free(variable.name()));
        } else if (next instanceof End end) {
            scope.restore(end.mark());
            if (end.push() != null) {
                out.close(end.push());
            }
        }
    }

    private void pop(Step.Pop pop) {
        if (pop.annotation() != null) {
            out.budget().checkSize(pop.annotation().size());
        }
        int letter = scope.mark() % LAMBDA_NAMES.length();
        String name = pop.key() instanceof String given ? given : LAMBDA_NAMES.substring(letter, letter + 1);
        int level = out.pop(pop.location(), name, pop.annotation());
        if (!name.equals("_")) {
            scope.bind(pop.key(), level);
        }
    }

    private void enter(Phrase phrase, @Nullable Location push) {
        pending.push(new End(scope.mark(), push));
        if (phrase instanceof TermBuilder chain) {
            chain.forEachStepFromLast(pending::push);
        } else if (phrase instanceof Term term) {
            Substitution.write(
                    Substitution.Instance.withFree(Node.of(term), scope.mark() == 0 ? null : this::binderOf), out);
        } else if (phrase instanceof Constant constant) {
            if (constant instanceof Literal literal) {
                Primitives.admit(literal, out.budget());
            }
            out.constant(constant);
        } else {
            Integer level = scope.levelOf(phrase);
            if (level == null) {
                throw new IllegalStateException("a lambda-bound variable is used outside its scope: use it only in the"
                        + " phrase that its lambda returns, and call build() outside the lambda");
            }
            out.bound(level);
        }
    }

    private Substitution.@Nullable Meaning binderOf(String name) {
        Integer level = scope.levelOf(name);
        return level == null ? null : new Substitution.Level(level);
    }
}
