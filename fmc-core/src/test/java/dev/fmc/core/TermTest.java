package dev.fmc.core;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.nameless.Node;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermTest {
    @Test
    void equalityIgnoresTheNamesOfBindersButNotAnnotations() {
        assertThat(term("<x>.<y>.x")).isEqualTo(term("<a>.<b>.a")).hasSameHashCodeAs(term("<a>.<_>.a"));
        assertThat(term("<x>.<y>.x")).isNotEqualTo(term("<x>.<y>.y"));
        assertThat(term("<x:Z>")).isNotEqualTo(term("<x>")).isNotEqualTo(term("<x:B>"));
        assertThat(term("[x]a")).isNotEqualTo(term("[x]b")).isNotEqualTo(term("[y]a"));
    }

    @Test
    void equalityLooksPastEqualHashes() {
        assertThat(term("Aa")).hasSameHashCodeAs(term("BB")).isNotEqualTo(term("BB"));
        assertThat(term("<x:(Aa >)>")).hasSameHashCodeAs(term("<x:(BB >)>")).isNotEqualTo(term("<x:(BB >)>"));
        assertThat(term("[*]Aa")).hasSameHashCodeAs(term("[*]BB")).isNotEqualTo(term("[*]BB"));
    }

    @Test
    void knowsItsSizeVariablesAndLocations() {
        Term term = term("a<x>.[x.y.[z]b]c.x");
        assertThat(term.size()).isEqualTo(7);
        assertThat(term.isClosed()).isFalse();
        assertThat(term.freeVariables()).containsExactly("y", "z");
        assertThat(term.locations().map(Location::name)).containsExactly("a", "b", "c");
        assertThat(term("[1]a.+").locations()).containsExactly(Location.of("a"), Location.MAIN);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            <f>.[<x>.x].f, true,  true
            a<f>.[f]b.f,   false, true
            [[x]a.y].y,    false, true
            *,             true,  false
            <x>,           true,  false
            x.y,           true,  false
            [*].x,         true,  false
            [[x]].x,       true,  false
            """)
    void recognisesFragments(String text, boolean sequential, boolean polyLambda) {
        assertThat(term(text).isSequential()).isEqualTo(sequential);
        assertThat(term(text).isPolyLambda()).isEqualTo(polyLambda);
    }

    @Test
    void compositionDoesNotCapture() {
        assertThat(term("<x>.[x]").then(term("x.<y>.y"))).isEqualTo(term("<z>.[z].x.<y>.y"));
        assertThat(Term.nil().then(term("x")).then(Term.nil())).isEqualTo(Term.variable("x"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <y>.x.y            | y       | <z>.y.z
            <y>.x.x.[x.y].y    | <y>.[y] | <y>.<a>.[a].<b>.[b].[<c>.[c].y].y
            x.<x>.x            | [1]     | [1].<x>.x
            [x].[x.x]a         | *       | [*].[*]a
            x                  | x.x     | x.x
            """)
    void substitutionComposesAndDoesNotCapture(String body, String replacement, String result) {
        assertThat(term(body).substitute("x", term(replacement))).isEqualTo(term(result));
    }

    @Test
    void substitutionIsSimultaneous() {
        assertThat(term("x.[y]").substitute(io.vavr.collection.HashMap.of("x", term("y"), "y", term("x"))))
                .isEqualTo(term("y.[x]"));
    }

    @Test
    void erasesAnnotationsEverywhere() {
        assertThat(term("[<x:Z>.[<y:B>].x].[1].a<f:(>)>.f").erase()).hasToString("[<x>.[<y>].x].[1].a<f>.f");
    }

    @Test
    void theViewNamesABinderApartFromFreeVariables() {
        TermView.Pop pop = (TermView.Pop) term("(a<x:Z>.[x]).x").view();
        assertThat(pop).isEqualTo(new TermView.Pop(Location.of("a"), "x1", Option.some(Type.Z), term("[x1].x")));
        assertThat(pop.rest().view()).isEqualTo(new TermView.Push(term("x1"), Location.MAIN, term("x")));
        assertThat(term("+.x").view()).isEqualTo(new TermView.Primitive(Operator.ADD, term("x")));
        assertThat(Term.nil().view()).isEqualTo(new TermView.Nil());
    }

    @Test
    void findsSubtermsByPosition() {
        Term term = term("<x>.[b.x.c].d");
        assertThat(term.at(Position.of(1, 1))).containsExactly(term("x.c"));
        assertThat(term.at(Position.root().next().argument().skip(3))).containsExactly(Term.nil());
        assertThat(term.at(Position.of(4))).isEmpty();
        assertThat(term.at(Position.of(0, 0))).isEmpty();
        assertThat(Position.root().next().argument())
                .isEqualTo(Position.of(1, 0))
                .hasToString("1.0");
    }

    @Test
    void aViewNamesEachBinderWithoutASearch() {
        int count = 50_000;
        String free = IntStream.rangeClosed(1, count).mapToObj(i -> "x" + i).collect(Collectors.joining("."));
        Term term = Parser.standard().term("<x>.".repeat(count) + "[x]." + free).get();
        TermView.Push push = (TermView.Push) term.at(Position.of(count)).get().view();
        assertThat(push.argument()).isEqualTo(Term.variable("x" + (2 * count - 1)));
    }

    @Test
    void aTermThatNoArrayCanHoldIsBeyondEvenLiftedLimits() {
        Node node = Node.nil();
        for (int i = 0; i < 40; i++) {
            node = new Node.Push(node, Location.MAIN, new Node.Push(node, Location.MAIN, Node.nil()));
        }
        assertThat(Printer.ascii().print(node.toTerm(), Limits.none()).getLeft().limit())
                .isEqualTo(Limit.TEXT_LENGTH);
    }

    @Test
    void nullsInsideArgumentsAreRefused() {
        assertThatThrownBy(() -> TermBuilder.empty().popAll(Location.MAIN, Vector.of(Type.Z, null), all -> Term.nil()))
                .isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> new TermView.Call("x", null)).isInstanceOf(NullPointerException.class);
    }
}
