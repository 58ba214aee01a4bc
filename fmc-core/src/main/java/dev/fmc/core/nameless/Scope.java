package dev.fmc.core.nameless;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The binders in scope while a named term is resolved, each with its level. A later binder shadows an earlier one.
 *
 * @param <K> what a binder is known by
 */
public final class Scope<K> {
    private record Binding<K>(K key, @Nullable Integer shadowed) {}

    private final Map<K, Integer> levels = new HashMap<>();
    private final List<Binding<K>> bindings = new ArrayList<>();

    public void bind(K key, int level) {
        bindings.add(new Binding<>(key, levels.put(key, level)));
    }

    /** The level of the innermost binder with this key; null if there is none. */
    public @Nullable Integer levelOf(K key) {
        return levels.get(key);
    }

    /** The keys of the innermost binders, at most so many, innermost first. */
    public List<K> innermost(int count) {
        List<K> keys = new ArrayList<>();
        for (int i = bindings.size() - 1; i >= 0 && keys.size() < count; i--) {
            keys.add(bindings.get(i).key());
        }
        return keys;
    }

    /** A mark to {@link #restore}: the number of binders in scope. */
    public int mark() {
        return bindings.size();
    }

    /** Ends the scope of every binder made since the mark. */
    public void restore(int mark) {
        while (bindings.size() > mark) {
            Binding<K> binding = bindings.remove(bindings.size() - 1);
            if (binding.shadowed() == null) {
                levels.remove(binding.key());
            } else {
                levels.put(binding.key(), binding.shadowed());
            }
        }
    }
}
