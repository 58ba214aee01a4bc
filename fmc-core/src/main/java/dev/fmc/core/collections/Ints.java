package dev.fmc.core.collections;

import java.util.Arrays;

/** A growable stack of ints that can also be read and written by index. */
public final class Ints {
    private int[] items = new int[8];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void push(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public int pop() {
        return items[--size];
    }

    public int peek() {
        return items[size - 1];
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    /** Keeps the first {@code newSize} items. */
    public void truncate(int newSize) {
        size = newSize;
    }
}
