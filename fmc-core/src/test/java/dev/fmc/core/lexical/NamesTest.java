package dev.fmc.core.lexical;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    /** Counts and sums, which are the same on every JDK. */
    @Test
    void whatPrintsBareIsFixed() {
        assertThat(digest(c -> Names.isStart(c) && Names.isVisible(c))).isEqualTo("131242 13862360864");
        assertThat(digest(c -> Names.isPart(c) && Names.isVisible(c))).isEqualTo("134189 14192651799");
        assertThat(digest(Names::isVisible)).isEqualTo("281148 152617742320");
    }

    /** The first release printed by these tests of the JDK that it ran on. */
    @Test
    void whatThisJdkCallsALetterIsRead() {
        assertThat(matching(c -> Character.isLetter(c) && !Names.isStart(c))).isEmpty();
        assertThat(matching(c -> (Character.isDigit(c) || Character.getType(c) == Character.NON_SPACING_MARK)
                        && !Names.isPart(c)))
                .isEmpty();
    }

    @Test
    void noNameHoldsALookAlike() {
        assertThat(matching(c -> Names.isPart(c)
                        && !LookAlikes.replace(Character.toString(c)).equals(Character.toString(c))))
                .isEmpty();
    }

    @Test
    void aLaterLetterIsReadBareAndPrintedAsAnEscape() {
        assertThat(term("\u0870")).isEqualTo(Term.variable("\u0870")).hasToString("`\\u{870}`");
        assertThat(term("a\u1734")).hasToString("a\u1734");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u2C5F", "\u10FC", "\uAB69"})
    void whatALaterJdkCallsLowerCaseNamesALocation(String name) {
        Type expected = Arrow.empty().pushes(Location.of(name), Type.Z);
        assertThat(type("> " + name + "(Z)")).isEqualTo(expected);
        assertThat(expected.toString()).startsWith("> `");
    }

    private static String digest(IntPredicate test) {
        return matching(test).count() + " " + matching(test).asLongStream().sum();
    }

    private static IntStream matching(IntPredicate test) {
        return IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(test);
    }
}
