package dev.fmc.measure;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.Checker;
import dev.fmc.types.TypeError;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.function.LongConsumer;

/** Checks and measures the terms of one sequence, all on one budget. */
final class Certification {
    /** For keeping a term: once, and for each action. */
    private static final int TERM_COST = 200;

    private static final int ACTION_COST = 10;
    /** The work that a check can do without reporting any progress. */
    private static final int UNREPORTED = 1 << 16;

    private final TypedTerm start;
    private final Budget budget;
    private final Checker checker;
    private Vector<Term> terms;
    private Vector<BigInteger> measures = Vector.empty();
    /** What has been paid towards the unreported work of a check. It is raised when a check needs more. */
    private long allowance = 256;

    Certification(TypedTerm start, Limits limits) {
        this.start = start;
        this.budget = new Budget(limits);
        this.checker = Checker.standard().in(start.context());
        this.terms = Vector.of(start.term());
    }

    Either<CertificateFailure, ReductionCertificate> run(Iterator<Term> reducts) {
        try {
            measures = measures.append(measure(start));
            for (boolean first = true; reducts.hasNext(); first = false) {
                Term reduct = reducts.next();
                if (first && reduct.equals(start.term())) {
                    continue;
                }
                terms = terms.append(reduct);
                Either<TypeError, TypedTerm> typed = check(reduct);
                if (typed.isLeft()) {
                    return Either.left(CertificateFailure.untyped(reduct, measures, typed.getLeft()));
                }
                BigInteger measure = measure(typed.get());
                if (measure.compareTo(measures.last()) >= 0) {
                    return Either.left(CertificateFailure.notFalling(reduct, measures, measure));
                }
                measures = measures.append(measure);
            }
            return Either.right(new ReductionCertificate(terms, measures));
        } catch (Budget.Exhausted exhausted) {
            return Either.left(CertificateFailure.stopped(terms.last(), measures, exhausted.reason()));
        }
    }

    /** The checker has a budget of its own: a short check is paid for in advance, and a long one as it reports. */
    private Either<TypeError, TypedTerm> check(Term term) {
        for (; allowance < UNREPORTED; allowance *= 2) {
            budget.spend(allowance);
            Either<TypeError, TypedTerm> typed =
                    checker.within(budget.limits().withWork(allowance)).check(term, start.type());
            if (typed.isRight() || !typed.getLeft().limit().exists(exceeded -> exceeded.limit() == Limit.WORK)) {
                return typed;
            }
        }
        budget.spend(UNREPORTED);
        return checker.within(budget.limits().withProgress(new Meter())).check(term, start.type());
    }

    private BigInteger measure(TypedTerm term) {
        budget.spend(TERM_COST + ACTION_COST * Math.min(term.term().size(), Integer.MAX_VALUE));
        return Measure.collapse(Measure.reductionBound().interpret(term), budget);
    }

    /** Charges the progress of one check. */
    private final class Meter implements LongConsumer {
        private long charged;

        @Override
        public void accept(long done) {
            long more = Math.max(0, done - charged);
            charged = done;
            budget.spend(more);
        }
    }
}
