package dev.fmc.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.testing.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The normaliser and conversion against one-step reduction, with which they share only the δ-rule. */
class DifferentialTest {
    /** {@code -Dfmc.scale=100} searches harder. */
    private static final int COUNT = 1_000 * Integer.getInteger("fmc.scale", 1);

    private static final Limits SHORT = Limits.defaults().withWork(300_000).withSize(2_000);

    private record Case(Term term, Term normal, int steps) {}

    @ParameterizedTest
    @CsvSource({"LAMBDA, false", "EFFECTS, false", "ARITHMETIC, false", "ARITHMETIC, true"})
    void evaluationGivesTheNormalFormOfNormalOrder(RandomTerms source, boolean delta) {
        Reducer reducer = reducer(delta);
        List<Case> cases = cases(source, reducer, 1, COUNT, 60);

        for (Case c : cases) {
            assertThat(reducer.normalize(c.term).get()).as("%s", c.term).isEqualTo(c.normal);
        }
        assertThat(cases).filteredOn(c -> c.steps >= 5).hasSizeGreaterThan(COUNT / 10);
    }

    @ParameterizedTest
    @CsvSource({"LAMBDA, false", "EFFECTS, false", "ARITHMETIC, true"})
    void aTermThatIsCalledInManyPlacesActsAlikeInEach(RandomTerms source, boolean delta) {
        Reducer reducer = reducer(delta);
        Term uses = Terms.term("<u>.[m].<f>.[[f].f]b.[p].[q]a.f.<v>.[2].[1].f.a<w>.[f].f.[f]");
        int checked = 0;

        for (Term m : source.terms(2, COUNT / 3, 20).toList()) {
            Term term = uses.substitute("m", m);
            Reduction reduction = reducer.within(SHORT).reduce(term, Strategy.normalOrder());
            if (reduction.limit().isEmpty()) {
                assertThat(reducer.normalize(term).get()).as("%s", term).isEqualTo(reduction.target());
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(COUNT / 4);
    }

    @ParameterizedTest
    @CsvSource({"LAMBDA, false", "EFFECTS, false", "ARITHMETIC, true"})
    void everyStrategyThatEndsReachesTheSameConvertibleTerm(RandomTerms source, boolean delta) {
        Reducer reducer = reducer(delta);

        for (Case c : cases(source, reducer, 3, COUNT / 3, 40)) {
            for (Strategy strategy : List.of(Strategy.innermost(), Strategy.random(c.steps))) {
                Reduction other = reducer.within(SHORT).reduce(c.term, strategy);
                Term halfway = other.terms().get(other.terms().size() / 2);
                assertThat(reducer.convertible(c.term, halfway).get())
                        .as("%s", c.term)
                        .isTrue();
                if (other.limit().isEmpty()) {
                    assertThat(other.target()).as("%s", c.term).isEqualTo(c.normal);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"LAMBDA, false", "EFFECTS, false", "ARITHMETIC, true"})
    void conversionTellsNearMissesApart(RandomTerms source, boolean delta) {
        Reducer reducer = reducer(delta);
        Random random = new Random(4);
        List<Boolean> answers = new ArrayList<>();

        for (Case c : cases(source, reducer, 4, COUNT, 25)) {
            Term edited = editOneAction(c.term, random);
            Reduction reduction = reducer.within(SHORT).reduce(edited, Strategy.normalOrder());
            if (reduction.limit().isEmpty()) {
                boolean same = reduction.target().equals(c.normal);
                assertThat(reducer.convertible(c.term, edited).get())
                        .as("%s and %s", c.term, edited)
                        .isEqualTo(same);
                if (!edited.equals(c.term)) {
                    answers.add(same);
                }
            }
        }
        assertThat(answers).filteredOn(same -> same).hasSizeGreaterThan(COUNT / 20);
        assertThat(answers).filteredOn(same -> !same).hasSizeGreaterThan(COUNT / 10);
    }

    @ParameterizedTest
    @EnumSource
    void etaAfterBetaIsTheNormalFormOfEveryOrder(RandomTerms source) {
        Reducer eta = Reducer.beta().withEta();
        int shortened = 0;

        for (Case c : cases(source, Reducer.beta(), 5, COUNT, 30)) {
            Term normal = eta.normalize(c.term).get();
            assertThat(eta.reduce(c.normal, Strategy.innermost()).target())
                    .as("%s", c.term)
                    .isEqualTo(normal);
            assertThat(eta.convertible(c.term, normal).get()).as("%s", c.term).isTrue();
            // Where a β-redex and an η-redex overlap, they keep different annotations.
            Reduction mixed = eta.within(SHORT).reduce(c.term.erase(), Strategy.random(c.steps));
            if (mixed.limit().isEmpty()) {
                assertThat(eta.permutationEquivalent(mixed.target(), normal.erase())
                                .get())
                        .as("%s", c.term)
                        .isTrue();
            }
            shortened += normal.size() < c.normal.size() ? 1 : 0;
        }
        assertThat(shortened).isGreaterThan(COUNT / 100);
    }

    @ParameterizedTest
    @EnumSource
    void withEtaAndDeltaNoRedexIsLeft(RandomTerms source) {
        Reducer all = reducer(true).withEta();

        for (Case c : cases(source, reducer(true), 6, COUNT / 2, 30)) {
            Term normal = all.normalize(c.term).get();
            assertThat(all.redexes(normal).get()).as("%s", c.term).isEmpty();
            assertThat(all.graph(c.normal).normalForms()).as("%s", c.term).contains(normal);
        }
    }

    private static Reducer reducer(boolean delta) {
        return delta ? Reducer.beta().withDelta() : Reducer.beta();
    }

    /** The terms that normal order soon finishes, which must be nearly all. */
    private static List<Case> cases(RandomTerms source, Reducer reducer, long seed, int count, int size) {
        List<Case> cases = source.terms(seed, count, size)
                .map(term -> reducer.within(SHORT).reduce(term, Strategy.normalOrder()))
                .filter(reduction -> reduction.limit().isEmpty())
                .map(reduction -> new Case(
                        reduction.source(),
                        reduction.target(),
                        reduction.steps().size()))
                .toList();
        assertThat(cases).hasSizeGreaterThan(count * 9 / 10);
        return cases;
    }

    private static Term editOneAction(Term term, Random random) {
        String[][] edits = {
            {"[x]", "[y]"},
            {".x", ".f"},
            {".y", ".y.y"},
            {":Z", ":B"},
            {":Z", ""},
            {"].", "]b."},
            {"[", "[<g>."},
            {"[", "[[z]."},
            {"1", "2"},
            {".<", ".b<"}
        };
        String text = term.toString();
        String[] edit = edits[random.nextInt(edits.length)];
        int at = text.indexOf(edit[0], random.nextInt(text.length() / 2 + 1));
        boolean insideName = at >= 0 && text.substring(at).matches("\\.(x|y)\\w.*");
        return at < 0 || insideName
                ? term
                : Terms.term(text.substring(0, at) + edit[1] + text.substring(at + edit[0].length()));
    }
}
