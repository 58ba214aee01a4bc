package dev.fmc.machine.denotation;

import static dev.fmc.core.testing.Terms.term;

import dev.fmc.core.Term;
import dev.fmc.machine.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded closed terms, untyped, of which good shares halt, get stuck and diverge; and some well-known programs. */
final class Programs {
    static final Term OMEGA = term("[<x>.[x].x].<x>.[x].x");

    private final Random random;
    private final String choice;

    /** With a location, some actions branch on a boolean from it. */
    private Programs(long seed, String choice) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.choice = choice;
    }

    static Term deterministic(long seed) {
        return choosing(seed, "");
    }

    static Term choosing(long seed, String location) {
        return term(new Programs(seed, location).sequence(0, 3));
    }

    /** Tosses the coin at this location until it shows true. */
    static Term retry(String location) {
        return term("[<r>." + location + "<x>.[[r].r].[*].[x].if.<k>.k].<r>.[r].r");
    }

    static Memory memory(String pushes) {
        return Memory.of(term(pushes));
    }

    /** Enough for most generated terms to pop. */
    static Memory stocked() {
        return memory("[*].[<x>.[x].[x]].[1].[2].[[3]]a.[*]a.[[4]b]b");
    }

    private String sequence(int outer, int depth) {
        List<String> actions = new ArrayList<>();
        int binders = outer;
        for (int left = random.nextInt(2 * depth + 2); left > 0; left--) {
            String location = List.of("", "", "a", "b").get(random.nextInt(4));
            String variable = binders == 0 ? "*" : "x" + random.nextInt(binders);
            int kind = random.nextInt(depth == 0 ? 5 : choice.isEmpty() ? 10 : 14);
            actions.add(
                    switch (kind) {
                        case 0 -> "[" + random.nextInt(3) + "]" + location;
                        case 1 -> "[" + variable + "]" + location;
                        case 2 -> location + "<x" + binders++ + ">";
                        case 3 -> "(" + variable + ")";
                        case 4 ->
                            "[" + random.nextInt(3) + "]."
                                    + List.of("+", "div", "lt").get(random.nextInt(3));
                        case 5 -> "[" + sequence(binders, depth - 1) + "]" + location;
                        case 6, 7 -> "[" + sequence(binders, depth - 1) + "].<x" + binders + ">.x" + binders++;
                        case 8 -> branch(binders, depth, "[" + random.nextBoolean() + "]");
                        case 9 -> "[<r>." + branch("[r].r", sequence(binders, depth - 1), test()) + "].<r>.[r].r";
                        case 10 -> "[" + random.nextBoolean() + "]" + choice;
                        default -> branch(binders, depth, test());
                    });
        }
        return actions.isEmpty() ? "*" : String.join(".", actions);
    }

    private String test() {
        return choice.isEmpty() ? "[" + (random.nextInt(3) > 0) + "]" : choice + "<c>.[c]";
    }

    private String branch(int binders, int depth, String test) {
        return branch(sequence(binders, depth - 1), sequence(binders, depth - 1), test);
    }

    private static String branch(String ifFalse, String ifTrue, String test) {
        return "[" + ifFalse + "].[" + ifTrue + "]." + test + ".if.<k>.k";
    }
}
