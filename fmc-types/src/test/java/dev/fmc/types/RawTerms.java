package dev.fmc.types;

import dev.fmc.core.Term;
import dev.fmc.core.testing.Terms;
import java.util.List;
import java.util.Random;

/** Writes small closed terms with no regard for types, dense in the calls and conditionals that make inference hard. */
final class RawTerms {
    private final Random random;
    private List<String> names = List.of();

    RawTerms(long seed) {
        this.random = new Random(seed);
    }

    Term next(int size) {
        return Terms.term(sequence(0, size));
    }

    /** A term in which some of the calls and pushes are of these names. */
    String next(int size, List<String> newNames) {
        names = newNames;
        return sequence(0, size);
    }

    private String sequence(int binders, int size) {
        if (size <= 0) {
            return "*";
        }
        if (!names.isEmpty() && random.nextInt(3) == 0) {
            String name = names.get(random.nextInt(names.size()));
            return (random.nextInt(3) == 0 ? "[" + name + "]" : name) + "." + sequence(binders, size - 1);
        }
        String location = random.nextInt(6) == 0 ? "a" : "";
        int choice = random.nextInt(20);
        if (choice < 4 || binders == 0) {
            return location + "<x" + binders + ">." + sequence(binders + 1, size - 1);
        }
        String variable = "x" + random.nextInt(binders);
        if (choice < 10) {
            return variable + "." + sequence(binders, size - 1);
        } else if (choice < 13) {
            return "[" + variable + "]" + location + "." + sequence(binders, size - 1);
        } else if (choice < 17) {
            int inner = random.nextInt(size);
            return "[" + sequence(binders, inner) + "]" + location + "." + sequence(binders, size - 1 - inner);
        }
        return List.of("[true].if.", "[1]" + location + ".", "not.").get(choice - 17) + sequence(binders, size - 1);
    }
}
