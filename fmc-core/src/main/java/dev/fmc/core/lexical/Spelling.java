package dev.fmc.core.lexical;

import io.vavr.control.Option;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
    /** Comparison is quadratic, and nobody types a longer name. */
    private static final int LONGEST = 64;

    private Spelling() {}

    /** The first of the nearest other names, unless more than about a quarter of the name would have to change. */
    public static Option<String> nearest(String name, Iterable<String> candidates) {
        String nearest = null;
        int least = name.length() > LONGEST ? 0 : 2 + (name.length() - 1) / 4;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - name.length()) < least && !candidate.equals(name)) {
                int distance = name.equalsIgnoreCase(candidate) ? 0 : distance(name, candidate);
                if (distance < least) {
                    nearest = candidate;
                    least = distance;
                }
            }
        }
        return Option.of(nearest);
    }

    /** How many characters must be added, dropped, changed or swapped with the next. */
    public static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
