package dev.fmc.dsl.source;

import dev.fmc.core.lexical.Cursor;
import dev.fmc.core.lexical.Names;
import java.util.Set;

/** The keywords of the source language, and how names are kept apart from them. */
final class Words {
    private static final Set<String> KEYWORDS = Set.of(
            "let", "in", "if", "then", "else", "read", "write", "true", "false", "not", "and", "or", "div", "mod");

    /** The work charged for the memory that a name takes. */
    private static final int NAME_COST = 12;

    private Words() {}

    /** The name as text that reads back. A bare name cannot start with λ, which starts an abstraction. */
    static String spell(String name) {
        return isReserved(name) ? Names.quote(name, '`') : name.equals("_") ? name : Names.spell(name);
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
        return Names.isStart(token.charAt(0)) ? in.atWord(token) : in.text().startsWith(token, in.offset());
    }

    private static boolean isReserved(String name) {
        return KEYWORDS.contains(name) || name.startsWith("λ");
    }
}
