package dev.fmc.core.syntax;

import dev.fmc.core.BaseType;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Latex;
import dev.fmc.core.lexical.Names;
import java.util.Map;
import java.util.Set;

/** How each piece of a term or type is spelled. */
public enum Notation {
    ASCII("*", "<", ">", ">", " ", Map.of()),
    /** ASCII in which the keywords of scripts are quoted, and no dot follows a literal. */
    SCRIPT("*", "<", ">", ">", " ", Map.of()),
    UNICODE("⋆", "⟨", "⟩", "⇒", " ", Map.of("Z", "ℤ", "B", "𝔹", "mul", "×", "true", "⊤", "false", "⊥")),
    LATEX(
            "\\star ",
            "\\langle ",
            "\\rangle ",
            "\\Rightarrow",
            "\\,",
            Map.of("Z", "\\mathbb{Z}", "B", "\\mathbb{B}", "mul", "{\\times}", "true", "\\top ", "false", "\\bot "));

    public static final Set<String> KEYWORDS = Set.of("def", "location");

    final String nil;
    final String openPop;
    final String closePop;
    final String arrow;
    final String space;

    @SuppressWarnings("ImmutableEnumChecker") // Made by Map.of.
    private final Map<String, String> symbols;

    Notation(String nil, String openPop, String closePop, String arrow, String space, Map<String, String> symbols) {
        this.nil = nil;
        this.openPop = openPop;
        this.closePop = closePop;
        this.arrow = arrow;
        this.space = space;
        this.symbols = symbols;
    }

    public String variable(String name, boolean quoted) {
        if (this == LATEX) {
            return name.length() == 1 && Character.isLetter(name.charAt(0)) && name.charAt(0) < 127
                    ? name
                    : Latex.text("mathit", name);
        }
        return quoted || (this == SCRIPT && KEYWORDS.contains(name)) ? Names.quote(name, '`') : Names.spell(name);
    }

    String binder(String name) {
        return name.equals("_") && this != LATEX ? name : variable(name, false);
    }

    public String location(Location location) {
        if (this == SCRIPT && KEYWORDS.contains(location.name())) {
            return Names.quote(location.name(), '`');
        }
        return location.isMain() ? "" : this == LATEX ? Latex.text("mathsf", location.name()) : location.toString();
    }

    /** In a type, only a lower-case name reads as a location without quotes. */
    String locationInType(Location location) {
        String name = location.name();
        boolean bare =
                Character.getType(name.codePointAt(0)) == Character.LOWERCASE_LETTER && !TypeWords.contains(name);
        return bare || this == LATEX ? location(location) : Names.quote(name, '`');
    }

    public String baseType(BaseType type) {
        String name = type.name();
        if (type.equals(Type.Z) || type.equals(Type.B)) {
            return symbols.getOrDefault(name, name);
        }
        return this == LATEX ? Latex.text("mathrm", name) : variable(name, TypeWords.contains(name));
    }

    String constant(Constant constant) {
        String text = constant.toString();
        boolean symbolic =
                constant.equals(Operator.MUL) || constant.equals(Literal.TRUE) || constant.equals(Literal.FALSE);
        if (symbolic) {
            return symbols.getOrDefault(text, text);
        }
        return this == LATEX ? Latex.text("mathsf", text) : text;
    }
}
