package dev.fmc.core.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded damage to sample texts, for fuzzing parsers. */
public final class Mutations {
    private static final String ODD = "[]()<>⟨⟩.;:,*#`\"\\-_=λε⇒ \t\r\n\0\u00A0\uFEFF\uD83D\uDE0009aZ{}";

    private Mutations() {}

    /** So many texts, each a sample after one to four edits. */
    public static Stream<String> of(List<String> samples, long seed, int count) {
        Random random = new Random(seed);
        return Stream.generate(() -> mutate(samples, random)).limit(count);
    }

    private static String mutate(List<String> samples, Random random) {
        StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + 1 + random.nextInt(4));
            String other = samples.get(random.nextInt(samples.size()));
            int start = random.nextInt(other.length() + 1);
            switch (random.nextInt(5)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.insert(from, ODD.charAt(random.nextInt(ODD.length())));
                case 2 -> text.insert(from, text.substring(from, to));
                case 3 -> text.replace(from, to, other.substring(start, Math.min(other.length(), start + 12)));
                default -> text.setLength(from);
            }
        }
        return text.toString();
    }
}
