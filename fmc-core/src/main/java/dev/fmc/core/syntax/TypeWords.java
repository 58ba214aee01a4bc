package dev.fmc.core.syntax;

import java.util.Set;
import java.util.regex.Pattern;

/** What looks like a name in a type, but is not: ε in any of its shapes, and ℤ and 𝔹, which need no blank between them. */
final class TypeWords {
    private static final Set<String> EPSILONS = Set.of("ε", "ϵ", "𝜀", "𝜖");
    private static final Set<String> STANDARD = Set.of("Z", "B", "ℤ", "𝔹");
    private static final Pattern LETTERS_OF_TYPES = Pattern.compile("[ZBℤ𝔹]++");

    private TypeWords() {}

    /** Whether a type or a location with this name needs backquotes. */
    static boolean contains(String name) {
        return isEmpty(name) || run(name) == name.length();
    }

    static boolean isEmpty(String name) {
        return EPSILONS.contains(name);
    }

    static boolean isStandard(String name) {
        return STANDARD.contains(name);
    }

    /** Whether one who wrote this name hardly meant a base type of their own. */
    static boolean isMisleading(String name) {
        return name.equals("_")
                || isEmpty(name)
                || LETTERS_OF_TYPES.matcher(name).matches();
    }

    /** The length of the run of ℤ and 𝔹 that a name starts with. */
    static int run(String name) {
        int end = 0;
        while (name.startsWith("ℤ", end) || name.startsWith("𝔹", end)) {
            end += Character.charCount(name.codePointAt(end));
        }
        return end;
    }
}
