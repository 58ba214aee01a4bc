package dev.fmc.reduction;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Term;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples in section 2 of "The Functional Machine Calculus II: Semantics". */
class PaperExamplesTest {
    private static final Reducer BETA = Reducer.beta();

    @Test
    void callByValueReductionLineByLine() {
        List<Term> lines = Stream.of(
                        "[<x>.[x].<v>.[v]out.c<y>.[y]c.[y]].<f>.[0].[f].<z>.z.[f].<w>.w",
                        "[<x>.[x]out.c<y>.[y]c.[y]].<f>.[0].[f].<z>.z.[f].<w>.w",
                        "[<x>.[x]out.c<y>.[y]c.[y]].<f>.[0].[f].<z>.z.f",
                        "[<x>.[x]out.c<y>.[y]c.[y]].<f>.[0].f.f",
                        "[0].<x>.[x]out.c<y>.[y]c.[y].<z>.[z]out.c<w>.[w]c.[w]",
                        "[0].<x>.[x]out.c<y>.[y].<z>.[z]out.[y]c.[y]",
                        "[0].<x>.[x]out.c<y>.[y]out.[y]c.[y]",
                        "[0]out.c<y>.[y]out.[y]c.[y]")
                .map(line -> term(line))
                .toList();
        List<String> underlined = List.of("0.1", "6", "3", "0", "4", "4", "0");

        for (int i = 0; i < underlined.size(); i++) {
            String position = underlined.get(i);
            Redex redex = BETA.redexes(lines.get(i))
                    .get()
                    .filter(found -> found.position().toString().equals(position))
                    .single();
            assertThat(BETA.contract(redex).get()).isEqualTo(lines.get(i + 1));
        }
        assertThat(BETA.normalize(lines.get(0)).get()).isEqualTo(lines.get(7));
        assertThat(BETA.graph(lines.get(0)).terms()).containsAll(lines);
        assertThat(BETA.graph(lines.get(0)).normalForms()).containsExactly(lines.get(7));
    }

    @Test
    void incrementIsNormalUntilItsMemoryIsPushed() {
        Term increment = term("rnd<x>.[x].c<y>.[y].+.<z>.[z]c");
        Term applied = term("[3]rnd.[5]c").then(increment);

        assertThat(BETA.reducts(increment)).isEmpty();
        assertThat(BETA.normalize(applied).get()).isEqualTo(term("[3].[5].+.<z>.[z]c"));
        assertThat(BETA.withDelta().normalize(applied).get()).isEqualTo(term("[8]c"));
    }

    @Test
    void counterCountsToThree() {
        Term counter = term("[<x>.[x]out.[x].[1].+].<f>.[0].f.f.f");

        assertThat(BETA.normalize(counter).get())
                .isEqualTo(term("[0]out.[0].[1].+.<x>.[x]out.[x].[1].+.<x>.[x]out.[x].[1].+"));
        assertThat(BETA.withDelta().normalize(counter).get()).isEqualTo(term("[0]out.[1]out.[2]out.[3]"));
    }

    @Test
    void arithmeticGivesTwentyOne() {
        Reduction reduction = BETA.withDelta().reduce(term("[4].[3].[2].+.×.[1].+"), Strategy.normalOrder());

        assertThat(reduction.terms().tail())
                .containsExactly(term("[4].[5].mul.[1].+"), term("[20].[1].+"), term("[21]"));
    }
}
