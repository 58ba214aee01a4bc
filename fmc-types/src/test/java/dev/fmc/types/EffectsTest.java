package dev.fmc.types;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectsTest {
    private static final Location C = Location.of("c");

    private final Checker checker = Checker.standard();
    private final Disciplines disciplines = Disciplines.standard().withCell(C);

    @Test
    void summarisesTheCounter() {
        EffectSummary effects =
                checker.infer(term("rnd<x>.[x].c<y>.[y].+.<z>.[z]c")).get().effects();
        assertThat(effects.locations()).containsExactly(C, Location.RND);
        assertThat(effects.consumed(Location.RND)).containsExactly(Type.Z);
        assertThat(effects.produced(Location.RND)).isEmpty();
        assertThat(effects.isPure()).isFalse();
        assertThat(effects).hasToString("c: consumes Z, produces Z; rnd: consumes Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1].+               | Z B c(Z) > c(Z) B Z   | Z > Z         | true
            *                   | a(Z) > a(Z)           | (>)           | true
            [1]a.a<x>           | a(B) > a(B)           | (>)           | true
            a<x>.[x]a.[1]a      | a(B Z) > a(Z B Z)     | a(B) > a(B Z) | false
            [[1]out].<f>.f.f    | > out(Z Z)            | > out(Z Z)    | false
            [[1]out]            | > (> out(Z))          | > (> out(Z))  | true
            1                   | Z                     | (>)           | true
            """)
    void aSummaryLeavesOutTheFrame(String term, String type, String summary, boolean pure) {
        EffectSummary effects = checker.check(term(term), type(type)).get().effects();
        assertThat(Arrow.of(effects.consumed(), effects.produced())).isEqualTo(type(summary));
        assertThat(effects.isPure()).isEqualTo(pure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rnd<x>.[x].c<y>.[y].+.<z>.[z]c               | ok
            [<x>.[x]out.[x].[1].+].<f>.[0].f.f.f         | ok
            [1]a.[2]a.a<x>                               | ok
            [1]in.in<x>                                  | 0
            [1]out.out<x>                                | 1
            [[1]in.in<x>].<f>.f                          | 0.0
            <f:(> in(Z))>.f                              | 1
            <f:(out(Z) > out(B))>.f                      | 1
            [in<x>].<f:(in(Z B) > in(B))>.f              | ok
            [[1]out].<f:(out(B) > out(B Z))>.f           | ok
            [1]c                                         | ok
            [1]c.[2]c.c<x>                               | 1
            c<x>.c<y>                                    | 0
            [[1]c].<f>.f.c<x>.f                          | ok
            [[1]c].<f>.f.f                               | 3
            [c<x>.[x]c].<f>.[1]c.f.f                     | ok
            [[1]c.c<x>].<f>.f.[2]c                       | ok
            [[1]c.c<x>].<f>.[2]c.f                       | 3
            [[1]c.c<x>].<f>.[f.[1]].<g>.[2]c.g           | 5
            [[1]c.c<x>].<f>.[c<y>.f.[y]c].<g>.[2]c.g     | ok
            [[1]c.c<x>].[<k>.[2]c.k.c<y>].<t>.t          | 1.2
            [[1]c.c<x>].<f>.[[1]].<g>.f.[2]c.g           | ok
            """)
    void findsTheFirstActionThatMayBreakADiscipline(String term, String outcome) {
        Either<TypeError, TypedTerm> result =
                disciplines.check(checker.infer(term(term)).get());
        assertThat(result.<String>fold(error -> error.position().toString(), typed -> "ok"))
                .isEqualTo(outcome);
    }

    @Test
    void aLaterDeclarationReplacesAnEarlier() {
        TypedTerm push = checker.infer(term("[1]in")).get();
        assertThat(disciplines.check(push).getLeft().location()).contains(Location.IN);
        assertThat(disciplines.withOutput(Location.IN).check(push)).contains(push);
        assertThat(Disciplines.none().withInput(C).withCell(C)).hasToString("{c: CELL}");
    }

    @Test
    void aTermThatPassesKeepsToTheDisciplinesWhenItRuns() {
        Location a = Location.of("a");
        TypableTerms terms = new TypableTerms(7, 2, 0);
        int passedWithAFullCell = 0;
        for (int i = 0; i < 4_000; i++) {
            TypedTerm typed = checker.infer(terms.next(0, 2 + i % 5).term()).get();
            if (((Arrow) typed.type()).inputs().entries().exists(Arrow.class::isInstance)) {
                continue;
            }
            Usage usage = new Usage(typed, a, i);
            if (Disciplines.none().withCell(a).check(typed).isRight()) {
                assertThat(usage.deepest).as("%s", typed).isLessThan(2);
                passedWithAFullCell += usage.deepest;
            }
            if (Disciplines.none().withInput(a).check(typed).isRight()) {
                assertThat(usage.pushes).as("%s", typed).isZero();
            }
            if (Disciplines.none().withOutput(a).check(typed).isRight()) {
                assertThat(usage.pops).as("%s", typed).isZero();
            }
        }
        assertThat(passedWithAFullCell).isGreaterThan(100);
    }
}
