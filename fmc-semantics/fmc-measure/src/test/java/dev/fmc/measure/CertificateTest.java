package dev.fmc.measure;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.measure.Typed.big;
import static dev.fmc.measure.Typed.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.testing.Shapes;
import dev.fmc.reduction.Reducer;
import dev.fmc.reduction.Strategy;
import dev.fmc.types.Checker;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Seq;
import java.util.List;
import org.junit.jupiter.api.Test;

class CertificateTest {
    private static final TypedTerm START = typed("[[1].<x:Z>].<f:(>)>.f.f", ">");
    private static final Term NEXT = term("[1].<x:Z>.[1].<x:Z>");

    @Test
    void givesEachTermWithItsMeasure() {
        ReductionCertificate certificate = ReductionCertificate.of(START, List.of(NEXT, term("[1].<x:Z>"), term("*")))
                .get();
        assertThat(certificate).hasToString("""
                8  [[1].<x:Z>].<f:(>)>.f.f
                4  [1].<x:Z>.[1].<x:Z>
                2  [1].<x:Z>
                0  *""");
        assertThat(ReductionCertificate.of(START, certificate.terms()).get()).isEqualTo(certificate);
    }

    @Test
    void aRandomReductionOfEveryRowHasOne() {
        int seed = 0;
        for (TypedTerm start : Typed.table()) {
            Reducer reducer = seed % 2 == 0 ? Reducer.beta() : Reducer.beta().withDelta();
            Seq<Term> terms =
                    reducer.reduce(start.term(), Strategy.random(seed++)).terms();
            ReductionCertificate certificate =
                    ReductionCertificate.of(start, terms).get();
            assertThat(certificate.terms()).isEqualTo(terms);
            assertThat(certificate.measures())
                    .isEqualTo(certificate.measures().distinct().sorted().reverse());
        }
    }

    @Test
    void aMeasureThatStaysOrRisesIsRefused() {
        CertificateFailure rise =
                ReductionCertificate.of(START, List.of(NEXT, START.term())).getLeft();
        assertThat(rise.message()).isEqualTo("the measure does not fall at step 2: it goes from 4 to 8");
        assertThat(rise.term()).isEqualTo(START.term());
        assertThat(rise.earlierMeasures()).containsExactly(big(8), big(4));
        assertThat(ReductionCertificate.of(START, List.of(NEXT, NEXT)).getLeft().measure())
                .containsExactly(big(4));
    }

    @Test
    void anEtaStepThatLosesTheTypeIsRefused() {
        CertificateFailure failure = ReductionCertificate.of(typed("<x:(>)>.[x]", "(>) > (Z > Z)"), List.of(term("*")))
                .getLeft();
        assertThat(failure.step()).isEqualTo(1);
        assertThat(failure.typeError().get().isDefinite()).isTrue();
        assertThat(failure.limit()).isEmpty();
        assertThat(failure.message()).startsWith("step 1 does not keep the type: ");
    }

    @Test
    void theLimitsCoverTheWholeSequence() {
        Limits limits = Limits.defaults().withWork(1500);
        List<Term> reducts = List.of(NEXT, term("[1].<x:Z>"), term("*"));
        assertThat(ReductionCertificate.of(START, List.of(), limits).isRight()).isTrue();
        CertificateFailure failure =
                ReductionCertificate.of(START, reducts, limits).getLeft();
        assertThat(failure.limit().get().limit()).isEqualTo(Limit.WORK);
        assertThat(failure.term()).isEqualTo(reducts.get(failure.step() - 1));
        assertThat(ReductionCertificate.of(START, reducts, limits).getLeft()).isEqualTo(failure);
    }

    @Test
    void theLimitsCoverTheTypeChecksTogether() {
        // Parsed twice, so that every check has to compare two copies of the deep type.
        String text = "<f:" + Shapes.deepType(20_000) + ">" + ".[0].<z:Z>".repeat(20);
        TypedTerm start = Checker.standard().infer(term(text)).get();
        Seq<Term> reducts =
                Reducer.beta().reduce(term(text), Strategy.normalOrder()).terms();
        Limits limits = Limits.defaults().withWork(1_500_000);
        assertThat(Checker.standard()
                        .within(limits)
                        .check(reducts.last(), start.type())
                        .isRight())
                .isTrue();
        CertificateFailure failure =
                ReductionCertificate.of(start, reducts, limits).getLeft();
        assertThat(failure.step()).isGreaterThan(1);
        assertThat(failure.limit()).containsExactly(LimitExceeded.of(Limit.WORK, limits));
    }
}
