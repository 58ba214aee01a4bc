package dev.fmc.types;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.TextPosition;
import dev.fmc.core.Type;
import dev.fmc.core.testing.Tables;
import io.vavr.control.Either;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TypeErrorTest {
    private final Checker checker = Checker.standard();

    /** A golden file holds cases with blank lines between: a term, perhaps {@code ::} and a type, then the message. */
    @ParameterizedTest
    @EnumSource
    void messagesAreAsInTheGoldenFiles(TypeError.Kind kind) {
        String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
        String golden = Tables.text("/errors/" + name + ".txt").replace("\r", "");
        for (String example : golden.strip().split("\n\n", -1)) {
            String[] parts = example.split("\n", 2);
            TypeError error = errorOf(parts[0].split(" :: ", -1));
            assertThat(error.message()).isEqualTo(parts[1]);
            assertThat(error.kind()).isEqualTo(kind);
            assertThat(error.isDefinite()).isEqualTo(kind != TypeError.Kind.UNDETERMINED);
        }
    }

    private TypeError errorOf(String[] problem) {
        Term term = term(problem[0]);
        Either<TypeError, TypedTerm> typed =
                problem.length == 1 ? checker.infer(term) : checker.check(term, type(problem[1]));
        return typed.flatMap(Disciplines.standard().withCell(Location.of("c"))::check)
                .getLeft();
    }

    @Test
    void anErrorCanBeReadByAProgram() {
        Location a = Location.of("a");
        TypeError error = checker.infer(term("[1].<x>.\n[[x].[true]a.a<y:Z>]")).getLeft();
        assertThat(error.position()).isEqualTo(Position.of(2, 2));
        assertThat(error.source().map(TextPosition::line)).contains(2);
        assertThat(error.source().map(TextPosition::column)).contains(14);
        assertThat(error.variable()).contains("y");
        assertThat(error.location()).contains(a);
        assertThat(error.expected()).contains(Type.Z);
        assertThat(error.actual()).contains(Type.B);
        assertThat(error.stack()).contains(MemoryType.of(Type.Z).push(a, Type.B));
        assertThat(error.limit()).isEmpty();
    }

    @Test
    void positionsCountRenamings() {
        assertThat(checker.infer(term("[1].<x>.[x].<y>.y")).getLeft().position())
                .isEqualTo(Position.of(4));
        assertThat(checker.infer(term("[1].[x].<y>")).getLeft().position()).isEqualTo(Position.of(1, 0));
    }

    @Test
    void aTermThatWasBuiltHasAPathButNoLine() {
        TypeError error = checker.infer(term("[1]").then(term("not"))).getLeft();
        assertThat(error.source()).isEmpty();
        assertThat(error.message()).startsWith("position 1: wrong operand 1 for not");
    }

    @Test
    void aMarkSurvivesCompositionAndItsBindersAreNotNamed() {
        Term call = TermBuilder.empty()
                .at(12, 5)
                .pop(f -> TermBuilder.empty().call(f))
                .build();
        TypeError error = checker.infer(term("[1]").then(call)).getLeft();
        assertThat(error.message()).startsWith("line 12, column 5: the value here has a base type");
        assertThat(error.variable()).isEmpty();
    }

    @Test
    void aMessageShowsThePartThatDiffersBetweenLargeTypes() {
        String padding = "Z ".repeat(500);
        Context context = Context.of("f", type("(" + padding + "(> out(Z)) >) >"));
        Term term = term("<g:(> (" + padding + "(> out(B)) >))>.g.f");
        assertThat(checker.in(context).infer(term).getLeft().message())
                .contains("Z does not match B")
                .hasSizeLessThan(500);
    }

    @Test
    void errorsAreValues() {
        TypeError error = checker.infer(term("[1].not")).getLeft();
        assertThat(checker.infer(term("[2].not")).getLeft()).isEqualTo(error).hasSameHashCodeAs(error);
        assertThat(checker.infer(term("[*].not")).getLeft()).isNotEqualTo(error);
    }
}
