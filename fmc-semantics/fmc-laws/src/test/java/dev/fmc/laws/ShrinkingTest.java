package dev.fmc.laws;

import static dev.fmc.dsl.Fmc.term;
import static dev.fmc.dsl.Fmc.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Operator;
import dev.fmc.core.Term;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.laws.judging.Trial;
import dev.fmc.types.Checker;
import dev.fmc.types.TypedTerm;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;

class ShrinkingTest {
    private static final int SIZE = 16;

    /** All are drawn. A quick run shrinks every hundredth, and a long run every one, by varying edits. */
    @Test
    void aHundredThousandTermsStayWellTypedAndWithinTheirSize() {
        RandomGenerator<TypedTerm> generator =
                Generators.standard().withMaxSize(SIZE).openTypedTerms().generator(1_000);
        Random random = new Random(Effort.SEED);
        SmallStack.run(() -> {
            for (int i = 0; i < 100_000; i++) {
                boolean shrinks = i % Effort.tries(100, 1) == 0;
                Optional<Shrinkable<TypedTerm>> next = Optional.of(generator.next(random));
                for (int step = 0; next.isPresent(); step++) {
                    // The checker makes the value, and throws if it is ill typed.
                    TypedTerm typed = next.get().value();
                    if (typed.term().size() > SIZE) {
                        throw new AssertionError("with seed " + Effort.SEED + ", too large: " + typed);
                    }
                    next = shrinks
                            ? next.get().shrink().skip((i / 100 + step) % 4).findFirst()
                            : Optional.empty();
                }
            }
        });
    }

    @Test
    void everyCandidateIsWellTypedAndNearerToTheSimplest() {
        Draws.fresh(Generators.standard().withMaxSize(SIZE).openTypedTerms(), 30)
                .forEach(drawn -> assertThat(drawn.shrink()).allSatisfy(smaller -> {
                    TypedTerm typed = smaller.value();
                    assertThat(smaller.distance()).isLessThan(drawn.distance());
                    assertThat(Checker.standard()
                                    .in(typed.context())
                                    .check(typed.term(), typed.type())
                                    .isRight())
                            .isTrue();
                }));
    }

    @Test
    void endsAtTheSmallestTerm() {
        endsAt(Generators::typedTerms, typed -> true, TypedTerm::term, "*");
        endsAt(Generators::typedTerms, typed -> multiplies(typed.term()), TypedTerm::term, "mul");
        endsAt(Generators::typedTerms, Feature.BETA_REDEX::isIn, TypedTerm::term, "[*].<x:(>)>");
        endsAt(Generators::terms, ShrinkingTest::multiplies, term -> term, "mul");
        endsAt(generators -> generators.typedTerms(type("Z > Z")), typed -> true, TypedTerm::term, "*");
        endsAt(generators -> generators.typedTerms(type("> B")), typed -> true, TypedTerm::term, "[true]");
    }

    @Test
    void aTermOfAGivenTypeEndsSmall() {
        for (long seed = 0; seed < 10; seed++) {
            TypedTerm found = smallest(
                    generators -> generators.typedTerms(type("c(Z) > c(Z)")), typed -> multiplies(typed.term()), seed);
            assertThat(found.term().size()).as(found.toString()).isLessThanOrEqualTo(10);
        }
    }

    private static boolean multiplies(Term term) {
        return Trial.constantsOf(term).contains(Operator.MUL);
    }

    private static <T> void endsAt(
            Function<Generators, Arbitrary<T>> samples, Predicate<T> wanted, Function<T, Term> term, String text) {
        for (long seed = 0; seed < 5; seed++) {
            assertThat(term.apply(smallest(samples, wanted, seed))).isEqualTo(term(text));
        }
    }

    private static <T> T smallest(Function<Generators, Arbitrary<T>> samples, Predicate<T> wanted, long seed) {
        return Law.of("none is wanted", samples, sample -> Verdict.of(!wanted.test(sample), () -> "it is"))
                .withSeed(seed)
                .check()
                .counterexample()
                .get();
    }
}
