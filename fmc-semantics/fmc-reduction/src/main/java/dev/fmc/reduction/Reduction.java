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
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The steps that a {@link Strategy} takes from a term, up to a normal form or a limit. Immutable. */
public final class Reduction {
    /** {@link #toString} shows no more steps once it has so many characters. */
    private static final int TEXT_LENGTH = 100_000;

    private final Term source;
    private final Seq<ReductionStep> steps;
    private final Option<LimitExceeded> limit;

    private Reduction(Term source, Seq<ReductionStep> steps, Option<LimitExceeded> limit) {
        this.source = source;
        this.steps = steps;
        this.limit = limit;
    }

    static Reduction follow(Term source, Strategy strategy, RuleSet rules, Limits limits) {
        IntUnaryOperator chooser = strategy.chooser();
        List<ReductionStep> steps = new ArrayList<>();
        Either<LimitExceeded, Term> outcome = Budget.run(limits, budget -> {
            Term term = source;
            List<Redex> redexes = Redex.allIn(term, rules, budget);
            while (!redexes.isEmpty()) {
                ReductionStep step = ReductionStep.of(redexes.get(chooser.applyAsInt(redexes.size())), budget);
                steps.add(step);
                term = step.target();
                redexes = Redex.allIn(term, rules, budget);
            }
            return term;
        });
        return new Reduction(source, Vector.ofAll(steps), outcome.swap().toOption());
    }

    /** The term before the first step. */
    public Term source() {
        return source;
    }

    /** The steps, in order. */
    public Seq<ReductionStep> steps() {
        return steps;
    }

    /** The term after the last step. It is normal unless there is a {@link #limit}. */
    public Term target() {
        return steps.isEmpty() ? source : steps.last().target();
    }

    /** The source, then the term after each step. */
    public Seq<Term> terms() {
        return steps.map(ReductionStep::target).prepend(source);
    }

    /** The limit that cut the reduction short; none if it reached a normal form. */
    public Option<LimitExceeded> limit() {
        return limit;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reduction that
                && source.equals(that.source)
                && steps.equals(that.steps)
                && limit.equals(that.limit);
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, steps, limit);
    }

    /** The source, a line for each step, and the limit if one was reached. A very long reduction is cut short. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("   ").append(source);
        int shown = 0;
        while (shown < steps.size() && text.length() < TEXT_LENGTH) {
            text.append('\n').append(steps.get(shown++));
        }
        if (shown < steps.size()) {
            text.append("\n... ").append(steps.size() - shown).append(" more steps");
        }
        limit.forEach(reached -> text.append('\n').append(reached.message()));
        return text.toString();
    }
}
