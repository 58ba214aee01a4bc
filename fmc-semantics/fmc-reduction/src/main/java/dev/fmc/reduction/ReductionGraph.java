package dev.fmc.reduction;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.reduction.rewriting.RuleSet;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The terms that a term reduces to and the steps between them, explored breadth first as far as the limits allow. The
 * size limit bounds the actions of all the terms together. Immutable.
 */
public final class ReductionGraph {
    private final Seq<Term> terms;
    private final Seq<ReductionStep> steps;
    private final Seq<Term> normalForms;
    private final Option<LimitExceeded> limit;

    private ReductionGraph(
            List<Term> terms, List<ReductionStep> steps, List<Term> normalForms, Option<LimitExceeded> limit) {
        this.terms = Vector.ofAll(terms);
        this.steps = Vector.ofAll(steps);
        this.normalForms = Vector.ofAll(normalForms);
        this.limit = limit;
    }

    static ReductionGraph explore(Term source, RuleSet rules, Limits limits) {
        List<Term> terms = new ArrayList<>(List.of(source));
        List<ReductionStep> steps = new ArrayList<>();
        List<Term> normalForms = new ArrayList<>();
        Either<LimitExceeded, Long> outcome = Budget.run(limits, budget -> {
            Set<Term> seen = new HashSet<>(terms);
            long size = source.size();
            for (int i = 0; i < terms.size(); i++) {
                List<Redex> redexes = Redex.allIn(terms.get(i), rules, budget);
                if (redexes.isEmpty()) {
                    normalForms.add(terms.get(i));
                }
                for (Redex redex : redexes) {
                    ReductionStep step = ReductionStep.of(redex, budget);
                    budget.spend(step.target().size());
                    if (seen.add(step.target())) {
                        size += step.target().size();
                        budget.checkSize(size);
                        terms.add(step.target());
                    }
                    steps.add(step);
                }
            }
            return size;
        });
        return new ReductionGraph(terms, steps, normalForms, outcome.swap().toOption());
    }

    /** The distinct terms, nearest first, starting with the source. */
    public Seq<Term> terms() {
        return terms;
    }

    /** A step for each redex that was contracted. Two steps may join the same terms. */
    public Seq<ReductionStep> steps() {
        return steps;
    }

    /** The terms that were found to have no redex. With η there can be several, which differ by permutation. */
    public Seq<Term> normalForms() {
        return normalForms;
    }

    /** The limit that ended the search; none if this is the whole graph. */
    public Option<LimitExceeded> limit() {
        return limit;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReductionGraph that
                && terms.equals(that.terms)
                && steps.equals(that.steps)
                && limit.equals(that.limit);
    }

    @Override
    public int hashCode() {
        return Objects.hash(terms, steps, limit);
    }

    /** The numbers of terms, steps and normal forms, and the limit if one was reached. */
    @Override
    public String toString() {
        return "terms: " + terms.size() + ", steps: " + steps.size() + ", normal forms: " + normalForms.size()
                + limit.map(reached -> "; " + reached.message()).getOrElse("");
    }
}
