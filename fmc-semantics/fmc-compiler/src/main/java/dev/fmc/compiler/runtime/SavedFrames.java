package dev.fmc.compiler.runtime;

import dev.fmc.compiler.symbolic.LiveRegisters;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * The frames that are not on the Java stack, with the innermost on top. Each is a header, then the registers of its
 * checkpoint in their order.
 *
 * <p>Frames give up from the innermost outwards, so they arrive upside down, and are turned over once all are there.
 */
public final class SavedFrames {
    /** A header and all the registers of a checkpoint. There is always room for one frame, so saving makes no call. */
    private static final int LARGEST_FRAME = 1 + LiveRegisters.MOST;

    private long[] numbers = new long[LARGEST_FRAME + 8];
    private @Nullable Object[] objects = new Object[LARGEST_FRAME + 8];
    private int numberCount;
    private int objectCount;
    private int firstNewNumber;
    private int firstNewObject;

    /** The header of a frame that gave up at a stop, or that waits there for a call or an effect to finish. */
    public static long header(int stop, boolean waits) {
        return 2L * stop + (waits ? 1 : 0);
    }

    static int stop(long header) {
        return (int) (header >> 1);
    }

    static boolean waits(long header) {
        return header % 2 == 1;
    }

    public SavedFrames save(long number) {
        numbers[numberCount++] = number;
        return this;
    }

    public SavedFrames save(@Nullable Object object) {
        objects[objectCount++] = object;
        return this;
    }

    /** Must follow each frame that stays saved while another is. */
    public void makeRoom() {
        if (numbers.length - numberCount < LARGEST_FRAME) {
            numbers = Arrays.copyOf(numbers, 2 * numbers.length);
        }
        if (objects.length - objectCount < LARGEST_FRAME) {
            objects = Arrays.copyOf(objects, 2 * objects.length);
        }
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

    /** Takes the header on top, if it is this one. */
    public boolean takeHeader(long header) {
        boolean found = numberCount > 0 && numbers[numberCount - 1] == header;
        numberCount -= found ? 1 : 0;
        return found;
    }

    long peek() {
        return numbers[numberCount - 1];
    }

    int words() {
        return numberCount + objectCount;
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
