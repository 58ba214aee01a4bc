package dev.fmc.core;

import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.nameless.Scope;
import dev.fmc.core.nameless.Substitution;
import dev.fmc.core.nameless.Walk;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Turns a chain into a term, by matching each name and each lambda-bound variable with its binder. */
final class ChainResolver {
    private static final String LAMBDA_NAMES = "xyzuvw";

    private final Assembler out;
    private final Scope<Object> scope = new Scope<>();
    /** The next on top. */
    private final Deque<ChainLink> pending = new ArrayDeque<>();

    private @Nullable Origin mark;

    private ChainResolver(Budget budget) {
        this.out = new Assembler(budget);
    }

    static Term resolve(TermBuilder chain, Budget budget) {
        ChainResolver resolver = new ChainResolver(budget);
        resolver.enter(chain, null);
        while (!resolver.pending.isEmpty()) {
            budget.spend(1);
            resolver.out.at(resolver.mark);
            resolver.pending.pop().writeWith(resolver);
        }
        return resolver.out.finish().toTerm();
    }

    void mark(Origin origin) {
        mark = origin;
    }

    void call(String name) {
        Option.of(scope.levelOf(name)).peek(out::bound).onEmpty(() -> out.free(name));
    }

    void pop(Location location, Object key, @Nullable Type annotation) {
        if (annotation != null) {
            out.budget().checkSize(annotation.size());
        }
        int letter = scope.mark() % LAMBDA_NAMES.length();
        String name = key instanceof String given ? given : LAMBDA_NAMES.substring(letter, letter + 1);
        int level = out.at(key instanceof String ? mark : generated()).pop(location, name, annotation);
        if (!name.equals("_")) {
            scope.bind(key, level);
        }
    }

    void enter(Phrase phrase, @Nullable Location push) {
        if (push != null) {
            out.open();
        }
        pending.push(new ChainLink.End(scope.mark(), mark, push));
        if (phrase instanceof TermBuilder chain) {
            chain.forEachLinkFromLast(pending::push);
        } else if (phrase instanceof Term term) {
            Node node = mark == null ? Node.of(term) : marked(Node.of(term));
            Substitution.write(Substitution.Instance.withFree(node, scope.mark() == 0 ? null : this::binderOf), out);
        } else if (phrase instanceof Constant constant) {
            if (constant instanceof Literal literal) {
                Primitives.admit(literal, out.budget());
            }
            out.constant(constant);
        } else if (phrase instanceof Variable variable) {
            out.at(generated()).bound(levelOf(variable));
        } else {
            throw new AssertionError("no case for " + phrase.getClass());
        }
    }

    void leave(ChainLink.End end) {
        scope.restore(end.scope());
        mark = end.mark();
        if (end.location() != null) {
            out.close(end.location());
        }
    }

    /** A whole term under the current mark. Lines of a snippet that the host parsed mean nothing to the host's user. */
    private Node marked(Node node) {
        Assembler copy = new Assembler(out.budget());
        out.budget().checkSize(node.size());
        Origin generated = generated();
        for (Walk walk = new Walk(node); walk.next(); ) {
            Origin own = walk.node() instanceof Node.Action action ? action.origin() : null;
            boolean ownVariable = walk.node() instanceof Node.Pop || walk.node() instanceof Node.Bound;
            copy.at(own != null && own.marked() ? own : ownVariable ? generated : mark)
                    .copy(walk);
        }
        return copy.finish();
    }

    private @Nullable Origin generated() {
        return mark == null ? null : mark.asGenerated();
    }

    private int levelOf(Variable variable) {
        Integer level = scope.levelOf(variable);
        if (level == null) {
            throw new IllegalStateException("a lambda-bound variable is used outside its scope: use it only in the"
                    + " phrase that its lambda returns, and call build() outside the lambda");
        }
        return level;
    }

    private Substitution.@Nullable Meaning binderOf(String name) {
        Integer level = scope.levelOf(name);
        return level == null ? null : new Substitution.Level(level);
    }
}
