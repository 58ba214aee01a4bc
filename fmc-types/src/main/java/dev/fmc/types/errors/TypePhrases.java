package dev.fmc.types.errors;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Printer;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import io.vavr.collection.Seq;
import io.vavr.collection.Traversable;
import java.util.function.Function;

/** The pieces of messages. Each has a bounded length, however large its subject. */
public final class TypePhrases {
    private static final int LENGTH = 100;
    private static final int ENTRIES = 8;
    private static final int ITEMS = 100;

    private TypePhrases() {}

    /** A type as it stands in a vector: in parentheses if it is an arrow. */
    public static String atom(Type type) {
        String text = Printer.ascii().abbreviate(type, LENGTH);
        return type instanceof Arrow && type.size() > 1 ? "(" + text + ")" : text;
    }

    public static String term(Term term) {
        return Printer.ascii().abbreviate(term, LENGTH);
    }

    public static String variable(String name) {
        return name.equals("_") ? name : term(Term.variable(name));
    }

    /** Whether a translation invented the variable that a term first binds or calls. No message names such a one. */
    public static boolean isGenerated(Node term) {
        Origin origin = term instanceof Node.Action action ? action.origin() : null;
        return origin != null && origin.generated();
    }

    public static String stack(Location location) {
        return location.isMain() ? "the main stack" : "the stack " + location(location);
    }

    public static String location(Location location) {
        if (location.isMain()) {
            return "main";
        }
        return location.name().equals("main") ? "`main`" : variable(location.name());
    }

    /** A variable with its type, as a binder is annotated. */
    public static String declaration(String name, Type type) {
        return variable(name) + ":" + atom(type);
    }

    public static <T> String list(Traversable<T> items, Function<T, String> word, String separator) {
        String hidden = items.size() > ITEMS ? separator + "(" + (items.size() - ITEMS) + " more)" : "";
        return items.iterator().take(ITEMS).map(word).mkString(separator) + hidden;
    }

    /** The upper entries of a stack, from the bottom to the top. */
    public static String entries(Seq<Type> stack) {
        if (stack.isEmpty()) {
            return "nothing";
        }
        String hidden = stack.size() > ENTRIES ? "(" + (stack.size() - ENTRIES) + " more) " : "";
        return hidden + stack.takeRight(ENTRIES).map(TypePhrases::atom).mkString(" ");
    }

    public static String count(int entries) {
        return entries == 0 ? "nothing" : entries + (entries == 1 ? " entry" : " entries");
    }
}
