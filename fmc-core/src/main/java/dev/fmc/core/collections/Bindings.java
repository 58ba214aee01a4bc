package dev.fmc.core.collections;

import static java.util.Objects.checkIndex;
import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The values of the binders in scope, by de Bruijn index. Persistent: binding takes constant time, and a look-up
 * logarithmic time, since each cell also skips back by a skew-binary distance.
 *
 * @param <T> what a binder stands for
 */
public final class Bindings<T> {
    private final @Nullable T value;
    private final Bindings<T> outer;
    private final Bindings<T> skip;
    private final int size;

    private Bindings() {
        this.value = null;
        this.outer = this;
        this.skip = this;
        this.size = 0;
    }

    private Bindings(T value, Bindings<T> outer) {
        Bindings<T> far = outer.skip;
        this.value = value;
        this.outer = outer;
        this.skip = outer.size - far.size == far.size - far.skip.size ? far.skip : outer;
        this.size = outer.size + 1;
    }

    public static <T> Bindings<T> empty() {
        return new Bindings<>();
    }

    /** These bindings under one more binder, which has index 0. */
    public Bindings<T> bind(T innermost) {
        return new Bindings<>(innermost, this);
    }

    public int size() {
        return size;
    }

    public T get(int index) {
        int wanted = size - checkIndex(index, size);
        Bindings<T> cell = this;
        while (cell.size > wanted) {
            cell = cell.skip.size >= wanted ? cell.skip : cell.outer;
        }
        return requireNonNull(cell.value);
    }
}
