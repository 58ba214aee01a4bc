package dev.fmc.bench.normalizer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Term;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The baselines compute what the normaliser does, on small cases of the workloads. */
class WorkloadsTest {
    @ParameterizedTest(name = "{0}")
    @MethodSource("small")
    void everyEngineFindsTheNormalForm(String value, Term expected) {
        Lambda lambda = Workloads.church(value);

        assertThat(Workloads.REDUCER.normalize(lambda.embed()).get()).isEqualTo(expected);
        assertThat(Baseline.normalize(lambda).embed()).isEqualTo(expected);
        assertThat(Substituting.normalize(lambda).embed()).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("small")
    void theBaselineDecidesConversion(String value) {
        assertThat(Baseline.convertible(Workloads.church(value), Workloads.churchOtherwise(value)))
                .isTrue();
        assertThat(Baseline.convertible(Workloads.church(value), Workloads.churchLarger(value)))
                .isFalse();
    }

    static Stream<Arguments> small() {
        return Stream.of(
                Arguments.of("mul n100 n2", Workloads.numeral(200)), Arguments.of("tree n10", Workloads.tree(10)));
    }
}
