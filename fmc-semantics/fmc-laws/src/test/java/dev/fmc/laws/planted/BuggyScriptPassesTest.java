package dev.fmc.laws.planted;

import static dev.fmc.laws.planted.Peephole.fold;
import static dev.fmc.laws.planted.Peephole.rule;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedScript;
import dev.fmc.laws.Contracts;
import dev.fmc.laws.LawReport;
import dev.fmc.laws.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuggyScriptPassesTest {
    private static final String DECLARED = "location in : Z* location out : Z* location fs : (Z > Z)* ";

    /** Each row is one rewrite of a script, and what is wrong with it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            def main = [1]out.in<x>         | def main = in<x>.[1]out            | the script pushes 1 to out, the result pops
            def main = in<x>                | def main = *                       | only the script pops
            def main = rnd<x:B>.[1]out      | def main = [1]out.rnd<x:B>         | the script pops
            def main = [0].[1].div.<x>      | def main = *                       | result: halted
            def main = [1]out.[0].[1].div   | def main = [0].[1].div.[1]out      | only the script pushes 1
            def main = [[1].+]fs            | def main = [[2].+]fs               | one gives
            def main = [[1]out]             | def main = [[2]out]                | the result pushes 2
            def main : (>) = main           | def main : (>) = *                 | result: halted
            def main : (>) = *              | def main : (>) = main              | work limit
            def f : > Z = [1] def main = *  | def main = *                       | f, it is gone
            def f : > Z = [1] def main = *  | def f : > Z = [2] def main = *     | one gives 1 and the other 2
            def f = [1] def main = f        | def main = [1]                     | holds
            def n = 1 def main = [n]out.[n] | def main = [1]out.[1]              | holds
            def main = [1]a.[2]b            | def main = [2]b.[1]a               | holds
            def main : > (>) = [main.<x>]   | def main : > (>) = [*]             | holds
            """)
    void theContractSaysWhatIsWrong(String before, String after, String reason) {
        Verdict verdict = Contracts.correctScriptPass(
                        any -> Fmc.script(DECLARED + after).check().get())
                .test(Fmc.script(DECLARED + before));

        assertThat(verdict.reason()).contains(reason);
        assertThat(verdict.isFailing()).as(verdict.toString()).isNotEqualTo(reason.equals("holds"));
    }

    @Test
    void generatedScriptsShowABugAndShrink() {
        for (Peephole bug : List.of(
                rule("[p]out.in<x>", "in<x>.[p]out"),
                rule("[p].[q].div.<x>", match -> match.usesLater("x") ? null : match.fill("*")),
                fold("+", (m, n) -> m.longValueExact() + n.longValueExact()),
                rule("[0].[x].le", "[0].[x].lt"))) {
            LawReport<Script> report = Contracts.correctScriptPass(typed -> rewrite(typed.script(), bug))
                    .check();

            assertThat(report.verdict().exists(verdict -> verdict.cause().isEmpty()))
                    .as(report.message())
                    .isTrue();
            assertThat(report.counterexample().get().size())
                    .as(report.message())
                    .isLessThanOrEqualTo(20);
        }
    }

    private static TypedScript rewrite(Script script, Peephole pass) {
        Script declared = script.declarations()
                .foldLeft(
                        Script.empty(script.signature()),
                        (result, declaration) -> declaration.apply((at, entry) ->
                                entry.fold(() -> result.declareAny(at), type -> result.declare(at, type))));
        return script.names()
                .foldLeft(
                        declared,
                        (result, name) -> result.define(
                                name,
                                script.type(name).get(),
                                pass.apply(script.body(name).get())))
                .check()
                .get();
    }
}
