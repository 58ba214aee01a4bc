package dev.fmc.core.lexical;

import io.vavr.control.Option;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
    /** Comparison is quadratic, and nobody types a longer name. */
    private static final int LONGEST = 64;

    /** Cyrillic and Greek letters, and primes; and what they look like. */
    private static final String FOREIGN = "аеіорсухον′’";

    private static final String LATIN = "aeiopcyxov''";

    /** Words for the operators that are spelt as signs. */
    private static final Map<String, String> SIGNS = Map.of("add", "+", "plus", "+", "sub", "-", "minus", "-");

    private Spelling() {}

    /** The first of the nearest other names, unless more than about a quarter of the name would have to change. */
    public static Option<String> nearest(String name, Iterable<String> candidates) {
        String nearest = null;
        int least = 2 + (name.length() - 1) / 4;
        for (String candidate : candidates) {
            if (!candidate.equals(name)) {
                int distance = candidate.equals(SIGNS.get(name)) ? 0 : distance(name, candidate, least);
                if (distance < least) {
                    nearest = candidate;
                    least = distance;
                }
            }
        }
        return Option.of(nearest);
    }

    /**
     * How many characters must be added, dropped, changed or swapped with the next; or the bound, if that is less. Case,
     * Unicode normal form and the script of letters that look alike do not count.
     */
    public static int distance(String first, String second, int bound) {
        if (Math.max(first.length(), second.length()) > LONGEST) {
            return bound;
        }
        String a = shape(first);
        String b = shape(second);
        return Math.abs(a.length() - b.length()) >= bound ? bound : Math.min(bound, edits(a, b));
    }

    private static String shape(String name) {
        StringBuilder shape = new StringBuilder();
        for (char c : Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .toCharArray()) {
            int twin = FOREIGN.indexOf(c);
            shape.append(twin < 0 ? c : LATIN.charAt(twin));
        }
        return shape.toString();
    }

    private static int edits(String a, String b) {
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
