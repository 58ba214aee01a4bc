package dev.fmc.ccc;

import static dev.fmc.ccc.testing.Examples.judgement;
import static dev.fmc.ccc.testing.Examples.lambda;
import static dev.fmc.ccc.testing.Examples.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.ccc.lambda.LambdaChecker;
import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaNormalizer;
import dev.fmc.ccc.lambda.LambdaParser;
import dev.fmc.ccc.lambda.LambdaTranslation;
import dev.fmc.ccc.lambda.LambdaType;
import dev.fmc.core.Arrow;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.testing.Shapes;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Large terms and types, on a small stack and within the default limits. */
class ScaleTest {
    private static final int MILLION = 1_000_000;

    private final CccEquality equality = CccEquality.standard();
    private final LambdaTranslation translation = LambdaTranslation.standard();

    enum Family {
        LONG,
        DEEP,
        FAR_VARIABLE,
        MANY_LOCATIONS;

        TypedTerm of(int n) {
            return switch (this) {
                case LONG -> typed(Shapes.longTerm(n), "> Z");
                case DEEP -> typed(Shapes.deepCalls(n), "> Z");
                case FAR_VARIABLE -> typed(Shapes.farVariable(n), "> Z");
                // With no output it would be equal to anything, and not be run.
                case MANY_LOCATIONS -> typed(Shapes.manyLocations(n) + ".[x]", "> Z");
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void theWorkOfEqualityGrowsLinearly(Family family) {
        SmallStack.run(() ->
                assertThat(work(family::of, MILLION)).isBetween(MILLION + 0L, 12 * work(family::of, MILLION / 10)));
    }

    private long work(IntFunction<TypedTerm> family, int n) {
        AtomicLong work = new AtomicLong();
        TypedTerm term = family.apply(n);
        assertThat(equality.within(Limits.defaults().withProgress(work::set)).equal(term, term))
                .isEqualTo(Either.right(true));
        return work.get();
    }

    @Test
    void argumentsAMillionDeepAreCompared() {
        SmallStack.run(() -> {
            TypedTerm term = nestedArguments(MILLION);
            assertThat(equality.equal(term, term)).isEqualTo(Either.right(true));
        });
    }

    /** The dearest shape without a {@code let}. A tenth of the depth takes a tenth of the time. */
    @Test
    void argumentsATenthAsDeepAreTranslatedInATenthOfTheDefaultWork() {
        SmallStack.run(() -> {
            Limits tenth = Limits.defaults().withWork(Limits.defaults().bound(Limit.WORK) / 10);
            Either<?, LambdaJudgement> shown = translation.within(tenth).toLambda(nestedArguments(MILLION / 10));
            assertThat(shown.get().term().size()).isEqualTo(3 * MILLION / 10 + 1);
        });
    }

    private static TypedTerm nestedArguments(int n) {
        return typed("<f:((> Z) > Z)>." + "[".repeat(n) + "[0]" + "].f".repeat(n), "((> Z) > Z) > Z");
    }

    @Test
    void aLambdaTermAMillionDeepIsReadNormalisedAndWritten() {
        SmallStack.run(() -> {
            String text = "not (".repeat(MILLION) + "not true" + ")".repeat(MILLION);
            LambdaJudgement term = judgement("", text);
            LambdaJudgement normal = LambdaNormalizer.standard().normalize(term).get();
            assertThat(normal.equals(term)).isTrue();
            assertThat(normal.term().toString().equals(text)).isTrue();
        });
    }

    @Test
    void messagesAboutLargeTermsAreShort() {
        SmallStack.run(() -> {
            int n = MILLION / 10;
            CccVerdict verdict = equality.compare(typed("not" + ".not".repeat(n), "B > B"), typed("*", "B > B"))
                    .get();
            assertThat(verdict.message())
                    .contains("(too large to show)")
                    .endsWith("a call of not where the right has x");
            assertThat(LambdaChecker.standard()
                            .infer(lambda("not " + "(0, ".repeat(n) + "0" + ")".repeat(n)))
                            .getLeft()
                            .message())
                    .hasSizeLessThan(500);
        });
    }

    /** Each abstraction of the η-long form has its own part of the type in its pattern. */
    @Test
    void aDifferenceAtADeepTypeIsExplained() {
        SmallStack.run(() -> {
            String deep = Shapes.deepType(5_000);
            String type = deep + " " + deep + " > " + deep;
            CccVerdict.Different verdict = (CccVerdict.Different) equality.compare(
                            typed("<f:" + deep + ">", type), typed("<f:" + deep + ">.<g:" + deep + ">.[f]", type))
                    .get();
            assertThat(verdict.left().isDefined()).isTrue();
            assertThat(verdict.message()).hasSizeLessThan(1_000).endsWith("the left has f1 where the right has f");
        });
    }

    @Test
    void aTypeAHundredThousandDeepIsGatheredTranslatedAndWritten() {
        SmallStack.run(() -> {
            Type type = Type.Z;
            for (int i = 0; i < MILLION / 10; i++) {
                type = Arrow.of(MemoryType.of(Location.IN, type), MemoryType.of(Type.Z));
            }
            Morphism identity = Morphism.identity(MemoryType.of(type));
            LambdaType gathered = LambdaType.of(type);
            assertThat(equality.equal(identity.gather(), Morphism.identity(gathered.toFmc())))
                    .isEqualTo(Either.right(true));
            assertThat(translation
                            .toLambda(identity.typedTerm())
                            .map(shown -> shown.type().equals(gathered)))
                    .isEqualTo(Either.right(true));
            assertThat(LambdaParser.standard().type(gathered.toString()).map(gathered::equals))
                    .isEqualTo(Either.right(true));
        });
    }
}
