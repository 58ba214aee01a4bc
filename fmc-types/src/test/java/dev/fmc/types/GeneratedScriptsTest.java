package dev.fmc.types;

import static dev.fmc.core.testing.Terms.term;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limits;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.script.ScriptParser;
import dev.fmc.types.script.CheckedScript;
import dev.fmc.types.script.ScriptChecker;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratedScriptsTest {
    private static final Limits LIMITS = Limits.defaults().withSearch(500).withWork(3_000_000);

    private static Either<TypeError, CheckedScript> check(String text, Limits limits) {
        return ScriptChecker.check(Budget.orThrow(ScriptParser.parse(text, Signature.standard(), LIMITS)), limits);
    }

    private static boolean isRefused(Either<TypeError, ?> checked) {
        return checked.swap().exists(TypeError::isDefinite);
    }

    /** Actions with no effect. Enough of them make a definition too large to unfold at first. */
    private static String padding(int pairs) {
        return "[1].<_>.".repeat(pairs);
    }

    @ParameterizedTest
    @CsvSource({"false, 0, 80", "true, 0, 80", "false, 100, 20"})
    void aTypedScriptIsNeverRefusedWithoutItsSignatures(boolean mutual, int padding, int count) {
        TypableTerms terms = new TypableTerms(7 + padding, 3, 0);
        int typed = 0;
        for (int i = 0; i < count; i++) {
            List<TypableTerms.Sample> bodies = terms.definitions(2 + i % 3, mutual, 3 + i % 4);
            StringBuilder text = new StringBuilder();
            for (int j = 0; j < bodies.size(); j++) {
                text.append("def d" + j + " = " + padding(padding) + "("
                        + bodies.get(j).term() + ")\n");
            }
            int last = bodies.size() - 1;
            text.append("def main : " + bodies.get(last).type() + " = d" + last);
            Either<TypeError, CheckedScript> checked = check(text.toString(), LIMITS);
            assertThat(checked.swap().toOption().filter(TypeError::isDefinite))
                    .as("%s", text)
                    .isEmpty();
            typed += checked.isRight() ? 1 : 0;
        }
        assertThat(typed).isGreaterThan(count * 9 / 10);
    }

    /** With no recursion, a use of a generic is its body. So inference on terms is the oracle. */
    @ParameterizedTest
    @CsvSource({"0, 0, 300", "100, 0, 50", "0, 7000, 8"})
    void aScriptChecksExactlyIfItDoesInlined(int padding, int paddingOfMain, int count) {
        RawTerms terms = new RawTerms(8 + padding + paddingOfMain);
        int typed = 0;
        int refused = 0;
        for (int i = 0; i < count; i++) {
            Map<String, Term> inlined =
                    HashMap.of("dup", term("<x>.[x].[x]"), "swap", term("<x>.<y>.[x].[y]"), "branch", term("if.<k>.k"));
            StringBuilder text = new StringBuilder();
            boolean allTyped = true;
            boolean someRefused = false;
            for (String name : List.of("f", "g", "main")) {
                String body =
                        terms.next(2 + i % 5, inlined.keySet().toSortedSet().toJavaList());
                text.append("def " + name + " = " + padding(name.equals("main") ? paddingOfMain : padding) + "("
                        + term(body) + ")\n");
                inlined = inlined.put(name, term(body).substitute(inlined));
                Either<TypeError, TypedTerm> alone = Checker.standard()
                        .within(LIMITS)
                        .infer(inlined.get(name).get());
                allTyped &= alone.isRight();
                someRefused |= isRefused(alone);
            }
            Either<TypeError, CheckedScript> checked = check(text.toString(), LIMITS);
            boolean definite = isRefused(checked);
            assertThat((allTyped && definite) || (someRefused && checked.isRight()))
                    .as("%s%s", text, checked)
                    .isFalse();
            typed += allTyped && checked.isRight() ? 1 : 0;
            refused += definite ? 1 : 0;
        }
        assertThat(typed).isGreaterThan(count / 5);
        assertThat(refused).isGreaterThan(count / 10);
    }

    /** A long way round changes no type, but makes the group large enough to be solved a member at a time. */
    @ParameterizedTest
    @CsvSource({"location a : ?", "location a : (>)*", "location b : Z*"})
    void aLargeGroupGetsTheVerdictOfASmallOne(String declaration) {
        RawTerms terms = new RawTerms(declaration.length());
        String detour = IntStream.range(0, 70)
                .mapToObj(i -> "def h" + i + " = h" + (i + 1) + " ")
                .collect(joining());
        int typed = 0;
        int count = 20;
        for (int i = 0; i < count; i++) {
            List<String> names = List.of("f", "g", "h0", "dup", "times");
            String text = declaration + " def f = " + term(terms.next(2 + i % 4, names)) + " def g = "
                    + term(terms.next(2 + i % 5, names)) + " def main = " + term(terms.next(4, names));
            Either<TypeError, CheckedScript> small = check(text + " def h0 = f", LIMITS);
            Either<TypeError, CheckedScript> large = check(text + " " + detour + "def h70 = f", LIMITS);
            assertThat((small.isRight() && isRefused(large)) || (large.isRight() && isRefused(small)))
                    .as("%s%n%s%n%s", text, small, large)
                    .isFalse();
            typed += large.isRight() ? 1 : 0;
        }
        assertThat(typed).isGreaterThan(count / 5);
    }
}
