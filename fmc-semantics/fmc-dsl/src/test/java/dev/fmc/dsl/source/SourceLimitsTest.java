package dev.fmc.dsl.source;

import static dev.fmc.dsl.source.Sources.byName;
import static dev.fmc.dsl.source.Sources.byValue;
import static dev.fmc.dsl.source.Sources.simpleType;
import static dev.fmc.dsl.source.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Operator;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.core.testing.Terms;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceLimitsTest {
    private static final int MILLION = 1_000_000;
    private static final Limits SMALL = Limits.defaults().withSize(100);

    @Test
    void aTermAMillionDeepGoesThereAndBack() {
        SmallStack.run(() -> {
            String text = "\\x. f (".repeat(MILLION / 2) + "f x" + ")".repeat(MILLION / 2);
            SourceTerm term = source(text);
            assertThat(term.toString().equals(text)).isTrue();
            assertThat(SourceDecoding.callByName().decode(byName(term)).get().equals(term))
                    .isTrue();
        });
    }

    @Test
    void aTermAMillionLongIsEncoded() {
        SmallStack.run(() -> {
            SourceTerm term = source("x" + " + x".repeat(MILLION));
            assertThat(byValue(term).size()).isEqualTo(3L * MILLION + 2);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            'write 1; '          ~ ''
            'c := !c; '          ~ ''
            'let x = '           ~ ' in x'
            'if x then x else '  ~ ''
            'not '               ~ ''
            ''                   ~ ' (+) read'
            ''                   ~ ' x'
            """)
    void noConstructRecurses(String before, String after) {
        SmallStack.run(() -> {
            String text = before.repeat(30_000) + "x" + after.repeat(30_000);
            SourceTerm term = source(text);
            assertThat(term.toString().equals(text)).isTrue();
            assertThat(source(text).equals(term)).isTrue();
            assertThat(byValue(term).size()).isGreaterThanOrEqualTo(term.size());
            assertThat(byName(term).size()).isGreaterThanOrEqualTo(term.size());
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aType100000DeepGoesThereAndBack(boolean toTheLeft) {
        SmallStack.run(() -> {
            int n = 100_000;
            String text = toTheLeft ? "(".repeat(n) + "o" + " -> Z)".repeat(n) + " -> o" : "o -> ".repeat(n) + "Z";
            SourceType type = simpleType(text);
            assertThat(type.toString().equals(text)).isTrue();
            Type embedded = SourceEncoding.callByName().encode(type).get();
            assertThat(SourceDecoding.callByName().decode(embedded).get().equals(type))
                    .isTrue();
            assertThat(SourceEncoding.callByValue().encode(type).get().size()).isEqualTo(type.size() + 1);
        });
    }

    @Test
    void sharedStructureOfExponentialSizeMeetsALimit() {
        UnaryOperator<SourceTerm> twice = term -> SourceTerm.operation(Operator.ADD, term, term);
        SourceTerm term = doubled(SourceTerm.read(), twice);
        assertThat(term.equals(doubled(SourceTerm.read(), twice))).isTrue();
        assertThat(term.size()).isEqualTo(Long.MAX_VALUE);
        assertThat(SourceEncoding.callByValue().encode(term).getLeft().limit()).isEqualTo(Limit.SIZE);
        assertThat(SourcePrinter.ascii()
                        .print(term, Limits.defaults())
                        .getLeft()
                        .limit())
                .isEqualTo(Limit.TEXT_LENGTH);
        assertThat(term.toString()).startsWith("read + read + (read").contains("withTextLength");

        SourceType type = doubled(SourceType.ground(), part -> part.to(part));
        assertThat(SourceEncoding.callByName().encode(type).getLeft().limit()).isEqualTo(Limit.SIZE);
        assertThat(type.toString()).hasSizeLessThan(400).contains("withTextLength");
    }

    @Test
    void parsersCountWhatTheyHold() {
        SourceParser parser = SourceParser.standard().within(SMALL);
        assertThat(parser.term("((x)) ".repeat(40)).isRight()).isTrue();
        for (String piece : new String[] {"(", "x ", "\\x. ", "not ", "write "}) {
            assertThat(limit(parser.term(piece.repeat(101)).getLeft().limit())).isEqualTo(Limit.SIZE);
        }
        assertThat(limit(parser.term("\\" + "x ".repeat(101)).getLeft().limit()))
                .isEqualTo(Limit.SIZE);
        assertThat(limit(parser.type("(".repeat(101)).getLeft().limit())).isEqualTo(Limit.SIZE);
        assertThat(limit(parser.type("o -> ".repeat(51)).getLeft().limit())).isEqualTo(Limit.SIZE);
        assertThat(limit(parser.term("9".repeat(MILLION)).getLeft().limit())).isEqualTo(Limit.INTEGER_BITS);
    }

    /** Four million constructs are within the size limit, but do not fit a heap of 512 MB with their encoding. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            '\\x. '              ~ ''
            'write 1; '          ~ ''
            'c := !c; '          ~ ''
            'let x = x in '      ~ ''
            'if x then x else '  ~ ''
            'not '               ~ ''
            '@not('              ~ ')'
            ''                   ~ ' + 1'
            ''                   ~ ' x'
            """)
    void aThousandthOfTheWorkReadsAThousandConstructsButNotManyMore(String before, String after) {
        Limits limits = Limits.defaults().withWork(Limits.defaults().bound(Limit.WORK) / 1_000);
        SourceParser parser = SourceParser.standard().within(limits);
        assertThat(parser.term(before.repeat(1_000) + "x" + after.repeat(1_000)).isRight())
                .isTrue();
        String more = before.repeat(1_600) + "x" + after.repeat(1_600);
        assertThat(limit(parser.term(more).getLeft().limit())).isEqualTo(Limit.WORK);
        assertThat(SourceEncoding.callByName()
                        .within(limits)
                        .encode(source(more))
                        .getLeft()
                        .limit())
                .isEqualTo(Limit.WORK);
    }

    @Test
    void theSizeLimitAppliesToWhatIsWrittenAndRead() {
        SourceTerm reads = source("f" + " read".repeat(30));
        assertThat(SourceEncoding.callByValue()
                        .within(SMALL)
                        .encode(reads)
                        .getLeft()
                        .limit())
                .isEqualTo(Limit.SIZE);
        Term big = Terms.term("<x>.".repeat(100) + "x");
        assertThat(limit(SourceDecoding.callByName()
                        .within(SMALL)
                        .decode(big)
                        .getLeft()
                        .limit()))
                .isEqualTo(Limit.SIZE);
    }

    @Test
    void interruptionStopsAnEncodingButNotToString() {
        SourceTerm term = source("1 + 2");
        Thread.currentThread().interrupt();
        try {
            assertThat(SourceEncoding.callByValue().encode(term).getLeft().limit())
                    .isEqualTo(Limit.INTERRUPT);
            assertThat(term).hasToString("1 + 2");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static Limit limit(Option<LimitExceeded> exceeded) {
        return exceeded.get().limit();
    }

    private static <T> T doubled(T start, UnaryOperator<T> twice) {
        T result = start;
        for (int i = 0; i < 80; i++) {
            result = twice.apply(result);
        }
        return result;
    }
}
