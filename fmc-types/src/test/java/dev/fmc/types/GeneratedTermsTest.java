package dev.fmc.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limits;
import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Definitions;
import dev.fmc.core.testing.Terms;
import dev.fmc.types.sharing.TypeTable;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GeneratedTermsTest {
    private static final List<String> SMALL_TYPES = List.of(
            "Z",
            "B",
            "(>)",
            "(> Z)",
            "(> B)",
            "(Z >)",
            "(B >)",
            "(Z > B)",
            "(B > B)",
            "((>) >)",
            "(> (>))",
            "(> a(Z))");

    @Test
    void typesTermsOnOneLocation() {
        TypableTerms terms = new TypableTerms(1, 1, 0);
        typesEvery(i -> terms.next(0, 3 + i % 8));
    }

    @Test
    void typesOpenAndPartlyAnnotatedTermsOnThreeLocations() {
        TypableTerms terms = new TypableTerms(2, 3, 0.2);
        typesEvery(i -> terms.next(i % 3, 3 + i % 8));
    }

    @Test
    void typesLambdaTermsByName() {
        LambdaTerms terms = new LambdaTerms(3, false);
        typesEvery(i -> terms.next(2 + i % 3));
    }

    @Test
    void typesLambdaTermsByValue() {
        LambdaTerms terms = new LambdaTerms(4, true);
        typesEvery(i -> terms.next(2 + i % 3));
    }

    private static void typesEvery(IntFunction<TypableTerms.Sample> samples) {
        for (int i = 0; i < 500; i++) {
            TypableTerms.Sample sample = samples.apply(i);
            Checker checker = Checker.standard().in(sample.context());
            Term term = sample.term();
            for (Either<TypeError, TypedTerm> typed :
                    List.of(checker.infer(term), checker.check(term, sample.type()))) {
                assertThat(typed.map(result -> result.term().erase()))
                        .as("%s", sample)
                        .isEqualTo(Either.right(term.erase()));
            }
        }
    }

    @Test
    void derivationsFollowTheRulesOfThePaper() {
        TypableTerms terms = new TypableTerms(5, 3, 0);
        for (int i = 0; i < 60; i++) {
            TypableTerms.Sample sample = terms.next(i % 3, 4);
            Checker checker = Checker.standard().in(sample.context());
            TypedTerm typed = checker.check(sample.term(), sample.type()).get();
            assertThat(typed.derivation().judgement())
                    .isEqualTo(new Judgement(sample.context(), typed.term(), sample.type()));
            Rules.verify(typed.derivation());
        }
    }

    /** The kernel alone, over every annotation from a list, is the oracle. */
    @Test
    void neverRefusesATypeThatSomeAnnotationGives() {
        RawTerms terms = new RawTerms(6);
        Checker checker = Checker.standard().within(Limits.defaults().withSearch(2_000));
        List<Type> goals = Stream.of("(>) >", "(> Z) > Z", "(Z >) Z >", "(>) > (>)", "(B > B) B > B", "(>) > (Z > Z)")
                .map(Terms::type)
                .toList();
        int witnessed = 0;
        int refused = 0;
        for (int i = 0; i < 400; i++) {
            Term term = terms.next(2 + i % 6);
            List<Node> annotated = annotations(term);
            for (Type goal : annotated.isEmpty() ? List.<Type>of() : goals) {
                Either<TypeError, TypedTerm> result = checker.check(term, goal);
                if (annotated.stream().anyMatch(node -> kernelAccepts(node, goal))) {
                    witnessed++;
                    assertThat(result.isRight() && checker.infer(term).isRight())
                            .as("%s : %s", term, goal)
                            .isTrue();
                } else if (result.isLeft() && result.getLeft().isDefinite()) {
                    refused++;
                }
            }
        }
        assertThat(witnessed).isGreaterThan(50);
        assertThat(refused).isGreaterThan(500);
    }

    @Test
    void theBranchesHaveTheTypesThatAnErrorShows() {
        RawTerms terms = new RawTerms(9);
        Checker checker = Checker.standard().within(Limits.defaults().withSearch(2_000));
        int shown = 0;
        for (int i = 0; i < 400; i++) {
            Term otherwise = terms.next(2 + i % 5);
            Term then = terms.next(2 + i % 4);
            TypeError error = checker.infer(Terms.term("[" + otherwise + "].[" + then + "].[true].if"))
                    .swap()
                    .getOrNull();
            if (error != null
                    && error.position().equals(Position.of(3))
                    && error.expected().isDefined()) {
                shown++;
                assertThat(checker.check(then, error.expected().get()).isRight()
                                && checker.check(otherwise, error.actual().get())
                                        .isRight())
                        .as("%s or %s: %s", otherwise, then, error)
                        .isTrue();
            }
        }
        assertThat(shown).isGreaterThan(50);
    }

    /** None if the term has more than two binders. */
    private static List<Node> annotations(Term term) {
        String[] pieces = term.toString().split(">", -1);
        Vector<String> texts = pieces.length > 3 ? Vector.empty() : Vector.of(pieces[0]);
        for (String piece : List.of(pieces).subList(1, pieces.length)) {
            texts = texts.flatMap(text -> Vector.ofAll(SMALL_TYPES).map(type -> text + ":" + type + ">" + piece));
        }
        return texts.map(text -> Node.of(Terms.term(text))).asJava();
    }

    private static boolean kernelAccepts(Node term, Type type) {
        Budget budget = new Budget(Limits.defaults());
        return Kernel.check(
                        term,
                        new Derivation.Goal(Context.empty(), type, Definitions.empty()),
                        new TypeTable(budget),
                        budget)
                .isDefined();
    }
}
