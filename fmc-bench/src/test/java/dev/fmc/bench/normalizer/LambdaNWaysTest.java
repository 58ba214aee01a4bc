package dev.fmc.bench.normalizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fmc.core.Term;
import dev.fmc.reduction.Reducer;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LambdaNWaysTest {
    @ParameterizedTest
    @CsvSource({
        "adjust, 20", "capture10, 9", "constructed20, 20", "full, 1", "id, 10", "lazy, 1", "lennart, 1",
        "onesubst, 100", "random15, 100", "random20, 100", "t1, 1", "t2, 1", "t3, 1", "tests, 5"
    })
    void termsNormalizeToTheirPublishedForms(String name, int count) {
        assumeTrue(LambdaNWays.find().isPresent(), LambdaNWays.ABSENT);
        LambdaNWays folder = LambdaNWays.find().orElseThrow();
        List<Term> normalForms =
                folder.normalForms(name).stream().map(Lambda::embed).toList();

        assertThat(folder.terms(name))
                .hasSize(count)
                .map(term -> Reducer.beta().normalize(term.embed()).get())
                .containsExactlyElementsOf(normalForms);
    }
}
