package dev.fmc.compiler;

import static dev.fmc.compiler.Twins.memory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.Carrier;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.TextPosition;
import dev.fmc.core.Type;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.dsl.Script;
import dev.fmc.machine.HostFailure;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import dev.fmc.types.Context;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What compiled code leaves to the machine, and how it takes the run back. */
class HandoverTest {
    private static final String SUM = "def main : Z > Z = <n>.[[1].[n].-.main.[n].+].[[0]].[0].[n].eq.branch";
    private static final String[] EDGES = {
        "-9223372036854775808",
        "-9223372036854775807",
        "-4611686018427387904",
        "-3",
        "-1",
        "0",
        "1",
        "2",
        "4",
        "3074457345618258603",
        "4611686018427387904",
        "9223372036854775807"
    };

    @Test
    void everyOperatorAgreesAtTheEdgesOnVariablesAndConstants() {
        for (String operator : List.of("+", "-", "mul", "div", "mod", "lt")) {
            Twins onVariables = Twins.of("def main = " + operator);
            // Here both operands are known to be positive, or both are not.
            Twins compared = Twins.of(
                    "def main = <a>.<b>.[[[b].[a].%1$s].[[b].[a].%1$s].[0].[b].le.branch].[[[b].[a].%1$s].[[b].[a].%1$s].[b].[0].lt.branch].[a].[0].le.branch"
                            .formatted(operator));
            for (String a : EDGES) {
                Twins onSecond = Twins.of("def main = <x>.[" + a + "].[x]." + operator);
                Twins onFirst = Twins.of("def main = [" + a + "]." + operator);
                for (String b : EDGES) {
                    onVariables.agree("[" + b + "].[" + a + "]");
                    compared.agree("[" + b + "].[" + a + "]");
                    onSecond.agree("[" + b + "]");
                    onFirst.agree("[" + b + "]");
                }
            }
        }
    }

    @Test
    void anOverflowCostsOneRoundOfALoop() {
        Twins twins = Twins.of("""
                location in : Z* location out : Z*
                def main = in<x>.[7].[x].[x].mul.mod.<y>.[y]out.main""");
        List<Boolean> compiled = new ArrayList<>();
        Streams streams = Streams.none()
                .withLongInput(
                        Location.IN, LongStream.of(3, Long.MAX_VALUE, 4, 5).iterator())
                .withLongOutput(Location.OUT, number -> compiled.add(Twins.isCalledByCompiledCode()));
        assertThat(twins.compiled().run(Memory.empty(), streams).isStuck()).isTrue();
        assertThat(compiled).containsExactly(true, false, true, true);
    }

    @Test
    void recursionGoesAMillionDeepOnASmallStack() {
        SmallStack.run(() -> {
            assertThat(Twins.of(SUM).agree("[1000000]").memory()).isEqualTo(memory("[500000500000]"));
            assertThat(Twins.of("def main : Z > Z = <n>.[[n].[1].[n].-.main.+].[[0]].[0].[n].eq.branch")
                            .agree("[1000000]")
                            .memory())
                    .isEqualTo(memory("[500000500000]"));
            Twins mutual = Twins.of("""
                    def up : Z > Z Z = <n>.[[1].[n].-.down.[n].+].[[0].[0]].[0].[n].eq.branch
                    def down : Z > Z Z = <n>.[[n].up].[<_>.[[n].up]].[1].times.<f>.f.swap
                    def main = up""");
            assertThat(mutual.agree("[30000]").isHalted()).isTrue();
        });
    }

    @Test
    void deepFramesSurviveWhatHappensAtTheBottom() {
        String deep = "def main : Z Z > Z = <n>.<d>.[[d].[1].[n].-.main.[n].%s].[[d].[1].div].[0].[n].eq.branch";
        SmallStack.run(() -> {
            assertThat(Twins.of(deep.formatted("+"))
                            .agree("[0].[3000]")
                            .stuck()
                            .get()
                            .definition())
                    .contains("main");
            assertThat(Twins.of(deep.formatted("mul")).agree("[1].[3000]").isHalted())
                    .isTrue();
            Twins.of(SUM).agree(Limits.defaults().withWork(7_001), memory("[3000]"), Twins.Host.NONE, 10);
        });
    }

    @Test
    void tailCallsTakeNoSpace() {
        Limits tight = Limits.defaults().withSize(200);
        List<String> scripts =
                List.of("""
                def even : Z > B = <n>.[[1].[n].-.odd].[[true]].[0].[n].eq.branch
                def odd : Z > B = <n>.[[1].[n].-.even].[[false]].[0].[n].eq.branch def main = even""", "def main : Z > B = [<self>.<n>.[[1].[n].-.self].[[true]].[0].[n].eq.branch].fix", """
                location k : (Z > B)*
                def main = [<n>.k<f>.[f]k.[[1].[n].-.f].[[true]].[0].[n].eq.branch].<f>.[f]k.f""");
        SmallStack.run(() -> scripts.forEach(script -> {
            assertThat(Twins.of(script)
                            .agree(tight, memory("[20000]"), Twins.Host.NONE, 0)
                            .isHalted())
                    .isTrue();
            assertThat(Twins.of(script).agree("[100000]").memory().top(Location.MAIN, Carrier.BOOLEAN))
                    .contains(true);
        }));
    }

