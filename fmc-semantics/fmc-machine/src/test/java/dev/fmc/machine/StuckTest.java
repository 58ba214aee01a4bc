package dev.fmc.machine;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.Runs.machine;
import static dev.fmc.machine.Runs.memory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Location;
import dev.fmc.core.Position;
import dev.fmc.machine.Stuck.Reason;
import org.junit.jupiter.api.Test;

class StuckTest {
    @Test
    void saysWhyAndWhere() {
        assertStuck("[1].a<x>", Reason.EMPTY_STACK, "stuck at line 1, column 5: a<x> pops from an empty stack");
        assertStuck("[1].+", Reason.EMPTY_STACK, "stuck at line 1, column 5: + has 1 of its 2 operands");
        assertStuck("[1].[true].if", Reason.EMPTY_STACK, "stuck at line 1, column 12: if has 2 of its 3 operands");
        assertStuck("[[1].y].<f>.f", Reason.FREE_VARIABLE, "stuck at line 1, column 6: the variable y is free");
        assertStuck("[1].<x>.x", Reason.LITERAL, "stuck at line 1, column 9: the literal 1 is called");
        assertStuck("7", Reason.LITERAL, "stuck at line 1, column 1: the literal 7 is called");
        assertStuck("[0].[1].div", Reason.UNDEFINED_OPERATOR, "stuck at line 1, column 9: div is undefined on [0].[1]");
        assertStuck(
                "[[1].[2].+].[1].+",
                Reason.UNDEFINED_OPERATOR,
                "stuck at line 1, column 17: + is undefined on [[1].[2].+].[1]");
        assertStuck(
                "[*].[*].[3].if.<k>.k",
                Reason.UNDEFINED_OPERATOR,
                "stuck at line 1, column 13: if is undefined on [*].[*].[3]");
    }

    @Test
    void leavesTheMemoryAndTheTermAsTheyWereBeforeTheAction() {
        Run run = machine("[5].<x>.[[x]]b.[a<y>.[x]].<f>.f.[x]").run();
        assertThat(run.isHalted()).isFalse();
        assertThat(run.steps()).isEqualTo(5);
        assertThat(run.state()).isEqualTo(State.of(memory("[[5]]b"), term("a<y>.[5].[5]")));
        assertThat(run.stuck().get().location()).isEqualTo(Location.of("a"));
        assertThat(run.stuck().get().position()).contains(Position.of(3, 0));
        assertThat(run.result().getLeft()).isEqualTo(run.stuck().get());
    }

    @Test
    void anActionFromTheInitialMemoryHasNoPosition() {
        Stuck stuck = machine("<f>.f").run(memory("[a<x>]")).stuck().get();
        assertThat(stuck.position()).isEmpty();
        assertThat(stuck).hasToString("stuck: a<x> pops from an empty stack");
    }

    @Test
    void isEqualForTheSameReasonAtTheSamePlace() {
        Stuck stuck = machine("[1].+").run().stuck().get();
        Stuck again = machine("[1].+").run().resume().stuck().get();
        assertThat(stuck).isEqualTo(again).hasSameHashCodeAs(again);
        assertThat(stuck).isNotEqualTo(machine("[2].+").run().stuck().get());
        assertThat(stuck).isNotEqualTo(machine("[*]a.[1].+").run().stuck().get());
    }

    @Test
    void aStateWithoutAStepSaysWhy() {
        assertThat(State.of(Memory.empty(), term("*")).step().getLeft()).hasToString("halted after 0 steps");
        assertThat(State.of(Memory.empty(), term("y")).step().getLeft())
                .hasToString("after 0 steps, stuck at line 1, column 1: the variable y is free");
    }

    private static void assertStuck(String text, Reason reason, String message) {
        Stuck stuck = machine(text).run().stuck().get();
        assertThat(stuck.reason()).isEqualTo(reason);
        assertThat(stuck.message()).isEqualTo(message);
    }
}
