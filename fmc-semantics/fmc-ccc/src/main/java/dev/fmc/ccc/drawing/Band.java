package dev.fmc.ccc.drawing;

import java.util.ArrayList;
import java.util.List;

/** The horizontal strip that a wire or a gate keeps to itself. Heights grow downwards, as in SVG. */
final class Band {
    /** The middle of {@code lower} is at least {@code distance} below that of the band that holds the gap. */
    record Gap(Band lower, int distance) {}

    final List<Gap> gaps = new ArrayList<>();

    /** How far the strip extends on either side of its middle. */
    int reach;

    /** The height of the middle, from the top of the circuit. */
    int y;

    /** Records that {@code lower} lies below this band and clear of it. */
    void keepAbove(Band lower) {
        gaps.add(new Gap(lower, reach + lower.reach));
    }
}
