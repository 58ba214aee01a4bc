package dev.fmc.core.metering;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A hash map that pays for its collisions. A term can choose names and literals whose hashes collide, which would make
 * a plain map quadratic behind the budget's back.
 *
 * @param <K> the keys, which are small
 * @param <V> the values
 */
public final class MeteredMap<K, V> {
    private static final int COLLISION_COST = 4;

    private final Map<Key, V> entries = new HashMap<>();
    private final Budget budget;

    private record Key(Object value, Budget budget) {
        @Override
        public boolean equals(@Nullable Object other) {
            boolean same = other instanceof Key that && value.equals(that.value);
            if (!same) {
                budget.spend(COLLISION_COST);
            }
            return same;
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }
    }

    public MeteredMap(Budget budget) {
        this.budget = budget;
    }

    public @Nullable V get(K key) {
        return entries.get(new Key(key, budget));
    }

    public V computeIfAbsent(K key, Function<K, V> value) {
        return entries.computeIfAbsent(new Key(key, budget), absent -> value.apply(key));
    }
}
