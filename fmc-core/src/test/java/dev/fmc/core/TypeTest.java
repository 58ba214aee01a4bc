package dev.fmc.core;

import static dev.fmc.core.Type.B;
import static dev.fmc.core.Type.Z;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.testing.Shapes;
import dev.fmc.core.testing.SmallStack;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TypeTest {
    @Test
    void theBuilderListsInputsAsTheyArePopped() {
        Arrow arrow = Arrow.empty().pops(Z).pops(B).pops(Location.RND, Z, B).pushes(Location.OUT, Z, B);
        assertThat(arrow).isEqualTo(type("Z B rnd(Z B) > out(Z B)")).hasSameHashCodeAs(type("rnd(Z B) Z B > out(Z B)"));
        assertThat(arrow.inputs().stack(Location.MAIN)).containsExactly(B, Z);
        assertThat(arrow.outputs().stack(Location.OUT)).containsExactly(Z, B);
        assertThat(arrow.size()).isEqualTo(7);
    }

    @Test
    void expansionAddsAFrameBeneath() {
        assertThat(Arrow.empty().expand(MemoryType.of(B, Z))).isEqualTo(type("Z B > B Z"));
        assertThat(((Arrow) type("Z > Z Z")).expand(MemoryType.of(B))).isEqualTo(type("Z B > B Z Z"));
    }

    @Test
    void orderMattersWithinALocationOnly() {
        assertThat(type("> a(Z) b(B)")).isEqualTo(type("> b(B) a(Z)")).isNotEqualTo(type("> a(B) b(Z)"));
        assertThat(MemoryType.of(Z, B)).isNotEqualTo(MemoryType.of(B, Z)).hasToString("Z B");
        assertThat(MemoryType.of(Location.OUT)).isEqualTo(MemoryType.empty());
    }

    @Test
    void foldsFromTheLeaves() {
        TypeFold<Integer> order = new TypeFold<>() {
            @Override
            public Integer base(BaseType type) {
                return 0;
            }

            @Override
            public Integer arrow(SortedMap<Location, Seq<Integer>> inputs, SortedMap<Location, Seq<Integer>> outputs) {
                return 1 + inputs.values().flatMap(stack -> stack).max().getOrElse(0);
            }
        };
        assertThat(type("Z a(((Z >) >)) > (Z >)").fold(order)).isEqualTo(3);
        SmallStack.run(
                () -> assertThat(type(Shapes.deepType(100_000)).fold(order)).isEqualTo(100_000));
    }

    @Test
    void aTypeDoesNotKeepTheCallersArray() {
        Type[] entries = new Type[9];
        Arrays.fill(entries, Type.Z);
        Arrow arrow = Arrow.empty().pops(entries).pushes(entries);
        entries[0] = Type.B;
        assertThat(arrow).hasToString("Z ".repeat(9) + ">" + " Z".repeat(9));
    }
}
