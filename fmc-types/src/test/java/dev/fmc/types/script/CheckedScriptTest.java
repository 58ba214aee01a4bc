package dev.fmc.types.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limits;
import dev.fmc.core.Signature;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.script.Definitions;
import dev.fmc.core.script.ScriptParser;
import dev.fmc.types.Derivation;
import io.vavr.control.Option;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckedScriptTest {
    static Definitions script(String text) {
        return Budget.orThrow(ScriptParser.parse(text, Signature.standard(), Limits.defaults()));
    }

    private static Option<CheckedScript> verify(String text) {
        return CheckedScript.verify(script(text), Set.of("main"), new Budget(Limits.defaults()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def main : Z > B = main",
                "def ten : Z = 10 def main : > Z = [ten].[1].+",
                "location in : Z* location out : Z* def main : > = in<x:Z>.[x]out.main",
                "location a : ? def main : > = a<x:B>.[x]a.[1]a",
                "location k : (Z > Z)* def main : Z > Z = [*]k.k<f:(Z > Z)>.f"
            })
    void theKernelAccepts(String text) {
        assertThat(verify(text).get().definitions()).isEqualTo(script(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def main = *",
                "def other : > = *",
                "def main : Z > = <x>",
                "def main : Z > = drop",
                "def main : > Z = [true]",
                "def n : Z = n def main : > Z = [n]",
                "def main : > = [1]out",
                "location out : Z* def main : > = [true]out",
                "location in : Z* def main : > = in<x:B>",
                "location a : ? def main : > = [*]a",
                "location a : ? def main : > = a<f:(>)>",
                "location a : ? def main : (>) > = <f:(>)>.[f]a",
                "location a : Z* def main : a(Z) > a(Z) = *",
                "location a : Z* def main : > = [*].<f:(a(Z) > a(Z))>",
                "location a : (> a(Z))* def main : > = *"
            })
    void theKernelRefuses(String text) {
        assertThat(verify(text)).isEmpty();
    }

    @Test
    void aDeclaredLocationIsInNoJudgement() {
        Derivation pop =
                verify("location a : Z* def main : > Z = a<x:Z>.[x]a.[x]").get().derivation("main");
        Derivation last = pop.premises().last().premises().last();
        assertThat(last.judgement()).hasToString("main:(> Z), x:Z |- [x] : > Z");
    }
}
