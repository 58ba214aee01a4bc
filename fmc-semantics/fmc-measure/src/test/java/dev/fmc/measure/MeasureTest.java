package dev.fmc.measure;

import static dev.fmc.measure.Typed.BOUND;
import static dev.fmc.measure.Typed.STEPS;
import static dev.fmc.measure.Typed.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.testing.Tables;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MeasureTest {
    @Test
    void everyRowOfTheTable() {
        List<Map<String, String>> rows = Tables.rows("/measure.tsv");
        assertThat(rows).hasSize(400);
        for (Map<String, String> row : rows) {
            TypedTerm term = typed(row.get("term"), row.get("type"));
            assertThat(BOUND.collapse(term).get()).as("%s", row).isEqualTo(new BigInteger(row.get("reduction_bound")));
            assertThat(STEPS.collapse(term).get()).as("%s", row).isEqualTo(new BigInteger(row.get("machine_steps")));
        }
    }

    @Test
    void agreesWithTheDefinitionAtHigherTypes() {
        for (int seed = 0; seed < 400; seed++) {
            TypedTerms terms = new TypedTerms(seed, true);
            TypedTerm term = terms.next(Context.empty(), terms.arrow(3), 4);
            assertThat(BOUND.collapse(term).get()).as("%s", term).isEqualTo(new Definition(true).collapse(term));
            assertThat(STEPS.collapse(term).get()).as("%s", term).isEqualTo(new Definition(false).collapse(term));
        }
    }

    @Test
    void aVariableUsedWithAFrameHandsTheFrameOn() {
        // The least element of (>) is pushed at a type whose least element would forget the costly argument.
        TypedTerm term = typed("<x:(>)>.[x].<y:((>) > (>))>.[[0].<z:Z>].y.<k:(>)>.k.k", "(>) >");
        assertThat(STEPS.collapse(term).get()).isEqualTo(9);
    }

    @Test
    void theMaximumOfBranchesIsTakenInTheirOutputsToo() {
        String costlyNow = "[0].<a:Z>.[*]";
        String costlyLater = "[[0].<a:Z>.[0].<b:Z>]";
        TypedTerm term = typed("[" + costlyNow + "].[" + costlyLater + "].[true].if.<k:(> (>))>.k.<j:(>)>.j", ">");
        assertThat(STEPS.collapse(term).get()).isEqualTo(5 + 3 + 1 + 4);
    }

    @Test
    void aTermOfBaseTypeMeasuresZero() {
        assertThat(BOUND.collapse(typed("3", "Z")).get()).isZero();
    }

    @Test
    void machineStepsIsTheLengthOfTheRunAndWithConditionalsABound() {
        int overestimates = 0;
        for (int seed = 0; seed < 600; seed++) {
            boolean conditionals = seed % 2 == 0;
            TypedTerms terms = new TypedTerms(seed, conditionals);
            MemoryType inputs = terms.memory(0);
            TypedTerm term = terms.next(Context.empty(), Arrow.of(inputs, terms.memory(2)), 4);
            Memory memory = Memory.empty();
            for (Location location : inputs.locations()) {
                memory = inputs.stack(location).foldLeft(memory, (below, type) -> below.push(location, 2));
            }
            Run run = Machine.of(term.term()).run(memory);
            long slack = STEPS.collapse(term).get().longValueExact() - run.steps();
            assertThat(run.isHalted()).isTrue();
            assertThat(slack).as("%s", term).isBetween(0L, conditionals ? Long.MAX_VALUE : 0);
            overestimates += slack > 0 ? 1 : 0;
        }
        assertThat(overestimates).isGreaterThan(10);
    }
}
