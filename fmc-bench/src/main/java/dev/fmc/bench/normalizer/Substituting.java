package dev.fmc.bench.normalizer;

import dev.fmc.bench.normalizer.Lambda.App;
import dev.fmc.bench.normalizer.Lambda.Lam;
import dev.fmc.bench.normalizer.Lambda.Var;

/** The textbook normaliser: normal order, with one de Bruijn substitution for each β-step. */
final class Substituting {
    private Substituting() {}

    static Lambda normalize(Lambda term) {
        Lambda head = weakHead(term);
        return head instanceof Lam lam ? new Lam(normalize(lam.body())) : normalizeArguments(head);
    }

    private static Lambda normalizeArguments(Lambda neutral) {
        return neutral instanceof App app
                ? new App(normalizeArguments(app.function()), normalize(app.argument()))
                : neutral;
    }

    private static Lambda weakHead(Lambda term) {
        while (term instanceof App app) {
            Lambda function = weakHead(app.function());
            if (!(function instanceof Lam lam)) {
                return new App(function, app.argument());
            }
            term = substitute(lam.body(), 0, app.argument());
        }
        return term;
    }

    private static Lambda substitute(Lambda term, int depth, Lambda value) {
        if (term instanceof App app) {
            return new App(substitute(app.function(), depth, value), substitute(app.argument(), depth, value));
        }
        if (term instanceof Lam lam) {
            return new Lam(substitute(lam.body(), depth + 1, value));
        }
        int index = ((Var) term).index();
        if (index == depth) {
            return depth == 0 ? value : shift(value, 0, depth);
        }
        return index < depth ? term : new Var(index - 1);
    }

    private static Lambda shift(Lambda term, int cutoff, int distance) {
        if (term instanceof App app) {
            return new App(shift(app.function(), cutoff, distance), shift(app.argument(), cutoff, distance));
        }
        if (term instanceof Lam lam) {
            return new Lam(shift(lam.body(), cutoff + 1, distance));
        }
        int index = ((Var) term).index();
        return index < cutoff ? term : new Var(index + distance);
    }
}