    @Test
    void aMemoryNeedNotHaveTheType() {
        Twins twins = Twins.of("""
                location s : (Z > Z)* location any : ?
                def twice = <f>.f.f
                def main = <f>.<n>.[n].[f].twice.[[n].+].[f].[0].[n].lt.if.[3].times.s<g>.g.any<k:Z>.[k].+""");
        for (String function : List.of("[[1].+]", "[twice]", "[7]", "[*]", "[<x>.<y>]", "[unknown]", "[[true]]")) {
            for (String number : List.of("[2]", "[-2]", "[true]", "[[2]]", "[99999999999999999999]")) {
                twins.agree(number + "." + function + "." + function + "s." + number + "any");
                twins.agree("[1].[[2].mul]." + function + "s." + number + "any");
                twins.agree(function);
            }
        }
    }

    @Test
    void closuresKeepWhatTheyCapturedFromSuchAMemory() {
        Twins twins = Twins.of("""
                location s : (Z > Z)*
                def keep : Z > = <n>.[[n].+.[1].+.[1].+.[1].+.[1].+.[1].+.[1].+.[1].+]s
                def main = keep.[0].s<f>.[f].[3].times""");
        assertThat(twins.agree("[1]").memory()).isEqualTo(memory("[24]"));
        assertThat(twins.agree("[true]").isStuck()).isTrue();
        assertThat(twins.agree("[9223372036854775808]").isHalted()).isTrue();
    }

    @Test
    void closuresPassBetweenScriptsAndEngines() {
        Memory made = Twins.of("def main = [[1].+.[1].+.[1].+.[1].+.[1].+.[1].+.[1].+.[1].+.[1].+]")
                .agree("*")
                .memory();
        Twins user = Twins.of("def main = <f>.[0].[f].[3].times");
        assertThat(user.agree(Limits.defaults(), made, Twins.Host.NONE, 0).memory())
                .isEqualTo(memory("[27]"));
    }

    @Test
    void aClosureMayBeUsedWithAFrameAdded() {
        Twins twins = Twins.of("""
                location out : Z*
                def wide : Z (Z > Z) > Z = <n>.<f>.[n].[f].[2].times
                def narrow : (>) > Z = <f>.[f].[5].wide
                def main = <n>.[[n]out].[*].[0].[n].eq.if.[<f>.[f].[f].narrow.drop].[2].times""");
        List<Boolean> compiled = new ArrayList<>();
        twins.compiled()
                .run(
                        memory("[1]"),
                        Streams.none().withLongOutput(Location.OUT, n -> compiled.add(Twins.isCalledByCompiledCode())));
        assertThat(compiled).containsExactly(true, true, true, true);
        assertThat(twins.agree("[0]").isHalted()).isTrue();
    }

    @Test
    void aLocationOfTheTypesMayBeBoundToTheHost() {
        Twins twins = Twins.of("""
                location log : Z*
                def count : Z > Z = <n>.[n]log.[[1].[n].-.count].[[0]].[0].[n].eq.branch
                def main : in(Z) > out(Z) = in<n>.[n]out.[n].count.<r>""");
        Twins.Host host = log -> Streams.none()
                .withLongInput(Location.IN, LongStream.of(2).iterator())
                .withLongOutput(Location.OUT, log::add);
        assertThat(twins.agree(Limits.defaults(), Memory.empty(), host, 0)
                        .memory()
                        .locations())
                .containsExactly(Location.of("log"));
        List<Boolean> compiled = new ArrayList<>();
        twins.compiled()
                .run(
                        memory("[2]in"),
                        host.streams(new ArrayList<>())
                                .withLongOutput(Location.of("log"), n -> compiled.add(Twins.isCalledByCompiledCode())));
        assertThat(compiled).containsExactly(true, true, true);
    }

    @Test
    void theHostIsCalledOnceWhateverItGives() {
        List<Object> calls = new ArrayList<>();
        Operator logged = Operator.unary("logged", Carrier.INTEGER, Carrier.INTEGER, n -> {
            calls.add(n.longValue() + " " + Twins.isCalledByCompiledCode());
            return BigInteger.ONE.shiftLeft(70).divide(n);
        });
        CompiledScript compiled =
                CompiledScript.of(Script.empty(Signature.standard().with(logged))
                        .parse("def main : Z > Z = logged\n.[1].+")
                        .get()
                        .check()
                        .get());
        assertThat(compiled.run(memory("[1]")).memory()).isEqualTo(memory("[1180591620717411303425]"));
        HostFailure failure = compiled.run(memory("[0]")).hostFailure().get();
        assertThat(failure.cause()).isInstanceOf(ArithmeticException.class);
        assertThat(failure.source()).contains(new TextPosition(1, 20));
        assertThatThrownBy(
                        () -> compiled.function("main", LongUnaryOperator.class).applyAsLong(0))
                .hasMessage(failure.message());
        assertThat(calls).containsExactly("1 true", "0 true", "0 true");
    }

    @Test
    void anOptimisedScriptIsStuckWhereItWasWritten() {
        Run run = Twins.of(Twins.check("def share = <n>.\n  [n].[100].div\ndef main = [1].-.share")
                        .optimize())
                .agree("[1]");
        assertThat(run.stuck().get().message())
                .isEqualTo("stuck in share, line 2, column 13: div is undefined on [0].[100]");
    }

    @Test
    void aProgramIsStuckAtItsOwnPosition() {
        Run run =
                Twins.of(Twins.program("<n>.[[n].[1].div].<f>.f").infer().get()).agree("[0]");
        assertThat(run.stuck().get().position().get()).hasToString("1.2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CompiledScript.of(Twins.program("[x]")
                        .in(Context.empty().with("x", Type.Z))
                        .infer()
                        .get()));
    }
}
