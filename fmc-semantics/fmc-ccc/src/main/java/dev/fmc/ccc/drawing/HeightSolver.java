package dev.fmc.ccc.drawing;

import dev.fmc.ccc.drawing.Band.Gap;
import dev.fmc.core.metering.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each band the least height that respects all gaps, a system of difference constraints. The gaps that keep
 * bands apart are necessary and acyclic. Those that straighten wires are wishes, granted one by one while the system
 * stays solvable.
 */
final class HeightSolver {
    /** Bounds the effort on wishes in one diagram. A refused wish only bends a wire. */
    private int effortLeft = 4_000_000;

    private final Budget budget;

    HeightSolver(Budget budget) {
        this.budget = budget;
    }

    /** Solves the necessary gaps, in topological order. */
    static void separate(List<Band> bands) {
        Map<Band, Integer> waiting = new HashMap<>();
        for (Band band : bands) {
            band.y = band.reach;
            band.gaps.forEach(gap -> waiting.merge(gap.lower(), 1, Integer::sum));
        }
        Deque<Band> settled = new ArrayDeque<>();
        bands.stream().filter(band -> !waiting.containsKey(band)).forEach(settled::add);
        while (!settled.isEmpty()) {
            Band band = settled.remove();
            for (Gap gap : band.gaps) {
                gap.lower().y = Math.max(gap.lower().y, band.y + gap.distance());
                if (waiting.merge(gap.lower(), -1, Integer::sum) == 0) {
                    settled.add(gap.lower());
                }
            }
        }
    }

    /** Puts {@code other} exactly {@code offset} below {@code band}, if that is possible. */
    void align(Band band, Band other, int offset) {
        // The direction that is violated goes first; once it holds tightly, so does the other.
        if (other.y < band.y + offset) {
            if (lower(band, other, offset)) {
                lower(other, band, -offset);
            }
        } else if (lower(other, band, -offset)) {
            lower(band, other, offset);
        }
    }

    /** Puts {@code other} at least {@code distance} below {@code band}, if that is possible, and says whether. */
    boolean lower(Band band, Band other, int distance) {
        Map<Band, Integer> before = new HashMap<>();
        Deque<Band> moved = new ArrayDeque<>();
        Gap wish = new Gap(other, distance);
        open(band, wish, before, moved);
        while (!moved.isEmpty()) {
            Band next = moved.remove();
            if (next == band || effortLeft <= 0) {
                before.forEach((restored, y) -> restored.y = y);
                return false;
            }
            next.gaps.forEach(gap -> open(next, gap, before, moved));
        }
        band.gaps.add(wish);
        return true;
    }

    private void open(Band upper, Gap gap, Map<Band, Integer> before, Deque<Band> moved) {
        budget.spend(1);
        effortLeft--;
        Band lower = gap.lower();
        if (lower.y < upper.y + gap.distance()) {
            before.putIfAbsent(lower, lower.y);
            lower.y = upper.y + gap.distance();
            moved.add(lower);
        }
    }
}
