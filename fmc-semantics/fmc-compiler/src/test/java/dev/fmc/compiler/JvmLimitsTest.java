package dev.fmc.compiler;

import static dev.fmc.compiler.Twins.memory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Arrow;
import dev.fmc.core.Carrier;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Scripts that no one class or method can hold, and names that no class could. */
class JvmLimitsTest {
    private static String repeat(int count, IntFunction<String> part, String separator) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    private static Twins compile(String script) {
        Twins[] twins = new Twins[1];
        SmallStack.run(() -> twins[0] = Twins.of(script));
        assertThat(twins[0].compiled().report().longestMethod()).isLessThan(8_000);
        return twins[0];
    }

    @Test
    void aLongBodyIsSplitAndStaysCompiled() {
        Twins twins = compile("location out : Z* def main : Z Z > Z = <k>."
                + repeat(2_500, i -> "[k].+.[" + (1_000_003 + i) + "].swap.mod", ".") + ".dup.<r>.[r]out");
        CompilationReport report = twins.compiled().report();
        assertThat(report.bytes()).isGreaterThan(65_536);
        assertThat(report.isComplete()).isTrue();
        assertThat(report.toString()).endsWith("main is split: its code is longer than the JIT compiles in one method");
        twins.agree("[1].[9223372036854000000]");
        twins.agree(Limits.defaults().withWork(3_001), memory("[1].[77777]"), Twins.Host.NONE, 20);
        List<Boolean> compiled = new ArrayList<>();
        twins.compiled()
                .run(
                        memory("[1].[2]"),
                        Streams.none().withLongOutput(Location.OUT, n -> compiled.add(Twins.isCalledByCompiledCode())));
        assertThat(compiled).containsExactly(true);
    }

    @Test
    void branchesMayNestAndFollowEachOtherWithoutEnd() {
        String nested = "[".repeat(400) + "[0]" + repeat(400, i -> "].[[" + i + "]].[" + i + "].[n].eq.branch", "");
        Twins deep = compile("def main : Z > Z = <n>." + nested + ".[1].+");
        Twins wide = compile("def main : Z > Z = "
                + repeat(300, i -> "<n>.[[n].[3].+].[[2].[n].div].[" + i + "].[n].lt.branch", "."));
        for (String input : List.of("[0]", "[200]", "[399]", "[9223372036854775807]")) {
            deep.agree(input);
            wide.agree(input);
        }
        assertThat(List.of(deep, wide))
                .allMatch(twins -> twins.compiled().report().isComplete());
    }

    @Test
    void manyParametersAreLeftToTheMachine() {
        for (int count : new int[] {118, 300}) {
            Twins twins = compile("def wide : " + "Z ".repeat(count) + "> " + "Z ".repeat(count)
                    + "= <n>.[[1].[n].-.wide.[1].+].[[n]].[0].[n].eq.branch def main = <n>." + "[n].".repeat(count)
                    + "wide");
            SmallStack.run(() -> twins.agree("[300]"));
            assertThat(twins.compiled().report().remarks().filter(CompilationReport.Remark::isLeftToMachine))
                    .extracting(CompilationReport.Remark::definition)
                    .containsExactlyInAnyOrderElementsOf(count == 118 ? List.of() : List.of("branch", "wide", "main"));
        }
    }

    @Test
    void manyLiveVariablesAreLeftToTheMachineButNotTheLoopsAmongThem() {
        Twins twins = compile("location in : Z* location out : Z* def main = " + repeat(200, i -> "in<x" + i + ">", ".")
                + ".[[x0]out].[2].times.[0]." + repeat(200, i -> "[x" + i + "].+", "."));
        assertThat(twins.compiled().report().toString())
                .contains("main is left to the machine", "more entries at once");
        twins.agree(repeat(200, i -> "[" + i + "]in", "."));
        List<Boolean> compiled = new ArrayList<>();
        twins.compiled()
                .run(
                        Memory.empty(),
                        Streams.none()
                                .withLongInput(
                                        Location.IN, LongStream.range(0, 200).iterator())
                                .withLongOutput(Location.OUT, n -> compiled.add(Twins.isCalledByCompiledCode())));
        assertThat(compiled).containsExactly(true, true);
    }

    @Test
    void aBigLiteralIsReported() {
        Twins twins = compile("def main = [99999999999999999999].+");
        assertThat(twins.compiled().report().remarks())
                .containsExactly(new CompilationReport.Remark("main", true, "it computes with a literal beyond long"));
        twins.agree("[1]");
    }

    @Test
    void manyDefinitionsAndClosuresTakeManyClasses() {
        Twins twins = compile("location s : (Z > Z)* def d600 : Z > Z = * def main = d0.[s<f>.f].[600].times "
                + repeat(600, i -> "def d%d : Z > Z = <n>.[[n].+.[%d].+]s.[n].d%d".formatted(i, i, i + 1), " "));
        assertThat(twins.compiled().report().isComplete()).isTrue();
        assertThat(twins.agree("[1]").memory()).isEqualTo(memory("[" + (1 + 600 + 599 * 300) + "]"));
    }

    @Test
    void whatDoublesWithEachBinderIsNotInlined() {
        String doubling = "def main : Z > Z = [[1].+].<a>." + "[a.a].<a>.".repeat(60) + "a";
        String choosing = "def main : B Z > Z = <c>.[[1].+].<a>." + "[a].[a].[c].if.<a>.".repeat(60) + "a";
        assertThat(compile(doubling)
                        .agree(Limits.defaults().withWork(10_000), memory("[0]"), Twins.Host.NONE, 0)
                        .limit())
                .isNotEmpty();
        assertThat(compile(choosing).agree("[0].[true]").memory()).isEqualTo(memory("[1]"));
    }

    @Test
    void namesAndLiteralsStayData() {
        String hostile = "<clinit>;[/.\0\ud800" + "x".repeat(70_000);
        String name = "<init>;/." + "y".repeat(70_000);
        Location location = Location.of("java/lang/Object");
        Script script = Fmc.script()
                .declare(location, Carrier.TEXT.type())
                .define(
                        name,
                        Arrow.empty().pushes(Carrier.TEXT.type()),
                        Fmc.push(location, Carrier.TEXT.literal(hostile).toTerm())
                                .push(Carrier.TEXT.literal(hostile).toTerm())
                                .build())
                .define("main", Fmc.call(name).build());
        CompiledScript compiled = CompiledScript.of(script.check().get());
        assertThat(compiled.run().memory().top(location, Carrier.TEXT)).contains(hostile);
        assertThat(compiled.function(name, Supplier.class).get()).isEqualTo(hostile);
    }
}
