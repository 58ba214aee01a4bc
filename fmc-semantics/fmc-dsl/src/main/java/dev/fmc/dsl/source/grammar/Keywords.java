package dev.fmc.dsl.source.grammar;

import dev.fmc.core.Location;
import dev.fmc.core.lexical.Cursor;
import dev.fmc.core.lexical.Names;
import java.util.Set;

/** The words that the source language reserves, and how names are kept apart from them. */
public final class Keywords {
    private static final Set<String> KEYWORDS = Set.of(
            "let", "in", "if", "then", "else", "read", "write", "true", "false", "not", "and", "or", "div", "mod");

    private static final Set<String> TYPE_WORDS = Set.of("o", "ℤ", "𝔹");
    private static final Set<Location> NOT_CELLS =
            Set.of(Location.MAIN, Location.IN, Location.OUT, Location.RND, Location.ND);

    /** The work charged for the memory that a name takes. */
    private static final int NAME_COST = 12;

    private Keywords() {}

    /** The name as text that reads back. A bare name cannot start with λ, which starts an abstraction. */
    public static String spell(String name) {
        return isReserved(name) ? Names.quote(name, '`') : name.equals("_") ? name : Names.spell(name);
    }

    /** The name of a base type as text that reads back. */
    public static String spellType(String name) {
        return TYPE_WORDS.contains(name) ? Names.quote(name, '`') : spell(name);
    }

    /** The encodings reserve the other locations. */
    public static boolean isCell(Location location) {
        return !NOT_CELLS.contains(location);
    }

    /** Takes a name; {@code what} describes it in the error if there is none. */
    static String name(Cursor in, String what) {
        int start = in.offset();
        boolean quoted = in.atQuotedName();
        if (in.atName()) {
            String name = in.name();
            if (quoted || !isReserved(name)) {
                in.budget().spend(NAME_COST);
                return name;
            }
        }
        throw in.expectedAt(start, what);
    }

    /** Whether this punctuation is next, or this word and not a longer one. */
    static boolean isAt(Cursor in, String token) {
        return Names.isStart(token.charAt(0)) ? in.atWord(token) : in.at(token);
    }

    private static boolean isReserved(String name) {
        return KEYWORDS.contains(name) || name.startsWith("λ");
    }
}
