package dev.fmc.optimizer;

import static dev.fmc.core.testing.Terms.term;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limits;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizedLoopsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a sum of squares     | def main = <n>.[0].[<i>.[i].[i].mul.+].[0].[n].for | [100]
            two captured values  | def main = <a>.<b>.<n>.[0].[[a].mul.[b].+].[n].times | [50].[3].[1]
            four captured values | def main = <a>.<b>.<c>.<d>.[0].[[a].mul.[b].+.[c].+.[d].+].[50].times | [3].[1].[2].[1]
            three nested loops   | def main = <n>.[0].[<i>.[<j>.[<k>.[i].[j].mul.[k].mul.[n].+.+].[0].[n].for].[0].[n].for].[0].[n].for | [6]
            a loop on a cell     | def main = <n>.[0]c.[c<x>.[x].[1].+.<y>.[y]c].[c<x>.[x]c.[n].[x].lt].while | [100]
            a tree by fix        | def main = <a>.<b>.[<self>.<n>.[[1].[n].-.self.[2].[n].-.self.+].[[a].[b].+].[2].[n].lt.branch].fix | [12].[1].[2]
            a definition as body | def step = [3].+ def main = <n>.[0].[step].[n].times | [10]
            a user's fold        | def fold = <f>.<n>.[*].[[n].f.[1].[n].-.[f].fold].[n].[0].lt.branch def main = <n>.[0].[n].[+].fold.[1].[n].[mul].fold | [10]
            a user's do-while    | def doWhile = <t>.<b>.b.[b].[t].while def main = <n>.[1].[[2].mul].[dup.[n].swap.lt].doWhile | [1000]
            a wrapper, nested    | def repeat = <n>.<f>.[<_>.f].[0].[n].for def main = <n>.[0].[[[1].+].[n].repeat].[n].repeat | [7]
            mutual combinators   | def ping = <f>.<n>.[*].[f.[1].[n].-.[f].pong].[n].[0].lt.branch def pong = <f>.<n>.[*].[f.f.[1].[n].-.[f].ping].[n].[0].lt.branch def main = <n>.[0].[n].[[1].+].ping | [9]
            functions that swap  | def turns = <f>.<g>.<n>.[*].[f.[1].[n].-.[f].[g].turns].[n].[0].lt.branch def main = <n>.[1].[n].[[2].mul].[[1].+].turns | [9]
            a composed filter    | location in : Z* location out : Z* def map = <f>.in<x>.[*].[[x].f.<y>.[y]out.[f].map].[x].[0].lt.branch def compose = <g>.<f>.[f.g] def main = <k>.[[k].+].[dup.mul].compose.map | [0]in.[1]in.[2]in.[3]in.[5]
            """)
    void becomesFirstOrder(String name, String script, String memory) {
        assertThat(OptimizedScripts.of(script).isFirstOrder().agreeOn(memory).isHalted())
                .isTrue();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a growing continuation | def fact = <k>.<n>.[[1].[n].-.[[n].mul.k].fact].[[1].k].[0].[n].eq.branch def main = [*].fact | [20]
            a growing literal      | def count = <f>.<n>.[f].[[1].[n].-.f.[1].+.<m>.[[m]].count].[n].[0].lt.branch def main = [[0]].count | [20]
            a body chosen late     | def main = <b>.[0].[[1].+].[[2].+].[b].if.[20].times | [true]
            many captured values   | def main = <a>.<b>.<c>.<d>.<e>.<f>.<n>.[0].[[a].+.[b].+.[c].+.[d].+.[e].+.[f].+].[n].times | [1000].[1].[2].[3].[4].[5].[6]
            four nested loops      | def main = <n>.[0].[<a>.[<b>.[<c>.[<d>.[a].+.[b].+.[c].+.[d].+].[0].[n].for].[0].[n].for].[0].[n].for].[0].[n].for | [8]
            a short inner loop     | def main = <a>.<b>.<c>.<n>.<m>.[0].[[[a].+.[b].mul.[c].+.[1000].swap.mod].[m].times].[n].times | [2].[1000].[3].[4].[5]
            a stored function      | location s : (>)* location out : Z* def keep = <f>.<n>.[*].[[f]s.[1].[n].-.[f].keep].[n].[0].lt.branch def main = <a>.<b>.<c>.[9].[[a]out.[b]out.[c]out].keep.[s<f>.f].[9].times | [1].[2].[3]
            """)
    void keepsTheClosuresThatItNeeds(String name, String script, String memory) {
        OptimizedScripts scripts = OptimizedScripts.of(script);
        Run before = OptimizedScripts.run(scripts.before(), memory);
        Run after = OptimizedScripts.run(scripts.after(), memory);
        assertThat(after.result().get()).isEqualTo(before.result().get());
        assertThat(after.steps()).isLessThanOrEqualTo(before.steps());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a cell that the loop ignores | def main : Z > c(Z) = <n>.[[5]c].[[1].[n].-.down].[n].[0].lt.branch def down : Z > c(Z) = main
            a value beneath              | def down = <n>.[*].[[1].[n].-.down].[n].[0].lt.branch def main = <n>.[7].[n].down
            what both arms leave         | def main : Z > c(Z) = <n>.[0]c.[n].down def down : Z c(Z) > c(Z) = <n>.c<_>.[5]c.[*].[[1].[n].-.down].[n].[0].lt.branch
            a frame in a signature       | def main : Z c(Z) > c(Z) = <n>.c<x>.[x]c.[*].[[1].[n].-.main].[n].[0].lt.branch
            while                        | def main = <n>.[n]c.[c<x>.[1].[x].-.<y>.[y]c].[c<x>.[x]c.[x].[0].lt].while
            fix                          | def main = [<self>.<n>.[*].[[1].[n].-.self].[n].[0].lt.branch].fix
            """)
    void aTailCallStaysOne(String name, String script) {
        OptimizedScripts scripts = OptimizedScripts.of(script);
        Machine machine = Machine.of(scripts.after().definitions().link("main"));
        Run run = machine.within(Limits.defaults().withSize(1_000)).run(Memory.of(term("[1]c.[50000]")));
        assertThat(run.isHalted()).as(scripts::text).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[0].[%s].[n].times",
                "[0].[<i>.[i].+.%s].[0].[n].for",
                "[0].[%s.i<i>.[1].[i].+.<j>.[j]i].[0]i.[i<i>.[i]i.[n].[i].lt].while"
            })
    void capturedValuesAreRepaidHoweverFewTheIterations(String loop) {
        for (int captured = 1; captured <= 4; captured++) {
            List<String> names = List.of("a", "b", "c", "d").subList(0, captured);
            String pops = names.stream().map(name -> "<" + name + ">.").collect(joining());
            String body = names.stream().map(name -> "[" + name + "].+").collect(joining("."));
            OptimizedScripts scripts = OptimizedScripts.of("def main = <n>." + pops + loop.formatted(body))
                    .isFirstOrder();
            for (int iterations = 0; iterations <= 16; iterations++) {
                scripts.agreeOn("[7].".repeat(captured) + "[" + iterations + "]");
            }
        }
    }

    @Test
    void namesAreKeptOrTellWhereTheyCameFrom() {
        OptimizedScripts scripts = OptimizedScripts.of("""
                def unused : Z > Z = [1].+
                def gone = [2].+
                def sum_for : > Z = [0]
                def sum = <limit>.[0].[gone.+].[0].[limit].for
                def main = sum.[[2].mul].[3].times
                """);
        assertThat(scripts.names()).containsExactlyInAnyOrder("unused", "sum_for", "main", "sum_for2", "main_times");
        assertThat(scripts.body("main").toString()).startsWith("<limit:Z>.");
    }

    @Test
    void oneLoopServesEqualCalls() {
        OptimizedScripts scripts = OptimizedScripts.of("def add = <n>.[[1].+].[n].times def main = [2].add.[3].add");
        assertThat(scripts.names()).containsExactly("main", "add_times");
    }
}
