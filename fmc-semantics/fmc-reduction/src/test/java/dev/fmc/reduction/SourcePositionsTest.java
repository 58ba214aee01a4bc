package dev.fmc.reduction;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.TextPosition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcePositionsTest {
    /** Each part is marked with its own line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[0].div] | <f>.[g].f       | [g].[0].div | 2 1 1
            [p]a      | [[q].<x>.x]b    | [p]a.[q]b   | 1 2
            [1].[2]   | +.f             | [3].f       | 2 2
            f         | <x>.[p]a.[x].g  | f.[p]a.g    | 1 2 2
            """)
    void aStepKeepsTheMarksOfActions(String first, String second, String normal, String lines) {
        Term marked = TermBuilder.empty()
                .at(1, 1)
                .call(term(first))
                .at(2, 1)
                .call(term(second))
                .build();

        Term reduct = Reducer.beta()
                .withEta()
                .withDelta()
                .reduce(marked, Strategy.normalOrder())
                .target();

        assertThat(reduct).isEqualTo(term(normal));
        Position position = Position.root();
        for (String line : lines.split(" ", -1)) {
            assertThat(reduct.sourceOf(position)).containsExactly(new TextPosition(Integer.parseInt(line), 1));
            position = position.next();
        }
    }
}
