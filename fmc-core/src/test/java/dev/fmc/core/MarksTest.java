package dev.fmc.core;

import static dev.fmc.core.TermBuilder.empty;
import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import dev.fmc.core.nameless.Origin;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class MarksTest {
    @Test
    void aMarkHasTheScopeOfANamedPop() {
        TermBuilder operand = empty().at(2, 1).push(1);
        TermBuilder chain = empty().call("a")
                .at(1, 1)
                .call(operand)
                .push(empty().call("b").at(3, 1).call("c"))
                .add()
                .then(empty().call("d"));
        assertThat(chain.build()).isEqualTo(term("a.[1].[b.c].+.d"));
        assertThat(lines(chain.build())).isEqualTo("- 2 2 1 1 3 1 -");
    }

    @Test
    void aTermKeepsItsMarksAndTakesTheEnclosingOneElsewhere() {
        Term inner = empty().at(2, 1).call("x").build().then(term("\n\n\n<y>.y.x"));
        assertThat(lines(empty().at(1, 1).pop("x").push(inner).add().build())).isEqualTo("1 1 2 1g 1g 1 1");
    }

    @Test
    void lambdaBoundVariablesAreGenerated() {
        assertThat(lines(empty().at(1, 1).pop("x").print().call("x").build())).isEqualTo("1 1g 1 1g 1");
    }

    @Test
    void marksSurviveCompositionSubstitutionAndTakingApart() {
        Term first = empty().at(1, 5)
                .pop("x", Type.Z)
                .at(2, 6)
                .call("x")
                .at(3, 7)
                .call("f")
                .build();
        Term second = empty().at(4, 8).add().build();
        Term whole = first.then(second)
                .substitute("f", empty().at(5, 9).push(0).build())
                .erase();
        assertThat(lines(whole)).isEqualTo("1 2 5 5 4");
        assertThat(whole.sourceOf(Position.of(2, 0))).containsExactly(new TextPosition(5, 9));
        assertThat(whole.at(Position.of(1)).get().sourceOf(Position.root())).containsExactly(new TextPosition(2, 6));
        assertThat(lines(empty().call(first).add().build())).isEqualTo("1 2 3 -");
    }

    @Test
    void linesAndColumnsCountFromOne() {
        assertThatThrownBy(() -> empty().at(0, 1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> empty().at(1, 0)).isInstanceOf(IllegalArgumentException.class);
    }

    private static String lines(Term term) {
        StringJoiner lines = new StringJoiner(" ");
        Nodes.forEachAction(Node.of(term), node -> true, action -> {
            Origin origin = action.origin();
            lines.add(origin == null ? "-" : origin.line() + (origin.generated() ? "g" : ""));
        });
        return lines.toString();
    }
}
