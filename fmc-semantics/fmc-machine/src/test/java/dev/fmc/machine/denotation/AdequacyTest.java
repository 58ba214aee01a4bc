package dev.fmc.machine.denotation;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.denotation.Programs.memory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.testing.Tables;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.State;
import io.vavr.collection.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The denotation against the machine, and the equations that make it compositional. */
class AdequacyTest {
    private static final List<Map<String, String>> ROWS = Tables.rows("/machine.tsv");
    private static final Limits LIMITS = Limits.defaults().withWork(50_000);
    private static final Location A = Location.of("a");
    private static final Denotation<Boolean> LIFTING =
            Denotation.of(EffectMonad.lifting()).within(LIMITS);

    @Test
    void everyRowDenotesItsFinalMemoryOrBottomInEveryMonad() {
        assertThat(ROWS).hasSize(500);
        EffectMonad<Boolean> stores =
                EffectMonad.state(A).withState(Location.of("b")).withState(Location.of("c"));
        for (Map<String, String> row : ROWS) {
            boolean halts = row.get("outcome").equals("halt");
            List<Memory> expected = halts ? List.of(memory(row.get("final_memory"))) : List.of();
            for (EffectMonad<?> monad :
                    List.of(EffectMonad.lifting(), stores, EffectMonad.nondeterminism(), EffectMonad.probability())) {
                Outcomes<?> outcomes = Denotation.of(monad).apply(term(row.get("term")), memory(row.get("memory")));
                assertThat(outcomes.halted().keySet()).as("%s", row).containsExactlyElementsOf(expected);
                assertThat(outcomes.isExact()).isTrue();
                assertThat(outcomes.stuck()).isEqualTo(halts ? monad.weights.zero() : monad.weights.one());
            }
        }
    }

    @Test
    void everyStateOfARowsRunDenotesTheSame() {
        ROWS.forEach(row -> assertSound(term(row.get("term")), memory(row.get("memory"))));
    }

    @Test
    void aGeneratedTermDenotesAResultExactlyWhenTheMachineHalts() {
        int[] haltedStuckAndEndless = new int[3];
        for (int seed = 0; seed < 1500; seed++) {
            Term term = Programs.deterministic(seed);
            Run run = Machine.of(term).within(LIMITS).run(Programs.stocked());
            Outcomes<Boolean> outcomes = LIFTING.apply(term, Programs.stocked());
            assertThat(outcomes.halted().keySet()).as("%s", term).containsExactlyElementsOf(run.result());
            assertThat(outcomes.stuck()).as("%s", term).isEqualTo(run.isStuck());
            assertThat(outcomes.cutOff()).isEqualTo(run.limit().isDefined());
            haltedStuckAndEndless[run.isHalted() ? 0 : run.isStuck() ? 1 : 2]++;
            if (seed % 3 == 0 && outcomes.isExact()) {
                assertSound(term, Programs.stocked());
            }
        }
        assertThat(haltedStuckAndEndless).matches(n -> n[0] > 300 && n[1] > 100 && n[2] > 100);
    }

    @Test
    void stateIsOneMoreLocation() {
        Denotation<Boolean> state = Denotation.of(EffectMonad.state(A));
        for (int seed = 0; seed < 500; seed++) {
            Term term = Programs.deterministic(seed);
            assertThat(state.withCallDepth(12).apply(term, Programs.stocked()))
                    .as("%s", term)
                    .isEqualTo(LIFTING.withCallDepth(12).apply(term, Programs.stocked()));
        }
    }

    @Test
    void approximantsGrowFromBottomAndThenStay() {
        int grown = 0;
        for (int seed = 0; seed < 300; seed++) {
            Term term = Programs.deterministic(seed);
            Outcomes<Boolean> whole = LIFTING.apply(term, Programs.stocked());
            boolean reached = false;
            for (int depth = 0; depth < 12; depth++) {
                Outcomes<Boolean> approximant = LIFTING.withCallDepth(depth).apply(term, Programs.stocked());
                assertThat(approximant.limit()).isEmpty();
                if (reached || approximant.isExact()) {
                    assertThat(approximant).as("%s", term).isEqualTo(whole);
                    grown += !reached && depth > 1 ? 1 : 0;
                    reached = true;
                } else {
                    assertThat(approximant).hasToString("cut off: true");
                }
            }
        }
        assertThat(grown).isGreaterThan(20);
    }

    @Test
    void theDepthCountsNestedCallsAndNotSuccessiveOnes() {
        Term nested = term("[*].<f>.[f.f].<g>.g.g.g");
        assertThat(LIFTING.withCallDepth(1).apply(nested).isExact()).isFalse();
        assertThat(LIFTING.withCallDepth(2).apply(nested)).hasToString("*: true");
        assertThat(LIFTING.withCallDepth(100).apply(Programs.OMEGA)).hasToString("cut off: true");
    }

    @Test
    void aPopFromAnEmptyStackAndAFreeVariableAreBottom() {
        assertThat(LIFTING.apply(term("<x>"))).hasToString("stuck: true");
        assertThat(Denotation.of(EffectMonad.state(A)).apply(term("a<x>"))).hasToString("stuck: true");
        assertThat(LIFTING.apply(term("f"))).hasToString("stuck: true");
        assertThat(LIFTING.apply(term("[f]"))).hasToString("[f]: true");
    }

    @Test
    void anEnvironmentIsASubstitutionAndCompositionIsKleisli() {
        Term open = term("f.[f]a.[g.f].<h>.h");
        for (int seed = 0; seed < 300; seed++) {
            Term f = Programs.deterministic(seed);
            Term g = Programs.deterministic(~seed);
            StackTransformer first = StackTransformer.of(f);
            StackTransformer second = StackTransformer.of(g);
            assertDenotes(
                    StackTransformer.of(open, HashMap.of("f", first, "g", second, "h", second)),
                    open.substitute("f", f).substitute("g", g));
            assertDenotes(first.then(StackTransformer.identity()).then(second), f.then(g));
        }
    }

    @Test
    void anOperandIsWhatItsVariablesMakeIt() {
        StackTransformer three = StackTransformer.identity().then(StackTransformer.of(term("3")));
        assertDenotes(StackTransformer.of(term("[n].[1].+"), HashMap.of("n", three)), term("[4]"));
    }

    private static void assertDenotes(StackTransformer transformer, Term term) {
        assertThat(LIFTING.apply(transformer, Programs.stocked()))
                .as("%s", transformer)
                .isEqualTo(LIFTING.apply(term, Programs.stocked()));
    }

    private static void assertSound(Term term, Memory memory) {
        Outcomes<Boolean> first = LIFTING.apply(term, memory);
        for (State state : Machine.of(term).trace(memory).states()) {
            assertThat(LIFTING.apply(state.term(), state.memory()))
                    .as("%s", state)
                    .isEqualTo(first);
        }
    }
}
