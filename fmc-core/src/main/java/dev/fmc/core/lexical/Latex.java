package dev.fmc.core.lexical;

import java.util.List;

/** Names and literals in LaTeX's math mode, where they must show as themselves and do nothing else. */
public final class Latex {
    /** pdfLaTeX refuses these as characters. Those that look like a Latin letter have no command, and use that letter. */
    private static final String GREEK = "αβγδεζηθικλμνξοπρςστυφχψω" + "ϵϑϖϱϕ" + "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";

    private static final List<String> GREEK_SPELLINGS = List.of("""
            alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau
            upsilon varphi chi psi omega
            epsilon vartheta varpi varrho phi
            A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P Sigma T Upsilon Phi X Psi Omega
            """.split("\\s"));

    private Latex() {}

    /** The text in a font such as {@code mathit}. */
    public static String text(String font, String text) {
        StringBuilder out = new StringBuilder("\\").append(font).append('{');
        text.codePoints().forEach(c -> out.append(character(c)));
        return out.append('}').toString();
    }

    private static String character(int c) {
        return switch (c) {
            case '#', '$', '%', '&', '_', '{', '}', ' ' -> "\\" + (char) c;
            case '\\' -> "\\backslash{}";
            case '^' -> "\\hat{\\ }";
            case '~' -> "\\sim{}";
            case '\'', '`', '"' -> "\\mbox{" + (char) c + "}";
            default -> c < 127 && Names.isVisible(c) ? Character.toString(c) : beyondPrintableAscii(c);
        };
    }

    private static String beyondPrintableAscii(int c) {
        int greek = GREEK.indexOf(c);
        if (greek >= 0) {
            String spelling = GREEK_SPELLINGS.get(greek);
            return spelling.length() == 1 ? spelling : "\\" + spelling + "{}";
        }
        return "\\mbox{" + (Names.isVisible(c) ? Character.toString(c) : "U+" + Integer.toHexString(c)) + "}";
    }
}
