package dev.fmc.compiler.runtime;

import dev.fmc.machine.engine.LocationTable;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** What the compiled methods of one run share. All that the common case does not need is in the {@link Handover}. */
public final class Activation {
    /**
     * The words of Java stack that compiled frames may take, counted as the JVM's interpreter lays them out. It leaves
     * more than half of a 512 KB stack to the caller and to the host's code.
     */
    public static final int STACK_WORDS = 22_000;
    /** What a frame takes besides its locals and operands. */
    public static final int FRAME_WORDS = 14;

    private static final long[] NO_NUMBERS = {};
    private static final Object[] NO_OBJECTS = {};
    private static final LocationTable.Port[] NO_PORTS = {};

    /** The {@link Fuel} after a call, and before and after an effect. */
    public long fuel;

    /** Results by their place, and the registers of a loop while it is refuelled. */
    long[] numbers = NO_NUMBERS;

    Object[] objects = NO_OBJECTS;
    /** By the number of a declared location; filled in as they are used. */
    LocationTable.@Nullable Port[] ports = NO_PORTS;
    /** The first declared location whose input gives longs, and that input. A branch on what it gives waits for each load on the way. */
    int nearIndex = -1;

    PrimitiveIterator.@Nullable OfLong nearInput;
    /** No fewer entries than compiled code has made or taken hold of since it was entered. */
    long allocated;

    final Setting setting;
    private @Nullable Handover handover;

    /** For a call from Java, which has no machine behind it unless it gives up. */
    public Activation(Setting setting) {
        this.setting = setting;
        if (setting.code().widest() > 1) {
            makeRoomForResults();
        }
    }

    /**
     * Sets the fuel to a slice with so much work at least, in place of what is left; negative if the caller must give up.
     * Gives this activation, so that the caller need not keep it across the call.
     */
    public Activation refill(long left, long work) {
        return left == Fuel.STOPPED ? this : ColdCalls.INSTANCE.refill(this, left, work);
    }

    /** Gives up at a stop. The caller then saves that checkpoint's registers, and returns. */
    public SavedFrames stop(int stop, long left, int room) {
        return handover().stop(stop, left, room < 0);
    }

    /** Whether a call from Java has come back with its result. */
    public boolean hasReturned() {
        return fuel >= 0;
    }

    public SavedFrames frames() {
        return handover().frames;
    }

    public long number(long place) {
        return numbers[(int) place];
    }

    public Object object(long place) {
        return objects[(int) place];
    }

    public void put(int place, long result) {
        numbers[place] = result;
    }

    public void put(int place, Object result) {
        objects[place] = result;
    }

    public Handover handover() {
        if (handover == null) {
            handover = new Handover(this);
            if (numbers.length == 0) {
                makeRoomForResults();
            }
        }
        return handover;
    }

    private void makeRoomForResults() {
        numbers = new long[setting.code().widest()];
        objects = new Object[setting.code().widest()];
    }
}
