package dev.fmc.ccc.drawing;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.Type;
import org.jspecify.annotations.Nullable;

/**
 * A value on its way from one gate to another. It bends from its {@link #start} to the height of its band, runs level
 * from {@link #runStart} to {@link #runEnd}, and bends again to its {@link #end}.
 */
final class Wire implements CircuitTraversal.Source {
    /** A place in a circuit, from its top left corner. */
    record Point(int x, int y) {}

    final Type type;
    final Band band = new Band();
    Location location;

    private @Nullable Gate target;

    Point start = new Point(0, 0);
    int runStart;
    int runEnd;
    Point end = start;

    /** Whether the name of the location is written above the start of the run. */
    boolean tagged;

    Wire(Location location, Type type) {
        this.location = location;
        this.type = type;
    }

    @Override
    public Wire on(Sketch sketch, Location wanted) {
        return this;
    }

    Gate target() {
        return requireNonNull(target);
    }

    void connect(Gate gate) {
        target = gate;
    }
}
