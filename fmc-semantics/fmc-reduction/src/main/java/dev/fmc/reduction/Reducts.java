package dev.fmc.reduction;

import dev.fmc.core.FmcException;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.reduction.rewriting.RuleSet;
import io.vavr.collection.Seq;
import io.vavr.collection.Stream;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The distinct one-step reducts of a term, made as they are asked for and all on one budget. A stream computes each
 * tail once, under a lock and after the one before, so one thread at a time is here.
 */
final class Reducts {
    private final Iterator<Redex> redexes;
    private final Budget budget;
    private final Set<Term> seen = new HashSet<>();
    /** Once a reduct is lost to a limit, going on would skip it. */
    private @Nullable LimitExceeded failure;

    private Reducts(Iterator<Redex> redexes, Budget budget) {
        this.redexes = redexes;
        this.budget = budget;
    }

    static Seq<Term> of(Term term, RuleSet rules, Limits limits) {
        return Budget.orThrow(Budget.run(
                limits, budget -> new Reducts(Redex.allIn(term, rules, budget).iterator(), budget).remaining()));
    }

    private Stream<Term> remaining() {
        try {
            while (failure == null && redexes.hasNext()) {
                Term reduct = ReductionStep.of(redexes.next(), budget).target();
                budget.spend(reduct.size());
                if (seen.add(reduct)) {
                    return Stream.cons(reduct, this::remaining);
                }
            }
        } catch (Budget.Exhausted exhausted) {
            failure = exhausted.reason();
        }
        if (failure != null) {
            throw new FmcException(failure);
        }
        return Stream.empty();
    }
}
