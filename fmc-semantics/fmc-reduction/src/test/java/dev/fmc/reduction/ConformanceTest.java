package dev.fmc.reduction;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Term;
import dev.fmc.core.testing.Tables;
import dev.fmc.core.testing.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    private static final Reducer BETA = Reducer.beta();
    private static final Reducer BETA_ETA = BETA.withEta();

    @TestFactory
    Stream<DynamicTest> everyRow() {
        List<Map<String, String>> rows = Tables.rows("/reduction.tsv");
        assertThat(rows).hasSize(500);
        return DynamicTest.stream(rows.stream(), row -> row.get("term"), ConformanceTest::check);
    }

    private static void check(Map<String, String> row) {
        Term term = term(row.get("term"));
        Term normal = term(row.get("beta_normal_form"));
        Term etaNormal = term(row.get("beta_eta_normal_form"));

        assertThat(BETA.reducts(term)).containsExactlyInAnyOrderElementsOf(terms(row.get("beta_reducts")));
        assertThat(BETA.normalize(term).get()).isEqualTo(normal);
        assertThat(BETA.reduce(term, Strategy.normalOrder()).target()).isEqualTo(normal);
        assertThat(BETA.convertible(term, normal).get()).isTrue();

        Term evaluated = BETA_ETA.normalize(term).get();
        Term reduced = BETA_ETA.reduce(term, Strategy.normalOrder()).target();
        assertThat(BETA.permutationEquivalent(evaluated, etaNormal).get()).isTrue();
        assertThat(BETA.permutationEquivalent(reduced, etaNormal).get()).isTrue();
        assertThat(BETA_ETA.convertible(term, etaNormal).get()).isTrue();
    }

    private static List<Term> terms(String cell) {
        return cell.equals("-")
                ? List.of()
                : Arrays.stream(cell.split(" \\| ")).map(Terms::term).toList();
    }
}
