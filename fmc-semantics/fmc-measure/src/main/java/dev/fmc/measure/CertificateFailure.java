package dev.fmc.measure;

import dev.fmc.core.Failure;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Term;
import dev.fmc.types.TypeError;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Why a sequence of terms has no {@link ReductionCertificate}: a term lacks the type, its measure does not fall, or a
 * limit was reached. Immutable.
 */
public final class CertificateFailure implements Failure {
    private final Term term;
    private final Seq<BigInteger> earlierMeasures;
    private final Option<BigInteger> measure;
    private final Option<TypeError> typeError;
    private final Option<LimitExceeded> limit;

    private CertificateFailure(
            Term term,
            Seq<BigInteger> earlierMeasures,
            Option<BigInteger> measure,
            Option<TypeError> typeError,
            Option<LimitExceeded> limit) {
        this.term = term;
        this.earlierMeasures = earlierMeasures;
        this.measure = measure;
        this.typeError = typeError;
        this.limit = limit;
    }

    static CertificateFailure untyped(Term term, Seq<BigInteger> earlier, TypeError error) {
        return new CertificateFailure(term, earlier, Option.none(), Option.some(error), error.limit());
    }

    static CertificateFailure notFalling(Term term, Seq<BigInteger> earlier, BigInteger measure) {
        return new CertificateFailure(term, earlier, Option.some(measure), Option.none(), Option.none());
    }

    static CertificateFailure stopped(Term term, Seq<BigInteger> earlier, LimitExceeded limit) {
        return new CertificateFailure(term, earlier, Option.none(), Option.none(), Option.some(limit));
    }

    /** The step that failed: 1 for the first reduct, and 0 if the start could not be measured. */
    public int step() {
        return earlierMeasures.size();
    }

    /** The term at that step. */
    public Term term() {
        return term;
    }

    /** The measures of the terms before it. */
    public Seq<BigInteger> earlierMeasures() {
        return earlierMeasures;
    }

    /** The measure of the term, if the failure is that it does not fall. */
    public Option<BigInteger> measure() {
        return measure;
    }

    /** The checker's answer, if it did not accept the term. An η-step can lose a type. */
    public Option<TypeError> typeError() {
        return typeError;
    }

    /** The limit, if one was reached in checking or measuring the term. */
    public Option<LimitExceeded> limit() {
        return limit;
    }

    @Override
    public String message() {
        if (measure.isDefined()) {
            return "the measure does not fall at step " + step() + ": it goes from " + earlierMeasures.last() + " to "
                    + measure.get();
        }
        return limit.isDefined()
                ? "step " + step() + " was not measured: " + limit.get().message()
                : "step " + step() + " does not keep the type: "
                        + typeError.get().message();
    }

    /** Whether the same term fails in the same way after the same measures. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CertificateFailure that
                && earlierMeasures.equals(that.earlierMeasures)
                && term.equals(that.term)
                && message().equals(that.message());
    }

    @Override
    public int hashCode() {
        return 31 * term.hashCode() + step();
    }

    @Override
    public String toString() {
        return message();
    }
}
