package dev.fmc.ccc;

import static dev.fmc.ccc.testing.Examples.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaNormalizer;
import dev.fmc.ccc.lambda.LambdaTranslation;
import dev.fmc.core.testing.Tables;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    private final CccEquality equality = CccEquality.standard();

    @TestFactory
    Stream<DynamicTest> equality() {
        List<Map<String, String>> rows = Tables.rows("/equality.tsv");
        assertThat(rows).hasSize(300);
        return rows.stream().map(row -> dynamicTest(row.get("left"), () -> check(row)));
    }

    private void check(Map<String, String> row) {
        TypedTerm left = typed(row.get("left"), row.get("type"));
        TypedTerm right = typed(row.get("right"), row.get("type"));
        boolean equal = row.get("equal").equals("yes");
        assertThat(equality.equal(left, right)).isEqualTo(Either.right(equal));
        assertThat(equality.equal(right, left)).isEqualTo(Either.right(equal));
        assertThat(normalForm(left).equals(normalForm(right))).isEqualTo(equal);

        CccVerdict verdict = equality.compare(left, right).get();
        assertThat(verdict.isEqual()).isEqualTo(equal);
        if (verdict instanceof CccVerdict.Different different) {
            assertThat(different.left().get()).isNotEqualTo(different.right().get());
        }
    }

    private static LambdaJudgement normalForm(TypedTerm term) {
        return LambdaTranslation.standard()
                .toLambda(term)
                .flatMap(LambdaNormalizer.standard()::normalize)
                .get();
    }
}
