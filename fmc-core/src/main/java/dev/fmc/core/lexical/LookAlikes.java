package dev.fmc.core.lexical;

/** Punctuation as typesetting and input methods leave it. None of it can stand in a plain name. */
final class LookAlikes {
    private static final int FULL_WIDTH = '！' - '!';

    private LookAlikes() {}

    /** The text with each look-alike replaced by the one character that it resembles, so that offsets stay. */
    static String replace(String text) {
        char[] replaced = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '·' && meaning(c) != c) {
                replaced = replaced != null ? replaced : text.toCharArray();
                replaced[i] = meaning(c);
            }
        }
        return replaced == null ? text : new String(replaced);
    }

    private static char meaning(char c) {
        return switch (c) {
            // The minus sign, hyphens and short dashes.
            case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\uFE63' -> '-';
            // Centred dots.
            case '\u00B7', '\u22C5', '\u2219' -> '.';
            // Angle brackets: technical, CJK, quoting, ornamental and curved.
            case '\u2329', '\u3008', '\u2039', '\u276C', '\u276E', '\u2770', '\u29FC' -> '⟨';
            case '\u232A', '\u3009', '\u203A', '\u276D', '\u276F', '\u2771', '\u29FD' -> '⟩';
            case '∗', '⁎', '✱' -> '*';
            case '★' -> '⋆';
            case '✕', '⨯' -> '×';
            case '⩽', '≦' -> '≤';
            case '⩾', '≧' -> '≥';
            case '⟹' -> '⇒';
            case '⟶' -> '→';
            case '⟙' -> '⊤';
            case '⟂', '⟘' -> '⊥';
            case '∕', '⁄' -> '/';
            case '∣' -> '|';
            case '∶' -> ':';
            // The Greek question mark.
            case '\u037E' -> ';';
            case '“', '”', '„' -> '"';
            default -> c >= '！' && c <= '～' && !Names.isPart(c - FULL_WIDTH) ? (char) (c - FULL_WIDTH) : c;
        };
    }
}
