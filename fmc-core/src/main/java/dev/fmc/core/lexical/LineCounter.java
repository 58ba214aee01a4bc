package dev.fmc.core.lexical;

import dev.fmc.core.TextPosition;

/** Turns offsets that never decrease into positions, in one pass over a text. See {@link Lines} for what counts. */
public final class LineCounter {
    private final String text;
    private int offset;
    private int line = 1;
    private int column = 1;

    public LineCounter(String text) {
        this.text = text;
    }

    public TextPosition advanceTo(int target) {
        for (; offset < target; offset += Character.charCount(text.codePointAt(offset))) {
            char c = text.charAt(offset);
            if (Lines.isBreak(c)) {
                line += text.startsWith("\r\n", offset) ? 0 : 1;
                column = 1;
            } else if (offset > 0 || c != Cursor.BYTE_ORDER_MARK) {
                column++;
            }
        }
        return new TextPosition(line, column);
    }
}
