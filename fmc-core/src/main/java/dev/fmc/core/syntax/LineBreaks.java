package dev.fmc.core.syntax;

import dev.fmc.core.collections.Ints;
import java.util.Arrays;

/**
 * Wraps a term that was written on one line. A line breaks after a dot when the next action would not fit on it whole.
 * Each argument indents by two, up to half the width, so that depth cannot make the text quadratic.
 */
final class LineBreaks {
    private final int width;
    private final Ints offsets = new Ints();
    private final Ints nestings = new Ints();

    /** A width of {@link Integer#MAX_VALUE} never wraps. */
    LineBreaks(int width) {
        this.width = width;
    }

    void mayBreak(int offset, int nesting) {
        if (width != Integer.MAX_VALUE) {
            offsets.push(offset);
            nestings.push(nesting);
        }
    }

    String wrap(MeteredText line) {
        String flat = line.toString();
        if (offsets.isEmpty()) {
            return flat;
        }
        int[] ends = ends(flat.length());
        MeteredText out = new MeteredText(line.budget()).write(flat.substring(0, offsets.get(0)));
        int lineStart = 0;
        for (int i = 0; i < ends.length; i++) {
            int indent = Math.min(2 * nestings.get(i), width / 2);
            int column = out.length() - lineStart;
            if (column > indent && ends[i] - offsets.get(i) > width - column) {
                lineStart = out.write("\n").length();
                out.write(" ".repeat(indent));
            }
            out.write(flat.substring(offsets.get(i), i + 1 < ends.length ? offsets.get(i + 1) : flat.length()));
        }
        return out.toString();
    }

    /** For each break, the offset of the next one that is not inside the action after it. */
    private int[] ends(int length) {
        int[] ends = new int[offsets.size()];
        Arrays.fill(ends, length);
        Ints unended = new Ints();
        for (int i = 0; i < ends.length; i++) {
            while (!unended.isEmpty() && nestings.get(unended.peek()) >= nestings.get(i)) {
                ends[unended.pop()] = offsets.get(i);
            }
            unended.push(i);
        }
        return ends;
    }
}
