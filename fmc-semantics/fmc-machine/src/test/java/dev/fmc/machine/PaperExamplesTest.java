package dev.fmc.machine;

import static dev.fmc.core.Location.MAIN;
import static dev.fmc.core.Location.OUT;
import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.Runs.COUNTER;
import static dev.fmc.machine.Runs.COUNT_UP;
import static dev.fmc.machine.Runs.machine;
import static dev.fmc.machine.Runs.memory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Printer;
import org.junit.jupiter.api.Test;

/** The runs in section 2 of "The Functional Machine Calculus II: Semantics". */
class PaperExamplesTest {
    @Test
    void aPushMovesItsArgumentToTheStack() {
        assertThat(step("[p]a", "[n]a.m")).isEqualTo(state("[p]a.[n]a", "m"));
    }

    @Test
    void aPopSubstitutesByComposition() {
        assertThat(step("[p]a.[<y>.n]a", "a<x>.x.[x].y")).isEqualTo(state("[p]a", "<z>.n.[<z>.n].y"));
    }

    @Test
    void anOperatorReplacesItsOperands() {
        assertThat(step("[2].[3]", "+.m")).isEqualTo(state("[5]", "m"));
    }

    @Test
    void arithmeticIsThatOfAStackCalculus() {
        assertThat(machine("[4].[3].[2].+.×.[1].+").run().result().get()).isEqualTo(memory("[21]"));
    }

    @Test
    void theSecondExampleCountsUpToThree() {
        Memory end = machine(COUNT_UP).run().result().get();
        assertThat(end.stack(OUT)).containsExactly(term("0"), term("1"), term("2"));
        assertThat(end.stack(MAIN)).containsExactly(term("3"));
    }

    @Test
    void theCounterPrintsAsThePapersTable() {
        assertThat(machine(COUNTER).trace(memory("[3]rnd.[5]c"))).hasToString("""
                rnd | c | (main) |                           term
                3   | 5 |        | rnd<x>.[x].c<y>.[y].+.<z>.[z]c
                    | 5 |        |        [3].c<y>.[y].+.<z>.[z]c
                    | 5 | 3      |            c<y>.[y].+.<z>.[z]c
                    |   | 3      |                 [5].+.<z>.[z]c
                    |   | 3 5    |                     +.<z>.[z]c
                    |   | 8      |                       <z>.[z]c
                    |   |        |                           [8]c
                    | 8 |        |                              *
                halted after 7 steps""");
    }

    @Test
    void theTableIsAlsoWrittenInLatex() {
        String first = Printer.latex().print(term("[8]c"));
        String last = Printer.latex().print(term("*"));
        assertThat(machine("[8]c").trace().toLatex().get().lines())
                .containsExactly(
                        "\\begin{array}{@{(~}l@{~;~}l@{~~,~~}r@{~)}}",
                        "\\varepsilon_{\\mathsf{c}} & \\varepsilon_{\\lambda} & " + first,
                        "\\\\\\hline \\varepsilon_{\\mathsf{c}} \\cdot \\mathsf{8} & \\varepsilon_{\\lambda} & " + last,
                        "\\end{array}");
    }

    @Test
    void theCallByValueExampleAndItsNormalFormWriteZeroAndThenTheCell() {
        String encoded = "[<x>.[x].<v>.[v]out.c<y>.[y]c.[y]].<f>.[0].[f].<z>.z.[f].<w>.w";
        String normal = "[0]out.c<y>.[y]out.[y]c.[y]";
        Memory expected = memory("[7].[7]c.[0]out.[7]out");
        assertThat(machine(encoded).run(memory("[7]c")).result().get()).isEqualTo(expected);
        assertThat(machine(normal).run(memory("[7]c")).result().get()).isEqualTo(expected);
    }

    private static State step(String memory, String term) {
        return state(memory, term).step().get();
    }

    private static State state(String memory, String term) {
        return State.of(memory(memory), term(term));
    }
}
