package dev.fmc.reduction;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.Carrier;
import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Operator;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.testing.SmallStack;
import io.vavr.CheckedFunction1;
import io.vavr.collection.Seq;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunawayTest {
    private static final Reducer BETA = Reducer.beta();
    private static final Term OMEGA = term("[<x>.[x].x].<x>.[x].x");

    /** Each row is the body of a loop {@code <x>.body}, which is applied to itself. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [x].x                      | WORK
            [x].[x].x                  | SIZE
            [x]a.[x].x                 | SIZE
            [x].x.p                    | SIZE
            p.[x].x                    | SIZE
            <y>.[x].x                  | SIZE
            [[x].x].[[x].x].f          | SIZE
            [[x].x].<y>.y              | WORK
            [[x].x].not                | WORK
            """)
    void aLoopEndsAtALimit(String body, Limit limit) {
        Term loop = term("[<x>." + body + "].<x>.[x].x");
        Reducer reducer =
                BETA.withDelta().within(Limits.defaults().withWork(1_000_000).withSize(5_000));

        SmallStack.run(() -> {
            assertThat(reducer.normalize(loop).getLeft().limit()).isEqualTo(limit);
            assertThat(reducer.convertible(loop, loop).isLeft()).isTrue();
            assertThat(reducer.withEta().convertible(loop, loop).isLeft()).isTrue();
            assertThat(reducer.reduce(loop, Strategy.normalOrder()).limit()).isNotEmpty();
        });
    }

    @Test
    void theDefaultLimitsEndALoopAndSayHowToRaiseThem() {
        assertThat(BETA.normalize(OMEGA).getLeft().message())
                .isEqualTo("the work limit of 100,000,000 was exceeded; raise it with Limits.withWork");
    }

    @Test
    void anExponentialNormalFormIsRefused() {
        Term doubling = term("[p].<e>" + ".[[e].e].<e>".repeat(80) + ".e");

        assertThat(BETA.normalize(doubling).getLeft().limit()).isIn(Limit.SIZE, Limit.WORK);
        assertThat(BETA.within(Limits.defaults().withSize(10_000))
                        .normalize(doubling)
                        .getLeft()
                        .limit())
                .isEqualTo(Limit.SIZE);
    }

    @Test
    void theSizeLimitIsExact() {
        Term term = term("[<y>.[y.q]a.y].<x>.x.x");
        Term normal = BETA.normalize(term).get();

        assertThat(BETA.within(Limits.none().withSize(normal.size()))
                        .normalize(term)
                        .get())
                .isEqualTo(normal);
        assertThat(BETA.within(Limits.none().withSize(normal.size() - 1))
                        .normalize(term)
                        .getLeft()
                        .limit())
                .isEqualTo(Limit.SIZE);
    }

    @Test
    void aBuiltTermThatIsExponentialThroughSharingIsRefused() {
        Term huge = term("p");
        for (int i = 0; i < 80; i++) {
            huge = term("[m].[m]a")
                    .substitute(io.vavr.collection.HashMap.of("m", huge), Limits.none())
                    .get();
        }
        Term term = huge;
        Reducer reducer = BETA.within(Limits.defaults().withWork(1_000_000));

        assertThat(reducer.redexes(term).getLeft().limit()).isEqualTo(Limit.SIZE);
        assertThat(reducer.reduce(term, Strategy.normalOrder()).limit().get().limit())
                .isEqualTo(Limit.SIZE);
        assertThat(reducer.graph(term).limit().get().limit()).isEqualTo(Limit.SIZE);
        assertThat(reducer.permutationEquivalent(term, term).getLeft().limit()).isEqualTo(Limit.SIZE);
        assertThat(reducer.normalize(term).getLeft().limit()).isEqualTo(Limit.WORK);
        assertThat(reducer.convertible(term, term).getLeft().limit()).isEqualTo(Limit.WORK);
        assertThatThrownBy(() -> reducer.reducts(term))
                .isInstanceOf(FmcException.class)
                .hasMessageContaining("withSize");
    }

    @Test
    void anIntegerSquaredInALoopReachesItsLimit() {
        Term squaring = term("[2].[<x>.<n>.[n].[n].mul.[x].x].<x>.[x].x");

        assertThat(BETA.withDelta().normalize(squaring).getLeft().limit()).isEqualTo(Limit.INTEGER_BITS);
        assertThat(BETA.withDelta()
                        .reduce(squaring, Strategy.normalOrder())
                        .limit()
                        .get()
                        .limit())
                .isEqualTo(Limit.INTEGER_BITS);
    }

    @Test
    void oneStepMayNotExceedTheSizeLimit() {
        Term squaring = term("[" + "p.".repeat(100) + "p].<x>" + ".x".repeat(100));
        Reducer reducer = BETA.within(Limits.defaults().withSize(1_000));

        assertThat(reducer.contract(reducer.redexes(squaring).get().single())
                        .getLeft()
                        .limit())
                .isEqualTo(Limit.SIZE);
    }

    @Test
    void reductsAreMadeOnDemandAndNeverSilentlyCutShort() {
        Term wide = term("[p].<x>.x.".repeat(2_000) + "*");
        Seq<Term> reducts = BETA.within(Limits.defaults().withWork(1_000_000)).reducts(wide);

        assertThat(reducts.get(2).size()).isEqualTo(wide.size() - 3);
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(reducts::size).isInstanceOf(FmcException.class).hasMessageContaining("withWork");
        }
    }

    @Test
    void everyOperationSeesAnEarlierInterruption() {
        Redex redex = BETA.redexes(OMEGA).get().single();

        SmallStack.run(() -> {
            Thread.currentThread().interrupt();
            assertThat(List.of(
                            BETA.redexes(OMEGA).getLeft(),
                            BETA.contract(redex).getLeft(),
                            BETA.reduce(OMEGA, Strategy.innermost()).limit().get(),
                            BETA.graph(OMEGA).limit().get(),
                            BETA.normalize(OMEGA).getLeft(),
                            BETA.convertible(OMEGA, OMEGA).getLeft(),
                            BETA.permutationEquivalent(OMEGA, OMEGA).getLeft()))
                    .extracting(LimitExceeded::limit)
                    .containsOnly(Limit.INTERRUPT);
            assertThatThrownBy(() -> BETA.reducts(OMEGA)).hasMessageContaining("interrupted");
            assertThat(Thread.currentThread().isInterrupted()).isTrue();
        });
    }

    @Test
    void anUnlimitedOperationReportsProgressAndStopsWhenInterrupted() {
        List<Long> reports = new ArrayList<>();
        Reducer reducer = BETA.within(Limits.none().withProgress(work -> {
            reports.add(work);
            if (reports.size() % 3 == 0) {
                Thread.currentThread().interrupt();
            }
        }));
        Term growing = term("[<x>.[x]a.[x].x].<x>.[x].x");

        SmallStack.run(() -> {
            assertInterrupted(reducer.normalize(OMEGA).getLeft());
            assertThat(reports).hasSize(3).isSorted();
            assertInterrupted(reducer.normalize(growing).getLeft());
            assertInterrupted(reducer.convertible(OMEGA, OMEGA).getLeft());
            assertInterrupted(
                    reducer.reduce(OMEGA, Strategy.normalOrder()).limit().get());
            assertInterrupted(reducer.graph(growing).limit().get());
        });
    }

    @Test
    void oneReducerServesManyThreads() {
        Term counter = term("[<x>.[x].[1].+].<f>" + ".[f.f].<f>".repeat(8) + ".[0].f");
        Reducer reducer = BETA.withDelta();

        assertThat(IntStream.range(0, 64)
                        .parallel()
                        .mapToObj(i -> reducer.normalize(counter).get()))
                .containsOnly(term("[256]"));
    }

    private static void assertInterrupted(LimitExceeded failure) {
        assertThat(failure.limit()).isEqualTo(Limit.INTERRUPT);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void anOperatorThatIsInterruptedEndsTheReduction() {
        CheckedFunction1<BigInteger, BigInteger> waiting = n -> {
            throw new InterruptedException();
        };
        Operator wait = Operator.unary("wait", Carrier.INTEGER, Carrier.INTEGER, waiting.unchecked());
        var result = Reducer.beta()
                .withDelta()
                .normalize(TermBuilder.empty().push(1).call(wait).build());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.getLeft().limit()).isEqualTo(Limit.INTERRUPT);
    }
}
