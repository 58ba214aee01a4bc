package dev.fmc.compiler.runtime;

import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * The frames that have left the Java stack, with the innermost on top. Each is a header, then the registers of its
 * checkpoint in their order.
 *
 * <p>Frames give up from the innermost outwards, so they arrive upside down, and are turned over once all are there.
 */
public final class SavedFrames {
    private long[] numbers = new long[16];
    private @Nullable Object[] objects = new Object[4];
    private int numberCount;
    private int objectCount;
    private int firstNewNumber;
    private int firstNewObject;

    public SavedFrames save(long number) {
        if (numberCount == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * numberCount);
        }
        numbers[numberCount++] = number;
        return this;
    }

    public SavedFrames save(@Nullable Object object) {
        if (objectCount == objects.length) {
            objects = Arrays.copyOf(objects, 2 * objectCount);
        }
        objects[objectCount++] = object;
        return this;
    }

    public long nextNumber() {
        return numbers[--numberCount];
    }

    /** Null only for the result of a call that is unfinished. */
    public @Nullable Object nextObject() {
        Object object = objects[--objectCount];
        objects[objectCount] = null;
        return object;
    }

    long peek() {
        return numbers[numberCount - 1];
    }

    boolean isEmpty() {
        return numberCount == 0;
    }

    void clear() {
        Arrays.fill(objects, 0, objectCount, null);
        numberCount = 0;
        objectCount = 0;
    }

    void beginUnwinding() {
        firstNewNumber = numberCount;
        firstNewObject = objectCount;
    }

    void endUnwinding() {
        for (int low = firstNewNumber, high = numberCount - 1; low < high; low++, high--) {
            long number = numbers[low];
            numbers[low] = numbers[high];
            numbers[high] = number;
        }
        Collections.reverse(Arrays.asList(objects).subList(firstNewObject, objectCount));
    }
}
