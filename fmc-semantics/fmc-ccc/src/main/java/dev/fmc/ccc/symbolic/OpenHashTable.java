package dev.fmc.ccc.symbolic;

import dev.fmc.core.metering.Sizes;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A hash table whose entries are their own keys. It is open, since a map's nodes and keys would outweigh the entries.
 *
 * @param <T> an entry
 */
public final class OpenHashTable<T> {
    private @Nullable Object[] entries = new Object[16];
    private int[] hashes = new int[16];
    private int size;

    /** The entry with this hash that matches; null if there is none. */
    public @Nullable T find(int hash, Predicate<T> matches) {
        return at(slot(hash, matches));
    }

    /** Adds an entry, in place of the one that matches if there is one. */
    public void put(int hash, Predicate<T> matches, T entry) {
        int slot = slot(hash, matches);
        size += entries[slot] == null ? 1 : 0;
        entries[slot] = entry;
        hashes[slot] = hash;
        if (size > entries.length / 3 * 2) {
            grow();
        }
    }

    private int slot(int hash, Predicate<T> matches) {
        int slot = Sizes.mix(hash, 0) & (entries.length - 1);
        for (T entry = at(slot); entry != null && !(hashes[slot] == hash && matches.test(entry)); entry = at(slot)) {
            slot = (slot + 1) & (entries.length - 1);
        }
        return slot;
    }

    @SuppressWarnings("unchecked") // Only put stores an entry.
    private @Nullable T at(int slot) {
        return (T) entries[slot];
    }

    private void grow() {
        @Nullable Object[] oldEntries = entries;
        int[] oldHashes = hashes;
        entries = new Object[2 * oldEntries.length];
        hashes = new int[entries.length];
        for (int i = 0; i < oldEntries.length; i++) {
            if (oldEntries[i] != null) {
                int slot = slot(oldHashes[i], other -> false);
                entries[slot] = oldEntries[i];
                hashes[slot] = oldHashes[i];
            }
        }
    }
}
