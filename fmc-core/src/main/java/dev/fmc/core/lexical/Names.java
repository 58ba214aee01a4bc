package dev.fmc.core.lexical;

import static java.util.Objects.requireNonNull;

/**
 * Which names can stand bare in text, and how all others are quoted. Neither depends on the JDK: a character that came
 * after the {@link Repertoire} is read as a letter, and printed as an escape.
 */
public final class Names {
    private static final int ASCII = 128;
    /** What a paper or a word processor puts after a letter. */
    private static final String DECORATIONS = "₀₁₂₃₄₅₆₇₈₉′″‴’";

    private static final String SYMBOLS = "+-/%^&|!?~=@$";

    /** What may follow a backslash between quotes, and what each stands for. */
    static final String ESCAPES = "nrtbf\\\"'`";

    static final String ESCAPED = "\n\r\t\b\f\\\"'`";

    private Names() {}

    public static boolean isStart(int c) {
        if (c < ASCII) {
            return c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
        }
        return Repertoire.category(c) == Character.UNASSIGNED ? mayBeLetter(c) : Character.isLetter(c);
    }

    public static boolean isPart(int c) {
        if (c < ASCII) {
            return isStart(c) || c == '\'' || (c >= '0' && c <= '9');
        }
        return switch (Repertoire.category(c)) {
            case Character.DECIMAL_DIGIT_NUMBER, Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK -> true;
            default -> isStart(c) || DECORATIONS.indexOf(c) >= 0;
        };
    }

    /** Release 1.0.0 printed bare whatever its JDK called a letter. The blocks of symbols and emoji gain none. */
    private static boolean mayBeLetter(int c) {
        boolean symbol = (c >= 0x2000 && c < 0x2C00) || (c >= 0x1F000 && c < 0x20000);
        boolean noncharacter = (c & 0xFFFE) == 0xFFFE || (c >= 0xFDD0 && c < 0xFDF0);
        return c < 0x40000 && !symbol && !noncharacter;
    }

    /** Whether some JDK calls this letter lower-case. The last two became so in Unicode 15. */
    public static boolean mayBeLowerCase(int c) {
        return Character.isLowerCase(c)
                || (c >= ASCII && Repertoire.category(c) == Character.UNASSIGNED)
                || c == 0x10FC
                || c == 0xAB69;
    }

    /** Whether an operator's name may be made of this character. */
    public static boolean isSymbol(int c) {
        return SYMBOLS.indexOf(c) >= 0;
    }

    /** Whether a name is read without quotes. A lone {@code _} is not, since bare it is the binder that binds nothing. */
    public static boolean isPlain(String name) {
        if (name.isEmpty() || name.equals("_") || !isStart(name.codePointAt(0))) {
            return false;
        }
        for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
            if (!isPart(name.codePointAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** The name, if it is one that a variable, a location or a base type may have. */
    public static String require(String name) {
        if (requireNonNull(name, "name").isEmpty()) {
            throw new IllegalArgumentException("a name cannot be empty");
        }
        return name;
    }

    public static String requirePlain(String name) {
        if (!isPlain(require(name))) {
            throw new IllegalArgumentException(
                    quote(name, '"') + " is not a letter followed by letters, digits, _ and '");
        }
        return name;
    }

    public static String requireOperator(String name) {
        if (!isPlain(require(name)) && !name.chars().allMatch(Names::isSymbol)) {
            throw new IllegalArgumentException(quote(name, '"') + " is neither a plain name nor a run of " + SYMBOLS);
        }
        return name;
    }

    /** The name as text that reads back: bare if it is plain and all visible, else in backquotes. */
    public static String spell(String name) {
        boolean bare = isPlain(name);
        for (int i = 0; bare && i < name.length(); i += Character.charCount(name.codePointAt(i))) {
            bare = isVisible(name.codePointAt(i));
        }
        return bare ? name : quote(name, '`');
    }

    /** The text between two marks, with the mark, backslashes and all that is invisible escaped. */
    public static String quote(String text, char mark) {
        return quote(text, mark, "");
    }

    /** The text in double quotes, with the short escapes for a line end and a tab. */
    public static String quoteText(String text) {
        return quote(text, '"', "\n\r\t");
    }

    private static String quote(String text, char mark, String shortened) {
        StringBuilder out = new StringBuilder().append(mark);
        text.codePoints().forEach(c -> {
            if (c == mark || c == '\\') {
                out.append('\\').appendCodePoint(c);
            } else if (isVisible(c)) {
                out.appendCodePoint(c);
            } else if (shortened.indexOf(c) >= 0) {
                out.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
            } else {
                out.append("\\u{").append(Integer.toHexString(c)).append('}');
            }
        });
        return out.append(mark).toString();
    }

    /** Whether a character shows as itself in a line of text, and is allowed in XML. */
    public static boolean isVisible(int c) {
        if (c < ASCII) {
            return c >= ' ' && c <= '~';
        }
        return switch (Repertoire.category(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }

    /** A name without the digits 0 to 9 that end it. Its first character always stays. */
    public static String stem(String name) {
        int end = name.length();
        while (end > 1 && name.charAt(end - 1) >= '0' && name.charAt(end - 1) <= '9') {
            end--;
        }
        return name.substring(0, end);
    }

    /** The units of work, beyond the first, that comparing this name with another may take. */
    public static int comparisonCost(String name) {
        return name.length() / Long.SIZE;
    }
}
