package dev.fmc.types.solver;

import java.util.ArrayList;
import java.util.List;

/** The constraint that one row is the top part of another. Both fields hold what is left to compare. */
final class Prefix {
    Row part;
    Row whole;

    Prefix(Row part, Row whole) {
        this.part = part;
        this.whole = whole;
    }

    /** Matches every known entry of the part, and leaves both fields at roots. */
    void advance(Solver solver) {
        UnionFind store = solver.store;
        while (true) {
            part = store.find(part);
            whole = store.find(whole);
            if (!(part instanceof Row.Cell entry)) {
                return;
            }
            if (whole instanceof Row.Unknown unknown) {
                copyInto(unknown, solver);
            } else if (whole instanceof Row.Cell other) {
                solver.equate(entry.top, other.top);
                part = entry.below;
                whole = other.below;
            } else {
                throw store.uneven();
            }
        }
    }

    /**
     * An entry that comes back to the prefix that copied it proves that the part is longer than itself. Each entry
     * remembers one copier, changed at every power of two as in Brent's algorithm, so such a loop is soon caught.
     */
    private void copyInto(Row.Unknown target, Solver solver) {
        List<Row.Cell> entries = new ArrayList<>();
        part = solver.cells(part, entries);
        whole = new Row.Unknown(target, entries.size());
        Row copy = whole;
        for (int i = entries.size() - 1; i >= 0; i--) {
            Row.Cell entry = entries.get(i);
            if (entry.copier == this) {
                throw solver.store.uneven();
            }
            Row.Cell cell = solver.push(entry.top, copy);
            cell.copies = entry.copies + 1;
            cell.copier = Integer.bitCount(cell.copies) == 1 ? this : entry.copier;
            copy = cell;
        }
        solver.bind(target, copy);
    }
}
