package dev.fmc.ccc.lambda;

import dev.fmc.ccc.lambda.LambdaPattern.Binder;
import dev.fmc.core.nameless.Scope;
import dev.fmc.core.support.IdentityPair;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** α-equivalence of λ-terms. Shared subterms are compared once under each renaming. */
final class Alpha {
    private static final int WORTH_REMEMBERING = 64;

    private sealed interface Task {}

    private record Compare(LambdaTerm left, LambdaTerm right) implements Task {}

    private record Bind(LambdaPattern left, LambdaPattern right) implements Task {}

    private record Unbind(int leftMark, int rightMark, long renaming) implements Task {}

    private record Seen(IdentityPair terms, long renaming) {}

    private final Scope<String> leftScope = new Scope<>();
    private final Scope<String> rightScope = new Scope<>();
    private final Deque<Task> pending = new ArrayDeque<>();
    private final Set<Seen> seen = new HashSet<>();
    private int binders;
    /** 0 while the binders in scope have the same names on both sides; after that it differs for each scope. */
    private long renaming;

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
            renaming = end.renaming();
            return true;
        } else if (task instanceof Bind patterns) {
            return bind(patterns.left(), patterns.right());
        }
        Compare terms = (Compare) task;
        return terms.left().hashCode() == terms.right().hashCode()
                && (isRepeat(terms) || match(terms.left(), terms.right()));
    }

    private boolean isRepeat(Compare terms) {
        return terms.left().size() >= WORTH_REMEMBERING
                && !seen.add(new Seen(new IdentityPair(terms.left(), terms.right()), renaming));
    }

    private boolean match(LambdaTerm left, LambdaTerm right) {
        if (left instanceof LambdaTerm.Var a && right instanceof LambdaTerm.Var b) {
            Integer binder = leftScope.levelOf(a.name());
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
        pending.push(new Unbind(leftScope.mark(), rightScope.mark(), renaming));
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
            renaming = renaming == 0 && a.name().equals(b.name()) ? 0 : binders;
        }
        return true;
    }

    private void bind(Scope<String> scope, String name) {
        if (!name.equals(LambdaPattern.WILDCARD)) {
            scope.bind(name, binders);
        }
    }
}
