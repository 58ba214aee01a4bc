package dev.fmc.laws;

import static dev.fmc.dsl.Fmc.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.measure.Measure;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Iterator;
import io.vavr.collection.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnumerationTest {
    private static final Generators PURE = Generators.standard()
            .withoutConstants()
            .withLocations(Location.MAIN, Location.of("a"))
            .withMaxDepth(64);

    @Test
    void theSmallestTermsAreListedFirst() {
        assertThat(Iterator.ofAll(PURE.withFragment(Fragment.SEQUENTIAL).allTerms())
                        .take(9)
                        .toJavaList())
                .startsWith(term("*"))
                .containsExactlyInAnyOrderElementsOf(
                        Vector.of("*", "<x>", "[*]", "<x>.x", "<x>.<y>", "<x>.[*]", "[*].<x>", "[*].[*]", "[<x>]")
                                .map(Fmc::term));
    }

    @Test
    void everyTermIsListedOnce() {
        Vector<Term> all = Vector.ofAll(PURE.withMaxSize(5).allTerms());
        assertThat(all.toSet().size()).isEqualTo(all.size());
        assertThat(all.forAll(Term::isClosed)).isTrue();
        for (int size = 0; size <= 5; size++) {
            long wanted = size;
            assertThat(all.count(term -> term.size() == wanted)).isEqualTo(count(size, 0));
        }
    }

    /** The closed terms of a size on two locations, from the grammar. */
    private static int count(int size, int binders) {
        if (size == 0) {
            return 1;
        }
        int terms = binders * count(size - 1, binders) + 2 * count(size - 1, binders + 1);
        for (int argument = 0; argument < size; argument++) {
            terms += 2 * count(argument, binders) * count(size - 1 - argument, binders);
        }
        return terms;
    }

    @Test
    void theTypedTermsAreThoseThatTheCheckerAccepts() {
        Generators small = PURE.withFragment(Fragment.SEQUENTIAL)
                .withLiterals(Literal.of(0))
                .withMaxSize(5);
        List<Term> accepted = Iterator.ofAll(small.allTerms())
                .map(term -> term(term.toString().replace(">", ":(Z > Z)>")))
                .filter(term -> Fmc.of(term).infer().exists(typed -> typed.type() instanceof Arrow))
                .toJavaList();
        assertThat(Iterator.ofAll(small.allTypedTerms(Fmc.type("Z > Z")))
                        .map(TypedTerm::term)
                        .toJavaList())
                .hasSizeGreaterThan(300)
                .isEqualTo(accepted);
    }

    @Test
    void lawsHoldOfAllSmallTerms() {
        Generators small = PURE.withMaxSize(Effort.tries(5, 6));
        Reducer beta = Reducer.beta();
        Vector<TypedTerm> typed =
                Vector.ofAll(PURE.withMaxSize(Effort.tries(4, 5)).allTypedTerms(Arrow.empty(), Type.Z));
        assertThat(List.of(
                        ReductionLaws.confluenceUpToPermutation(beta.withEta()::reducts)
                                .checkAll(small.allTerms()),
                        ReductionLaws.normalizerAgreesWithSteps(beta::normalize).checkAll(small.allTerms()),
                        TypingLaws.subjectReduction(beta::reducts).checkAll(typed),
                        MeasureLaws.strongNormalization(Measure.reductionBound()::collapse)
                                .checkAll(typed)))
                .allMatch(LawReport::isPassed);
    }
}
