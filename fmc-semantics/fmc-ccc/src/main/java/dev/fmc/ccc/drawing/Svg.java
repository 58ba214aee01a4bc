package dev.fmc.ccc.drawing;

import dev.fmc.core.Limit;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;

/** An SVG document being written, in ASCII and one element a line. */
final class Svg {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private final StringBuilder out = new StringBuilder();
    private final Budget budget;
    private String element = "";

    Svg(Budget budget) {
        this.budget = budget;
    }

    Svg open(String name) {
        element = name;
        out.append('<').append(name);
        return this;
    }

    /** Adds an attribute. Its value is not escaped, so it never comes from a term. */
    Svg with(String attribute, Object value) {
        out.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    /** Ends the element, which is empty. */
    void end() {
        endLine("/>");
    }

    /** Ends the element, which holds any text as text. */
    void withText(String content) {
        out.append('>');
        content.codePoints().forEach(this::escape);
        endLine("</" + element + ">");
    }

    /** Ends the start tag of the root. */
    void withChildren() {
        endLine(">");
    }

    String finish() {
        endLine("</svg>");
        return out.toString();
    }

    private void escape(int c) {
        switch (c) {
            case '<' -> out.append("&lt;");
            case '>' -> out.append("&gt;");
            case '&' -> out.append("&amp;");
            default -> out.append(c >= ' ' && c <= '~' ? Character.toString(c) : reference(c));
        }
    }

    private static String reference(int c) {
        return "&#x" + Integer.toHexString(Names.isVisible(c) ? c : REPLACEMENT_CHARACTER) + ";";
    }

    private void endLine(String tag) {
        out.append(tag).append('\n');
        budget.spend(50);
        budget.check(Limit.TEXT_LENGTH, out.length());
    }
}
