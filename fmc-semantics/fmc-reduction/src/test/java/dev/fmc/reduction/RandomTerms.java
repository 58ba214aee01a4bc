package dev.fmc.reduction;

import dev.fmc.core.Term;
import dev.fmc.core.testing.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded open terms, mostly ill typed. They use few names, so that shadowing and the risk of capture are common. */
enum RandomTerms {
    /** The λ-calculus, with now and then a call that is not the last action. */
    LAMBDA("λ", 0),
    /** Three locations. */
    EFFECTS("λλab", 0),
    /** Two locations, with operators that often have their operands. */
    ARITHMETIC("λλλλa", 3);

    private static final List<String> NAMES = List.of("x", "y", "z", "f", "g");
    private static final List<String> TYPES = List.of("", "", "", "", ":Z", ":(Z > a(B))");
    private static final List<String> SUMS = List.of(
            ("[0] [1] [2] [true] [0].[1].+ [1].+ [2].[3].mul [0].[4].div [2].[1].lt [x].[y].[false].if [true].if"
                            + " [3].<n>.[n].[n].- [true].not if - 1")
                    .split(" "));

    /** A letter for each, repeated to make it more likely. */
    private final String locations;

    private final int constantsInTen;

    RandomTerms(String locations, int constantsInTen) {
        this.locations = locations;
        this.constantsInTen = constantsInTen;
    }

    /** So many terms of up to about so many actions. */
    Stream<Term> terms(long seed, int count, int size) {
        Random random = new Random(seed);
        return Stream.generate(() -> Terms.term(spine(random, 3 + random.nextInt(size), List.of())))
                .limit(count);
    }

    private String spine(Random random, int size, List<String> outer) {
        List<String> scope = new ArrayList<>(outer);
        List<String> actions = new ArrayList<>();
        // The locations of the pushes that no pop has met yet. Most pops aim at one of them.
        List<String> pending = new ArrayList<>();
        for (int left = size - 1; left > 0; left--) {
            String location = String.valueOf(locations.charAt(random.nextInt(locations.length())));
            int kind = random.nextInt(random.nextBoolean() ? 20 : 16);
            if (random.nextInt(10) < constantsInTen) {
                actions.add(pick(random, SUMS));
                pending.add("λ");
            } else if (kind < 2) {
                pending.add(location);
                actions.add("[" + variable(random, scope) + "]" + location);
            } else if (kind < 9) {
                pending.add(location);
                int inner = random.nextInt(2 + left / 3);
                actions.add("[" + spine(random, inner, scope) + "]" + location);
                left -= inner;
            } else if (kind < (this == LAMBDA ? 19 : 16)) {
                if (!pending.isEmpty() && random.nextInt(5) > 0) {
                    location = pending.remove(random.nextInt(pending.size()));
                }
                scope.add(pick(random, NAMES));
                actions.add(location + "<" + scope.get(scope.size() - 1) + pick(random, TYPES) + ">");
            } else {
                actions.add(variable(random, scope));
            }
        }
        actions.add(this == LAMBDA || random.nextBoolean() ? variable(random, scope) : "*");
        return String.join(".", actions);
    }

    private static String variable(Random random, List<String> scope) {
        if (scope.isEmpty() || random.nextInt(12) == 0) {
            return pick(random, NAMES);
        }
        return pick(random, scope.subList(Math.max(0, scope.size() - 1 - random.nextInt(4)), scope.size()));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
