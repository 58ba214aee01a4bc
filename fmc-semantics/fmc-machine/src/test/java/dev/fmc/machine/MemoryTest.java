package dev.fmc.machine;

import static dev.fmc.core.Carrier.BOOLEAN;
import static dev.fmc.core.Carrier.INTEGER;
import static dev.fmc.core.Location.MAIN;
import static dev.fmc.core.Location.OUT;
import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.Runs.CELL;
import static dev.fmc.machine.Runs.machine;
import static dev.fmc.machine.Runs.memory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryTest {
    @Test
    void isWrittenAsPushesWithTheMainLocationFirst() {
        Memory memory = Memory.empty()
                .pushAll(OUT, List.of(term("<x>.x"), term("y")))
                .push(CELL, BOOLEAN, true)
                .push(MAIN, 1)
                .push(MAIN, term("*"));
        assertThat(memory).hasToString("[1].[*].[true]c.[<x>.x]out.[y]out");
        assertThat(Memory.of(memory.toTerm())).isEqualTo(memory);
        assertThat(memory.locations()).containsExactly(CELL, OUT, MAIN);
    }

    @Test
    void equalityIgnoresBinderNamesAndTheOrderOfLocations() {
        assertThat(memory("[<x>.x]a.[1]b"))
                .isEqualTo(memory("[1]b.[<y>.y]a"))
                .hasSameHashCodeAs(memory("[1]b.[<y>.y]a"));
        assertThat(memory("[1]a.[2]a")).isNotEqualTo(memory("[2]a.[1]a"));
    }

    @Test
    void aStackThatWasEmptiedIsGone() {
        Memory emptied = machine("c<x>").run(memory("[1]c")).memory();
        assertThat(emptied.isEmpty()).isTrue();
        assertThat(emptied).isEqualTo(Memory.empty());
        assertThat(emptied.top(CELL)).isEmpty();
        assertThat(emptied.stack(CELL)).isEmpty();
    }

    @Test
    void resultsAreReadAsJavaValues() {
        Memory end = machine("[true]c.[4294967296].[4294967296].mul.[*].<i>.[i.3]")
                .run()
                .memory();
        assertThat(end.stack(MAIN, INTEGER).get()).containsExactly(BigInteger.TWO.pow(64), BigInteger.valueOf(3));
        assertThat(end.top(CELL, BOOLEAN)).contains(true);
        assertThat(end.top(CELL, INTEGER)).isEmpty();
        assertThat(end.push(MAIN, term("*")).stack(MAIN, INTEGER)).isEmpty();
    }

    @Test
    void onlyPushesMakeAMemory() {
        assertThat(Memory.tryOf(term("[1].<x>"))).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> memory("[1].+")).withMessageContaining("[1].+");
    }

    @Test
    void theMemoryOfACutRunCanStartAnother() {
        Run cut = machine("[2].<x>.[[x].[x].+]c." + Runs.forever("*"))
                .within(Runs.work(50))
                .run();
        assertThat(cut.memory().stack(CELL)).containsExactly(term("[2].[2].+"));
        assertThat(machine("c<f>.f").run(cut.memory()).memory().top(MAIN)).contains(term("4"));
        assertThat(machine("c<f>.f").trace(cut.memory()).run().memory().top(MAIN))
                .contains(term("4"));
    }
}
