package dev.fmc.reduction;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquivalenceTest {
    private static final Reducer BETA = Reducer.beta();
    private static final Reducer BETA_ETA = BETA.withEta();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [p]a.[q]b             | [q]b.[p]a             | true
            a<x>.[q]b.x           | [q]b.a<x>.x           | true
            a<x>.b<y>.x.y         | b<y>.a<x>.x.y         | true
            [[p]a.[q]b].f         | [[q]b.[p]a].f         | true
            a<x>.b<y>.x.y         | b<x>.a<y>.x.y         | false
            [p]a.[q]a             | [q]a.[p]a             | false
            a<x>.[x]b             | [x]b.a<x>             | false
            [p]a.f.[q]b           | [q]b.f.[p]a           | false
            [p]a.+                | +.[p]a                | false
            a<x:Z>.b<y>           | b<y>.a<x:B>           | false
            [p].<x>.x             | p                     | false
            """)
    void permutation(String left, String right, boolean expected) {
        assertThat(BETA.permutationEquivalent(term(left), term(right)).get()).isEqualTo(expected);
        assertThat(BETA.permutationEquivalent(term(right), term(left)).get()).isEqualTo(expected);
    }

    @Test
    void permutationIsTheClosureOfThePapersThreeSwaps() {
        Random random = new Random(1);
        int equivalent = 0;
        for (int round = 0; round < 150; round++) {
            List<Action> actions = IntStream.range(0, 5)
                    .mapToObj(i -> Action.random(i, random))
                    .toList();
            Set<Term> reachable = closure(actions);
            for (int i = 0; i < 20; i++) {
                List<Action> shuffled = new ArrayList<>(actions);
                Collections.shuffle(shuffled, random);
                boolean expected = reachable.contains(toTerm(shuffled));
                assertThat(BETA.permutationEquivalent(toTerm(actions), toTerm(shuffled))
                                .get())
                        .as("%s and %s", toTerm(actions), toTerm(shuffled))
                        .isEqualTo(expected);
                equivalent += expected ? 1 : 0;
            }
        }
        assertThat(equivalent).isBetween(200, 2_000);
    }

    @Test
    void betaEtaNormalFormsAgreeOnlyUpToPermutation() {
        Term byBeta = term("[q]b.[p]a");
        Term byEta = term("[p]a.[q]b");

        assertThat(BETA_ETA.graph(term("[p]a.a<x>.[q]b.[x]a")).normalForms()).containsExactly(byBeta, byEta);
        assertThat(BETA_ETA.convertible(byBeta, byEta).get()).isTrue();
        assertThat(BETA.convertible(byBeta, byEta).get()).isFalse();
        assertThat(BETA_ETA.convertible(byBeta, term("[p]b.[q]a")).get()).isFalse();
    }

    @Test
    void overlappingBetaAndEtaKeepDifferentAnnotations() {
        assertThat(BETA_ETA.graph(term("<x:Z>.[x].<y:B>.y")).normalForms())
                .containsExactlyInAnyOrder(term("<x:Z>.x"), term("<y:B>.y"));
    }

    @Test
    void conversionComparesASpineBeforeItsArguments() {
        String omega = "[[<x>.[x].x].<x>.[x].x]";

        assertThat(BETA.convertible(term(omega + ".f"), term(omega + ".g")).get())
                .isFalse();
        assertThat(BETA.convertible(term(omega + ".f"), term("[p]." + omega + ".f"))
                        .get())
                .isFalse();
    }

    /** A pop, a push, or a call if there is no location. No later pop has its variable, so swaps need no renaming. */
    private record Action(boolean pop, String location, String variable) {
        static Action random(int index, Random random) {
            int kind = random.nextInt(12);
            String location = kind == 11 ? "" : "abc".substring(kind % 3, kind % 3 + 1);
            return new Action(kind < 5, location, "x" + (kind < 5 ? index : random.nextInt(index + 1)));
        }

        boolean commutesWith(Action other) {
            return !location.isEmpty()
                    && !other.location.isEmpty()
                    && !location.equals(other.location)
                    && !((pop || other.pop) && variable.equals(other.variable));
        }

        String text() {
            return pop
                    ? location + "<" + variable + ">"
                    : location.isEmpty() ? variable : "[" + variable + "]" + location;
        }
    }

    private static Set<Term> closure(List<Action> start) {
        Set<List<Action>> seen = new HashSet<>(List.of(start));
        Deque<List<Action>> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            List<Action> actions = pending.pop();
            for (int i = 0; i + 1 < actions.size(); i++) {
                List<Action> swapped = new ArrayList<>(actions);
                Collections.swap(swapped, i, i + 1);
                if (actions.get(i).commutesWith(actions.get(i + 1)) && seen.add(swapped)) {
                    pending.push(swapped);
                }
            }
        }
        return seen.stream().map(EquivalenceTest::toTerm).collect(Collectors.toSet());
    }

    private static Term toTerm(List<Action> actions) {
        return term(actions.stream().map(Action::text).collect(Collectors.joining(".")));
    }

    @Test
    void aTermIsConvertibleWithItsReductsWhicheverAnnotationTheyKeep() {
        Reducer reducer = Reducer.beta().withEta();
        Term term = term("<x:(>)>.[x].<y:(Z > Z)>");
        assertThat(reducer.reducts(term)).containsExactlyInAnyOrder(term("<x:(>)>"), term("<y:(Z > Z)>"));
        assertThat(reducer.reducts(term))
                .allMatch(reduct -> reducer.convertible(term, reduct).get());
    }
}
