package dev.fmc.ccc.lambda;

import dev.fmc.ccc.lambda.LambdaPattern.Binder;
import dev.fmc.core.collections.IdentityPair;
import dev.fmc.core.nameless.Scope;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * α-equivalence of λ-terms. A pair of subterms that is shared is taken apart at most twice: after that, only its free
 * variables are compared again, since nothing else depends on the binders around it.
 */
final class Alpha {
    private static final int WORTH_REMEMBERING = 64;

    private sealed interface Task {}

    private record Compare(LambdaTerm left, LambdaTerm right) implements Task {}

    private record Bind(LambdaPattern left, LambdaPattern right) implements Task {}

    private record Unbind(int leftMark, int rightMark) implements Task {}

    /** The second visit of a pair: how many binders were made before it, and where its free variables meet. */
    private record Revisit(IdentityPair terms, int binders, Map<String, Compare> free) implements Task {}

    private final Scope<String> leftScope = new Scope<>();
    private final Scope<String> rightScope = new Scope<>();
    private final Deque<Task> pending = new ArrayDeque<>();
    private final Set<IdentityPair> seen = new HashSet<>();
    private final Deque<Revisit> revisits = new ArrayDeque<>();
    private final Map<IdentityPair, Collection<Compare>> freeVariables = new HashMap<>();
    private int binders;

    private Alpha() {}

    static boolean equal(LambdaTerm left, LambdaTerm right) {
        Alpha alpha = new Alpha();
        alpha.pending.push(new Compare(left, right));
        while (!alpha.pending.isEmpty()) {
            if (!alpha.perform(alpha.pending.pop())) {
                return false;
            }
        }
        return true;
    }

    private boolean perform(Task task) {
        if (task instanceof Unbind end) {
            leftScope.restore(end.leftMark());
            rightScope.restore(end.rightMark());
            return true;
        } else if (task instanceof Revisit end) {
            revisits.pop();
            freeVariables.put(end.terms(), end.free().values());
            end.free().values().forEach(pending::push);
            return true;
        } else if (task instanceof Bind patterns) {
            return bind(patterns.left(), patterns.right());
        }
        Compare terms = (Compare) task;
        return terms.left().hashCode() == terms.right().hashCode() && (isRepeat(terms) || match(terms));
    }

    private boolean isRepeat(Compare terms) {
        IdentityPair pair = new IdentityPair(terms.left(), terms.right());
        if (terms.left().size() < WORTH_REMEMBERING || seen.add(pair)) {
            return false;
        }
        Collection<Compare> free = freeVariables.get(pair);
        if (free == null) {
            revisits.push(new Revisit(pair, binders, new HashMap<>()));
            pending.push(revisits.element());
        } else {
            free.forEach(pending::push);
        }
        return free != null;
    }

    private boolean match(Compare terms) {
        LambdaTerm left = terms.left();
        LambdaTerm right = terms.right();
        if (left instanceof LambdaTerm.Variable a && right instanceof LambdaTerm.Variable b) {
            Integer binder = leftScope.levelOf(a.name());
            Revisit within = revisits.peek();
            if (within != null && (binder == null || binder <= within.binders())) {
                within.free().put(a.name(), terms);
            }
            return Objects.equals(binder, rightScope.levelOf(b.name()))
                    && (binder != null || a.name().equals(b.name()));
        } else if (left instanceof LambdaTerm.Application a && right instanceof LambdaTerm.Application b) {
            pending.push(new Compare(a.argument(), b.argument()));
            pending.push(new Compare(a.function(), b.function()));
        } else if (left instanceof LambdaTerm.Abstraction a && right instanceof LambdaTerm.Abstraction b) {
            under(new Bind(a.pattern(), b.pattern()), new Compare(a.body(), b.body()));
        } else if (left instanceof LambdaTerm.Let a && right instanceof LambdaTerm.Let b) {
            under(new Bind(a.pattern(), b.pattern()), new Compare(a.body(), b.body()));
            pending.push(new Compare(a.value(), b.value()));
        } else if (left instanceof LambdaTerm.Tuple a
                && right instanceof LambdaTerm.Tuple b
                && a.parts.size() == b.parts.size()) {
            for (int i = 0; i < a.parts.size(); i++) {
                pending.push(new Compare(a.parts.get(i), b.parts.get(i)));
            }
        } else {
            return left instanceof LambdaTerm.Const a
                    && right instanceof LambdaTerm.Const b
                    && a.value().equals(b.value());
        }
        return true;
    }

    private void under(Bind patterns, Compare bodies) {
        pending.push(new Unbind(leftScope.mark(), rightScope.mark()));
        pending.push(bodies);
        pending.push(patterns);
    }

    private boolean bind(LambdaPattern left, LambdaPattern right) {
        if (left.binders.size() != right.binders.size()) {
            return false;
        }
        for (int i = 0; i < left.binders.size(); i++) {
            Binder a = left.binders.get(i);
            Binder b = right.binders.get(i);
            if (!Objects.equals(a.type(), b.type())) {
                return false;
            }
            binders++;
            bind(leftScope, a.name());
            bind(rightScope, b.name());
        }
        return true;
    }

    private void bind(Scope<String> scope, String name) {
        if (!name.equals(LambdaPattern.WILDCARD)) {
            scope.bind(name, binders);
        }
    }
}
