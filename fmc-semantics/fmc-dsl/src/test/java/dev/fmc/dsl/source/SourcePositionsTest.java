package dev.fmc.dsl.source;

import static dev.fmc.dsl.source.Sources.byName;
import static dev.fmc.dsl.source.Sources.byValue;
import static dev.fmc.dsl.source.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Operator;
import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.TextPosition;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import dev.fmc.dsl.Fmc;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcePositionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            1 + 6 div 0               ~  7
            if 1 then 2 else 3        ~  1
            write 1; 2 + !c           ~ 14
            let a = 1 in a * read     ~ 18
            1 + 2 > true              ~  7
            -true                     ~  1
            @mod(1, 0)                ~  1
            """)
    void aStuckRunNamesItsConstruct(String text, int column) {
        SourceTerm program = source("# line one\n" + text);
        for (Term term : List.of(byValue(program), byName(program))) {
            assertThat(Fmc.of(term).run().stuck().get().message()).contains("line 2, column " + column + ":");
        }
    }

    @Test
    void aTypeErrorNamesItsConstruct() {
        Term term = byValue(source("let f = \\n. n in\n  write 0; 1 + true"));
        assertThat(Fmc.of(term).infer().getLeft().message()).contains("line 2, column 14");
    }

    @Test
    void everyActionIsMarkedAndOnlyInventedVariablesAreGenerated() {
        SourceTerm program = source("let a = read in c := (\\b. b) a; write !c; if a < 1 then a (+) 2 else 3 | -a");
        for (Term term : List.of(byValue(program), byName(program))) {
            Nodes.forEachAction(Node.of(term), node -> true, action -> {
                assertThat(action.origin().marked()).isTrue();
                if (action instanceof Node.Pop pop) {
                    assertThat(pop.origin().generated())
                            .isEqualTo(!List.of("a", "b").contains(pop.name()));
                }
            });
        }
    }

    @Test
    void aBuiltTermHasTheMarksThatItIsGiven() {
        SourceTerm one = SourceTerm.literal(1);
        SourceTerm sum = SourceTerm.operation(Operator.ADD, one.at(4, 2), one).at(3, 9);
        assertThat(sum).isEqualTo(source("1 + 1"));
        assertThat(List.of(0, 1, 2))
                .map(index -> byValue(sum).sourceOf(Position.of(index)).get())
                .containsExactly(new TextPosition(3, 9), new TextPosition(4, 2), new TextPosition(3, 9));
        assertThat(byValue(one).sourceOf(Position.root())).isEmpty();
    }
}
