package dev.fmc.optimizer;

import static java.util.stream.Collectors.joining;

import dev.fmc.core.Limits;
import dev.fmc.core.Signature;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.script.ScriptParser;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.types.script.CheckedScript;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every type is written in these scripts, so that only the kernel runs before the optimiser does. */
class LargeScriptTest {
    private static final String MAIN = " def main : Z > Z = ";
    private static final String BRANCH = ".if.<k:(Z > Z)>.k";
    private static final String TIMES =
            "def repeat : Z (Z > Z) Z > Z = <n:Z>.<f:(Z > Z)>.[*].[f.[f].[1].[n].-.repeat].[n].[0].lt" + BRANCH;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    enum Bigness {
        LONG_EXPRESSION(6, n -> MAIN + "[1].+.<x:Z>.[x].".repeat(n) + "[1].+"),
        DEFERRED_EXPRESSION(6, n -> MAIN + "<x:Z>." + "[x].[1].-.<x:Z>.".repeat(n) + "[x]"),
        DEEP_STACK(4, n -> MAIN + "<x:Z>." + each(n, i -> "[" + i + "].[x].+.") + "+.".repeat(n - 1) + "[1].+"),
        DEEP_ARGUMENTS(4, n -> MAIN + "[".repeat(n) + "[1].+" + "].<f:(Z > Z)>.f".repeat(n)),
        DEEP_BRANCHES(
                12,
                n -> MAIN + "<x:Z>.[x]." + "[*].[".repeat(n) + "[1].+"
                        + each(n, i -> "].[x].[" + -i + "].lt" + BRANCH)),
        MANY_CELLS(
                6,
                n -> MAIN + "<x:Z>.[x]." + each(n, i -> "[x]c" + i + ".") + each(n, i -> "c" + i + "<y:Z>.[y].+.")
                        + "[1].+"),
        CHAIN_OF_DEFINITIONS(
                2,
                n -> "def f0 : Z > Z = [1].+" + each(n, i -> " def f" + (i + 1) + " : Z > Z = f" + i + ".f0") + MAIN
                        + "f" + n),
        ONE_RECURSIVE_GROUP(
                18,
                n -> each(
                                n,
                                i -> " def f" + i + " : Z > Z = <x:Z>.[x].[*].[[-1].+.f" + (i + 1) % n + "].[x].[0].lt"
                                        + BRANCH)
                        + MAIN + "f0"),
        MANY_LOOPS(10, n -> TIMES + MAIN + "<x:Z>.[x]." + "[[x].+].[2].repeat.<y:Z>.[y].".repeat(n) + "[1].+"),
        NESTED_LOOPS(4, n -> TIMES + MAIN + "<x:Z>.[x]." + "[".repeat(n) + "[x].+" + "].[1].repeat".repeat(n)),
        CHAIN_OF_CLOSURES(
                5, n -> TIMES + MAIN + "[[1].+].<g:(Z > Z)>." + "[[g].[1].repeat].<g:(Z > Z)>.".repeat(n) + "g");

        private final int actionsEach;
        private final IntFunction<String> text;

        Bigness(int actionsEach, IntFunction<String> text) {
            this.actionsEach = actionsEach;
            this.text = text;
        }

        CheckedScript script(int actions) {
            return CheckedScript.verify(
                            ScriptParser.parse(
                                            text.apply(actions / actionsEach), Signature.standard(), Limits.defaults())
                                    .get(),
                            Set.of("main"),
                            new Budget(Limits.defaults()))
                    .get();
        }
    }

    @ParameterizedTest
    @EnumSource
    void takesASmallStackAndWorkInProportion(Bigness bigness) {
        int actions = 15_000;
        SmallStack.run(() -> {
            CheckedScript before = bigness.script(actions);
            Limits linear = Limits.defaults().withWork(600L * actions);
            OptimizedScripts.of(before, linear).agreeOn("[3]");
        });
    }

    private static String each(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(joining());
    }
}
