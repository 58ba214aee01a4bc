package dev.fmc.optimizer.evaluation;

import dev.fmc.core.collections.Rec;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import dev.fmc.optimizer.evaluation.Symbolic.Defined;
import dev.fmc.optimizer.evaluation.Symbolic.Suspension;
import dev.fmc.optimizer.planning.Allowance;
import dev.fmc.optimizer.planning.LooseIndices;
import dev.fmc.optimizer.planning.Original;
import dev.fmc.optimizer.planning.ProgramSurvey;
import dev.fmc.types.Derivation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;

/** Judges pushed terms: which are light enough to copy, and which are not worth a specialised version. */
final class Suspensions {
    private final ProgramSurvey survey;
    private final Budget budget;
    private final LooseIndices looseIndices;
    private final Set<Derivation> unsuitable = new HashSet<>();

    Suspensions(ProgramSurvey survey, Budget budget) {
        this.survey = survey;
        this.budget = budget;
        this.looseIndices = new LooseIndices(budget);
    }

    SortedSet<Integer> looseIndices(Suspension function) {
        return looseIndices.of(function.code.node());
    }

    /** Whether a call of this function is inlined as a copy. If so, that is now paid for. */
    boolean copy(Suspension function, Allowance allowance) {
        return allowance.isLightFunction(weigh(function, allowance).run(budget))
                && allowance.burn(function.code.node().size());
    }

    boolean isSuitable(Suspension function) {
        return !unsuitable.contains(function.code.derivation());
    }

    int unsuitableCount() {
        return unsuitable.size();
    }

    /** No version is specialised to this term once the round has started again. */
    void markUnsuitable(Suspension function) {
        unsuitable.add(function.code.derivation());
    }

    /**
     * Whether a version passes on a function that it was given, together with a new closure of the same term, as a loop
     * does that builds up a continuation. There would be no end to such versions, so the term is unsuitable from now on,
     * and so are the given functions that it holds.
     */
    boolean findGrowth(List<Suspension> functions) {
        Set<Derivation> given = new HashSet<>();
        functions.stream()
                .filter(function -> function.given)
                .forEach(function -> given.add(function.code.derivation()));
        boolean found = false;
        for (Suspension function : functions) {
            if (!function.given && given.contains(function.code.derivation())) {
                found = true;
                reject(function, new HashSet<>(functions));
            }
        }
        return found;
    }

    /** Recurses no deeper than there are functions left. */
    private void reject(Suspension function, Set<Suspension> left) {
        if (left.remove(function)) {
            markUnsuitable(function);
            for (int index : looseIndices(function)) {
                if (function.captured(index) instanceof Suspension held) {
                    reject(held, left);
                }
            }
        }
    }

    private Rec<Long> weigh(Suspension function, Allowance allowance) {
        Node term = function.code.node();
        if (function.weight >= 0 || !allowance.isLightFunction(term.size())) {
            return Rec.done(Math.max(function.weight, term.size()));
        }
        long own = term.size();
        List<Suspension> mentioned = new ArrayList<>();
        for (Walk walk = new Walk(term); walk.next(); budget.spend(1)) {
            Original original = walk.node() instanceof Node.Free free ? survey.original(free.name()) : null;
            if (walk.node() instanceof Node.Bound variable && variable.index() >= walk.depth()) {
                Symbolic value = function.captured(variable.index() - walk.depth());
                original = value instanceof Defined defined ? defined.original() : null;
                if (value instanceof Suspension inner) {
                    mentioned.add(inner);
                }
            }
            own += original == null ? 0 : allowance.inlinedWeight(original);
        }
        long direct = own;
        return Rec.traverse(mentioned, inner -> weigh(inner, allowance)).map(weights -> {
            function.weight =
                    weights.stream().filter(allowance::isLightFunction).reduce(direct, Sizes::add);
            return function.weight;
        });
    }
}
