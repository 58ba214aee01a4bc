package dev.fmc.machine.denotation;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.denotation.Programs.memory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.script.Definitions;
import dev.fmc.core.script.ScriptParser;
import dev.fmc.core.testing.Tables;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScriptOutcomesTest {
    private static final Denotation<Rational> CHANCE = Denotation.of(EffectMonad.probability());

    @Test
    void everyShortRowDenotesItsFinalMemoryOrBottom() {
        Seq<Map<String, String>> rows = Vector.of("written", "imperative")
                .flatMap(table -> Tables.rows("/scripts/" + table + ".tsv"))
                .filter(row -> !row.get("outcome").equals("ill-typed") && Long.parseLong(row.get("steps")) < 60_000);
        assertThat(rows).hasSizeGreaterThan(160);
        for (Map<String, String> row : rows) {
            Outcomes<Rational> outcomes = CHANCE.apply(script(row.get("script")), memory(row.get("memory")));
            Rational expected = row.get("outcome").equals("halt")
                    ? outcomes.weightOf(memory(row.get("final_memory")))
                    : outcomes.stuck();
            assertThat(expected).as("%s", row).isEqualTo(Rational.ONE);
        }
    }

    @Test
    void aDefinitionRetriesUntilHeads() {
        Term retry = script("def main = rnd<x>.[main].[[1]].[x].branch");
        assertThat(CHANCE.withDrawDepth(10).apply(retry)).hasToString("[1]: 1023/1024\ncut off: 1/1024");
    }

    @Test
    void aLoopOfThePreludeMergesItsBranches() {
        Outcomes<Rational> heads = CHANCE.apply(script("def main = [0].[rnd<x>.[0].[1].[x].if.+].[100].times"));
        assertThat(heads.isExact()).isTrue();
        assertThat(heads.halted()).hasSize(101);
    }

    @Test
    void aCallOfADefinitionCountsTowardsTheDepthAndTheWork() {
        Term loop = script("def main = main");
        assertThat(CHANCE.withCallDepth(5).apply(loop)).hasToString("cut off: 1");
        assertThat(CHANCE.within(Limits.defaults().withWork(1_000))
                        .apply(loop)
                        .limit()
                        .get()
                        .limit())
                .isEqualTo(Limit.WORK);
    }

    @Test
    void theMemoryAndTheChoicesMayNameDefinitions() {
        Term main = script("def ten = 10 def inc = [1].+ def main = rnd<x>.[x].+.a<f>.f.[inc]");
        EffectMonad<Rational> monad = EffectMonad.probability(Location.RND, List.of(term("ten"), term("0")));
        assertThat(Denotation.of(monad).apply(main, memory("[ten].[inc]a")))
                .hasToString("[21].[inc]: 1/2\n[11].[inc]: 1/2");
    }

    private static Term script(String text) {
        return ScriptParser.parse(text, Signature.standard(), Limits.defaults())
                .get()
                .link(Definitions.MAIN);
    }
}
