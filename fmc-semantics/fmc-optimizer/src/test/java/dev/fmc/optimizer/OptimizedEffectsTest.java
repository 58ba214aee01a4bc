package dev.fmc.optimizer;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Carrier;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.TextPosition;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Stuck;
import dev.fmc.types.Checker;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must stay in a result, and stay in its place. */
class OptimizedEffectsTest {
    private static final String STREAMS = "location in : Z* location out : Z* location q : ? ";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an unused read              | def main = in<x>.[1]                                           | *                | true
            a stack is not forwarded    | def main = [1]in.in<x>.[x]out.in<y>.[y]in                      | [7]in            | false
            a division in a callee      | def f : Z > Z = <x>.[x].[1].div def main = f.drop.[1]out       | [0]              | true
            a division before a read    | def main = <x>.[x].[1].div.<y>.in<z>.[z].[y].+                 | [4]in.[0]        | true
            a division after a write    | def main = <x>.[[x].[1].div].<f>.[1]out.f                      | [0]              | true
            a division in one arm       | def main = <x>.[[x].[1].div.drop].[*].[0].[x].eq.branch        | [0]              | false
            a division in a dead arm    | def main = [[0].[1].div].[[1]].[true].branch                   | *                | false
            a division in a dead closure | def main = [[0].[1].div].drop                                 | *                | false
            a division in a loop        | def main = <x>.[[1]out.[x].[1].mod.drop].[3].times             | [0]              | true
            a loop that never starts    | def main = <x>.[[x].[1].mod.drop].[x].times                    | [0]              | false
            a false claim               | def main = q<x>.[1]out.[x].[1].+.drop.[2]out                   | [true]q          | true
            a false claim, passed on    | def f : Z > = [1].+.drop def main = q<x>.[x].f                 | [true]q          | true
            a false condition           | def main = q<x>.[*].[*].[x].branch                             | [3]q             | true
            a false condition, early    | def main = q<x>.[*].[[2]out].[x].if.<k>.[1]out.k               | [3]q             | true
            a false condition on values | def main = q<x>.[1].[1].[x].if                                 | [3]q             | true
            """)
    void keeps(String name, String script, String memory, boolean stuck) {
        OptimizedScripts scripts = OptimizedScripts.of(STREAMS + script);
        assertThat(scripts.agreeOn(memory).isStuck()).isEqualTo(stuck);
    }

    @Test
    void aCallThatMayNotReturnStaysAheadOfADivision() {
        OptimizedScripts scripts =
                OptimizedScripts.of("def spin : Z > Z = [1].+.spin def main = [0].spin.drop.[0].[1].div");
        Machine machine = Machine.of(scripts.after().definitions().link("main"));
        assertThat(machine.within(Limits.defaults().withWork(10_000))
                        .run()
                        .limit()
                        .map(reached -> reached.limit()))
                .contains(Limit.WORK);
    }

    @Test
    void aTotalCallIsDroppedOrShared() {
        String heavy = "def f : Z > Z = <x>.[x]" + ".[x].+".repeat(100);
        assertThat(OptimizedScripts.of(heavy + " def main = f.drop.[1]").body("main"))
                .isEqualTo(term("<_:Z>.[1]"));
        assertThat(OptimizedScripts.of(heavy + " def main = <x>.[x].f.[x].f.+").body("main"))
                .isEqualTo(term("f.<y:Z>.[y].[y].+"));
    }

    @Test
    void aHostsOperatorIsDroppedOnlyIfTotal() {
        Operator abs = host("abs", BigInteger::abs);
        assertThat(main("abs.drop", abs).size()).isEqualTo(2);
        assertThat(main("abs.drop", abs.total())).isEqualTo(term("<_:Z>"));
        assertThat(main("[-3].abs", abs)).isEqualTo(term("[3]"));
    }

    @Test
    void aHostsOperatorThatThrowsIsLeftForTheRun() {
        Operator fail = host("fail", n -> {
            throw new IllegalStateException("no");
        });
        assertThat(Machine.of(main("[1].fail.drop", fail)).run().hostFailure()).isNotEmpty();
    }

    @Test
    void anErrorInAnArmThatNoRunTakesIsNotThrown() {
        Operator fail = host("fail", n -> {
            throw new AssertionError("no");
        });
        Term main = main("<b>.[[1].fail].[[2]].[b].branch", fail);
        assertThat(Machine.of(term("[true]").then(main)).run().memory().toTerm())
                .isEqualTo(term("[2]"));
    }

    @Test
    void aHostsLiteralIsFoldedOnlyIfItReadsBack() {
        Carrier<String> word = Carrier.of("Word", String.class, Option::some, text -> text);
        Carrier<String> handle = Carrier.opaque("Handle", String.class);
        assertThat(main("[1].spell", Operator.unary("spell", Carrier.INTEGER, word, BigInteger::toString)))
                .hasToString("[Word\"1\"]");
        assertThat(main("[1].open", Operator.unary("open", Carrier.INTEGER, handle, BigInteger::toString)))
                .hasToString("[1].open");
    }

    @Test
    void operatorsOfOneNameAreNotConfused() {
        Operator one = host("f", BigInteger::negate);
        Operator other = host("f", BigInteger::abs);
        Term both = term("<x:Z>.[x].f.[x].g").substitute("f", one.toTerm()).substitute("g", other.toTerm());
        Term optimized =
                OptimizedTermTest.optimize(Checker.standard().infer(both).get()).term();
        assertThat(Machine.of(term("[3]").then(optimized)).run().memory().toTerm())
                .isEqualTo(term("[-3].[3]"));
    }

    @Test
    void foldingBuildsNothingHuge() {
        OptimizedScripts squares = OptimizedScripts.of("def main = [3]" + ".dup.mul".repeat(40));
        assertThat(squares.text()).contains("mul").hasSizeLessThan(2_000);
        String doubled = "def main = [Text\"ab\"]" + ".dup.++".repeat(40);
        assertThat(OptimizedScripts.of(OptimizedScripts.check(doubled, Signature.extended()), Limits.defaults())
                        .body("main")
                        .toString())
                .contains("++")
                .hasSizeLessThan(20_000);
    }

    @Test
    void aStuckRunNamesTheLineThatWasInlined() {
        OptimizedScripts scripts = OptimizedScripts.of("""
                def inverse = <x>.[x].[1].div
                def main = [inverse.drop].[0].[3].for
                """);
        Stuck stuck = scripts.agreeOn("*").stuck().get();
        assertThat(scripts.names()).doesNotContain("inverse");
        assertThat(stuck.definition()).contains("inverse");
        assertThat(stuck.source()).contains(new TextPosition(1, 27));
    }

    private static Operator host(String name, UnaryOperator<BigInteger> function) {
        return Operator.unary(name, Carrier.INTEGER, Carrier.INTEGER, function);
    }

    private static Term main(String body, Operator operator) {
        return OptimizedScripts.of(
                        OptimizedScripts.check(
                                "def main = " + body, Signature.standard().with(operator)),
                        Limits.defaults())
                .body("main");
    }
}
