package dev.fmc.core.lexical;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;

/** What people type from habit, each with the right spelling, to end an error with. Immutable. */
public final class Hints {
    public static final String ABSTRACTION = "a function is written <x>.M";
    public static final String LOCATION = "this is the location of the push: a call needs a dot before it";
    public static final String FRACTION = "an integer has no fraction, and Double\"1.5\" needs Signature.extended()";

    public static final Hints NONE = new Hints(HashMap.empty());
    public static final Hints COMMENTS = NONE.with("a comment starts with #", "//", "/*", "--");
    /** For the notations in which operators are constants. */
    public static final Hints OPERATORS = COMMENTS.with("division is div", "/", "÷")
            .with("the remainder is mod", "%")
            .with("a product is mul", "*")
            .with("equality is eq", "=")
            .with("inequality is eq, then not", "!=", "/=", "≠")
            .with("less than is lt", "<")
            .with("at most is le", "<=", "=<")
            .with("greater than is le, then not", ">")
            .with("at least is lt, then not", ">=", "≥")
            .with("negation is not", "!", "~")
            .with("conjunction is and", "&")
            .with("disjunction is or", "|")
            .with("text needs a signature that has it, such as Signature.extended()", "\"");

    private final Map<String, String> advice;

    private Hints(Map<String, String> advice) {
        this.advice = advice;
    }

    public Hints with(String hint, String... tokens) {
        return new Hints(Vector.of(tokens).foldLeft(advice, (map, token) -> map.put(token, hint)));
    }

    /** A colon and the hint for the longest token at an offset; empty if there is none. */
    public String at(Cursor in, int offset) {
        return advice.filterKeys(token -> in.text().startsWith(token, offset))
                .maxBy(entry -> entry._1().length())
                .fold(() -> "", entry -> ": " + entry._2());
    }

    /** Whether a name is what {@code λx.} is read as where λ binds nothing. */
    public static boolean isAbstraction(String name) {
        return name.startsWith("λ") || name.startsWith("𝜆");
    }

    /** Whether the next token is a dot with a digit on either side. */
    public static boolean atFraction(Cursor in) {
        String text = in.text();
        int dot = in.offset();
        return in.peek() == '.'
                && dot > 0
                && dot + 1 < text.length()
                && Character.isDigit(text.charAt(dot - 1))
                && Character.isDigit(text.charAt(dot + 1));
    }
}
