package dev.fmc.core.lexical;

import dev.fmc.core.TextPosition;
import java.util.Locale;

/** Offsets in a text, as a person sees them. A line ends at LF, CR or CRLF, and a byte order mark takes no column. */
public final class Lines {
    private static final int CONTEXT = 60;
    private static final int TOKEN_SHOWN = 24;

    private Lines() {}

    public static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }

    public static TextPosition positionOf(String text, int offset) {
        return new LineCounter(text).advanceTo(offset);
    }

    /** The line around an offset, and a caret beneath it. */
    public static String excerpt(String text, int offset) {
        int start = lineStart(text, offset);
        int end = offset;
        while (end < text.length() && end <= offset + CONTEXT && !isBreak(text.charAt(end))) {
            end++;
        }
        String before = (offset - start > CONTEXT ? "..." : "")
                + visible(text.substring(Math.max(start, offset - CONTEXT), offset));
        String after = visible(text.substring(offset, Math.min(end, offset + CONTEXT)))
                + (end > offset + CONTEXT ? "..." : "");
        return "  " + before + after + "\n  " + " ".repeat(before.codePointCount(0, before.length())) + "^";
    }

    /** Describes the word or character at an offset. */
    public static String tokenAt(String text, int offset) {
        if (offset >= text.length()) {
            return "the end of the text";
        }
        int first = text.codePointAt(offset);
        if (!Names.isVisible(first)) {
            return isBreak(text.charAt(offset)) ? "the end of the line" : String.format(Locale.ROOT, "U+%04X", first);
        }
        int end = offset + Character.charCount(first);
        while (Names.isPart(first)
                && end < Math.min(text.length(), offset + TOKEN_SHOWN)
                && Names.isPart(text.charAt(end))) {
            end++;
        }
        return "'" + text.substring(offset, end) + "'";
    }

    /** Or a place on the line beyond what an excerpt shows. */
    private static int lineStart(String text, int offset) {
        int start = offset;
        while (start > 0 && offset - start <= CONTEXT + 1 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        return start == 0 && offset > 0 && text.charAt(0) == Cursor.BYTE_ORDER_MARK ? 1 : start;
    }

    private static String visible(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> out.appendCodePoint(Names.isVisible(c) ? c : ' '));
        return out.toString();
    }

    /** At most so many characters from the start of a text, not splitting a surrogate pair. */
    public static String start(CharSequence text, int length) {
        int end = Math.min(length, text.length());
        boolean splits = end > 0 && Character.isHighSurrogate(text.charAt(end - 1));
        return text.subSequence(0, splits ? end - 1 : end).toString();
    }
}
