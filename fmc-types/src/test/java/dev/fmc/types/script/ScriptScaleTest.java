package dev.fmc.types.script;

import static dev.fmc.types.script.CheckedScriptTest.script;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.types.TypeError;
import io.vavr.control.Either;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Work is counted, not timed. */
class ScriptScaleTest {
    private static final int MANY = 100_000;

    /** The definitions {@code f0} to {@code fN}. In all but the last, {@code @} is the next. */
    static String chain(int length, String each, String last) {
        return IntStream.range(0, length)
                .mapToObj(i -> "def f" + i + " " + each.replace("@", "f" + (i + 1)) + "\n")
                .collect(joining("", "", "def f" + length + " " + last + "\n"));
    }

    /** So many definitions get their share of the default limit. */
    private static Either<TypeError, CheckedScript> check(int length, String each, String last, String main) {
        long share = Limits.defaults().bound(Limit.WORK) / MANY * length;
        return ScriptChecker.check(
                script(chain(length, each, last) + "def main = " + main),
                Limits.defaults().withWork(share));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            = [1].+.@                                              | = *          | f0                    | Z > Z
            : Z > Z = [1].+.@                                      | : Z > Z = *  | f0                    | Z > Z
            = swap.@                                               | = *          | [1].[true].f0.[2].f0  | > Z B Z
            = <g>.[g].@                                            | = <g>.g      | [1].[[0].lt].f0       | > B
            = <g>.[g].@                                            | = <g>.g.[[g].f0].[*].[true].branch | [[1].+].f0 | Z > Z
            = <n>.[[1].[n].-.@].[[0]].[0].[n].eq.branch            | = f0         | f0                    | Z > Z
            : Z > Z = <n>.[[1].[n].-.@].[[0]].[0].[n].eq.branch    | : Z > Z = f0 | f0                    | Z > Z
            = <_>.[[0].@].[[1]].[true].branch                      | = <_>.[0].f0 | f0                    | Z > Z
            = <x>.[x].@                                            | = <n>.[[n].f0].[[true]].[0].[n].eq.branch | f0 | Z > B
            """)
    void chainsAndGroupsTakeLinearWork(String each, String last, String main, String type) {
        SmallStack.run(() -> {
            Either<TypeError, CheckedScript> checked = check(1_500, each, last, main);
            assertThat(checked.swap().toOption()).isEmpty();
            assertThat(checked.get()
                            .definitions()
                            .own()
                            .find(own -> own.name().equals("main"))
                            .get()
                            .signature())
                    .hasToString(type);
        });
    }

    @Test
    void aHundredThousandInOneGroup() {
        SmallStack.run(
                () -> assertThat(check(MANY, "= @", "= [1].+.f0", "f0").get().surelyEnds())
                        .isFalse());
    }

    @Test
    void aLongChainIsAnalysedAndInlined() {
        SmallStack.run(() -> {
            CheckedScript checked = check(10_000, "= @.not", "= *", "f0").get();
            assertThat(checked.surelyEnds()).isTrue();
            assertThat(checked.inlined("main", Limits.defaults()).get().term().size())
                    .isEqualTo(10_000);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            = <g>.[[g].@.[g].@].[*].[true].branch      | = <g>.g     | [1].[[1].+].f0.[true].[not].f0
            = <g>.[[g].@].@                            | = <g>.g.g   | [1].[[1].+].f0.[true].[not].f0
            = @.@                                      | = <g>.[g.g] | [1].[[1].+].f0.<h>.h.[true].[not].f0.<h>.h
            = <x>.[1].@.drop.[true].@.drop.[x]         | = <x>.[x]   | [[1]].f0.<h>.h
            """)
    void genericsThatEachCallTheLastTwiceShareTheirInstances(String each, String last, String main) {
        CheckedScript checked = ScriptChecker.check(
                        script(chain(60, each, last) + "def main = " + main),
                        Limits.defaults().withWork(200_000))
                .get();
        assertThat(checked.definitions().own().size()).isLessThan(130);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            = @.@                                                        | = [1].+
            = <n>.[[n].@.@].[[0]].[0].[n].eq.branch.[[1].+].[2].times    | = <x>.[x]
            """)
    void anErrorAboveAnExponentialChainIsDefinite(String each, String last) {
        TypeError error = ScriptChecker.check(script(chain(60, each, last) + "def main = [true].f0"), Limits.defaults())
                .getLeft();
        assertThat(error.isDefinite()).isTrue();
        assertThat(error.message()).startsWith("main, line 62, column 19: wrong operand 1 for f0");
    }

    @Test
    void aLargeGroupHasOneTypeForEachMember() {
        String text = chain(100, "= @", "= <x>.[1].f0.drop.[true].f0.drop.[x]");
        assertThat(ScriptChecker.check(script(text), Limits.defaults().withSearch(2_000))
                        .isLeft())
                .isTrue();
    }
}
