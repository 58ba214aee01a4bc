package dev.fmc.reduction;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import io.vavr.collection.Stream;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terms that take 2<sup>80</sup> steps without sharing, and terms on which sharing could be quadratic. */
class SharingTest {
    private static final Reducer REDUCER =
            Reducer.beta().withDelta().within(Limits.defaults().withWork(10_000_000));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *          | e.e                      | *
            <x>.x      | [e].e                    | <x>.x
            [p]a.[q]b  | e.a<_>.b<_>.e            | [p]a.[q]b
            [1]        | e.e.mul                  | [1]
            1          | [e].[e].mul.<n>.n        | 1
            <x>.x      | [[e].e].<f>.f.*          | <x>.x
            """)
    void anArgumentIsEvaluatedOnce(String first, String next, String normal) {
        assertNormalForm(nest(first, next, 80), normal);
    }

    @ParameterizedTest
    @CsvSource({"[p], <_>", "[p]a, a<_>"})
    void aResultOfManyPushesIsSharedToo(String push, String pop) {
        String pushes = (push + ".").repeat(200) + "*";
        String pops = (pop + ".").repeat(200);
        String wrapped = "[".repeat(5) + "e." + pops + "e" + "].<f>.f.[q]b.b<_>".repeat(5);
        String local = pushes;
        for (int i = 0; i < 80; i++) {
            local = "[" + local + "].<e>.e." + pops + "e";
        }

        assertNormalForm(nest(pushes, "e." + pops + "e", 80), pushes);
        assertNormalForm(nest(pushes, wrapped, 80), pushes);
        assertNormalForm(term(local), pushes);
    }

    @Test
    void nestedCallsThatEachAddAPushTakeLinearWork() {
        int n = 20_000;

        assertNormalForm(nest("*", "e.[p]a", n), "[p]a.".repeat(n) + "*");
        assertNormalForm(nest("f", "[p].e", n), "[p].".repeat(n) + "f");
        assertNormalForm(nest("f", "e.p", n), "f" + ".p".repeat(n));
    }

    @Test
    void nestedOperatorsThatAreStuckTakeLinearWork() {
        String stuck = "[".repeat(20_000) + "p" + "].not".repeat(20_000);

        assertNormalForm(term(stuck), stuck);
    }

    /** {@code n} takes a thousand steps to become a call of {@code f}, and is called a thousand times. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, 5})
    void aCallOfABinderIsEvaluatedOnce(int arguments) {
        String identity = "[<x>.x].<e>" + ".[[e].e].<e>".repeat(1_000) + ".e";
        String pushes = Stream.range(0, arguments)
                .map(i -> "[" + "<x>.".repeat(i) + "g].")
                .mkString();
        String term = "<f>.<g>.[" + pushes + "[f]." + identity + "].<n>." + "[[g].n].".repeat(1_000) + "g";

        assertNormalForm(term(term), "<f>.<g>." + ("[[g]." + pushes + "f].").repeat(1_000) + "g");
    }

    @Test
    void aLargeNormalFormSharesItsRepeatedParts() {
        Node tree = Node.of(REDUCER.normalize(nest("l", "[e].[e]a.n", 14)).get());
        Set<Node> pushes = Collections.newSetFromMap(new IdentityHashMap<>());
        Nodes.forEachAction(tree, node -> true, pushes::add);

        assertThat(tree)
                .isEqualTo(Node.of(term(
                        Stream.iterate("l", t -> "[" + t + "].[" + t + "]a.n").get(14))));
        assertThat(pushes.size()).isLessThan((int) tree.size() / 20);
    }

    /** Defines {@code e} again and again in terms of the one before, and calls the last. */
    private static Term nest(String first, String next, int depth) {
        return term("[" + first + "].<e>" + (".[" + next + "].<e>").repeat(depth) + ".e");
    }

    private static void assertNormalForm(Term term, String normal) {
        assertThat(REDUCER.normalize(term).get()).isEqualTo(term(normal));
        assertThat(REDUCER.convertible(term, term(normal)).get()).isTrue();
    }
}
