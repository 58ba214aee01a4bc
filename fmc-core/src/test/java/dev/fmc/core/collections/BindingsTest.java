package dev.fmc.core.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BindingsTest {
    @Test
    void everyIndexFindsItsBinder() {
        Bindings<Integer> bindings = Bindings.empty();
        for (int size = 1; size <= 200; size++) {
            bindings = bindings.bind(size);
            int innermost = size;
            assertThat(IntStream.range(0, size).map(bindings::get).toArray())
                    .isEqualTo(IntStream.range(0, size).map(i -> innermost - i).toArray());
        }
    }

    @Test
    void bindingLeavesTheOuterScopeAsItWas() {
        Bindings<String> outer = Bindings.<String>empty().bind("x");
        assertThat(outer.bind("y").get(0)).isEqualTo("y");
        assertThat(outer.get(0)).isEqualTo("x");
        assertThatThrownBy(() -> outer.get(1)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
