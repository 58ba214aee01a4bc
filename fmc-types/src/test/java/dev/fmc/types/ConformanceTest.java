package dev.fmc.types;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.testing.Tables;
import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    private final Checker checker = Checker.standard();

    @TestFactory
    Stream<DynamicTest> typing() {
        return table("/typing.tsv", 600, row -> {
            Term term = term(row.get("term"));
            Type type = type(row.get("type"));
            Either<TypeError, TypedTerm> result = checker.check(term, type);
            if (row.get("holds").equals("yes")) {
                assertThat(result.map(TypedTerm::term)).isEqualTo(Either.right(term));
                assertThat(checker.infer(term).map(TypedTerm::term)).isEqualTo(Either.right(term));
                assertThat(checker.check(term.erase(), type).map(TypedTerm::type))
                        .isEqualTo(Either.right(type));
            } else {
                assertThat(result.mapLeft(TypeError::isDefinite)).isEqualTo(Either.left(true));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> inference() {
        return table("/inference.tsv", 800, row -> {
            Term term = term(row.get("term"));
            Type type = type(row.get("one_of_its_types"));
            Either<TypeError, TypedTerm> checked = checker.check(term, type);
            assertThat(checked.map(TypedTerm::type)).isEqualTo(Either.right(type));
            for (Either<TypeError, TypedTerm> result : List.of(checked, checker.infer(term))) {
                assertThat(result.map(typed -> typed.term().erase())).isEqualTo(Either.right(term));
                assertThat(checker.check(result.get().term(), result.get().type()))
                        .isEqualTo(result);
            }
        });
    }

    private static Stream<DynamicTest> table(String name, int size, Consumer<Map<String, String>> check) {
        List<Map<String, String>> rows = Tables.rows(name);
        assertThat(rows).hasSize(size);
        return rows.stream().map(row -> dynamicTest(row.get("term"), () -> check.accept(row)));
    }
}
