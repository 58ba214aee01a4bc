package dev.fmc.measure;

import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of terms of one type, each with its {@linkplain Measure#reductionBound() measure}, which falls strictly at
 * every step. Every β-reduction of a typed term has one. Immutable.
 *
 * <p>It certifies the types and the measures, and trusts no reducer. That a step is a reduction is not part of it.
 */
public final class ReductionCertificate {
    private static final int SHOWN_CHARACTERS = 100_000;

    private final Seq<Term> terms;
    private final Seq<BigInteger> measures;

    ReductionCertificate(Seq<Term> terms, Seq<BigInteger> measures) {
        this.terms = terms;
        this.measures = measures;
    }

    /** As {@link #of(TypedTerm, Iterable, Limits)}, within the default limits. */
    public static Either<CertificateFailure, ReductionCertificate> of(TypedTerm start, Iterable<Term> reducts) {
        return of(start, reducts, Limits.defaults());
    }

    /**
     * Checks each reduct in the context and at the type of the start, and measures it.
     *
     * @param reducts the terms in order, with or without the start before them. Reduce {@code start.term()}, so that
     *     they keep its annotations.
     * @param limits bound all the checks and measures together
     */
    public static Either<CertificateFailure, ReductionCertificate> of(
            TypedTerm start, Iterable<Term> reducts, Limits limits) {
        return new Certification(start, limits).run(reducts.iterator());
    }

    /** The start, and then each reduct. */
    public Seq<Term> terms() {
        return terms;
    }

    /** The measure of each term. */
    public Seq<BigInteger> measures() {
        return measures;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReductionCertificate that && measures.equals(that.measures) && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    /** A line for each term, after its measure. A very long text ends with the number of terms left out. */
    @Override
    public String toString() {
        int width = measures.head().toString().length();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < terms.size(); i++) {
            if (text.length() > SHOWN_CHARACTERS) {
                return text + "\n… and " + (terms.size() - i) + " more";
            }
            String measure = measures.get(i).toString();
            text.append(i == 0 ? "" : "\n").append(" ".repeat(width - measure.length()));
            text.append(measure).append("  ").append(terms.get(i));
        }
        return text.toString();
    }
}
