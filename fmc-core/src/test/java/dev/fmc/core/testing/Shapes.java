package dev.fmc.core.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The texts of big terms and types. Every term is closed, annotated and well typed, with about {@code n} actions. */
public final class Shapes {
    private Shapes() {}

    /** Counts up from 0: {@code > Z}. */
    public static String longTerm(int n) {
        return "[0]" + ".[1].+.<x:Z>.[x]".repeat(n / 6);
    }

    /** Pushes inside pushes, {@code n} deep; so is its type. */
    public static String deepTerm(int n) {
        return "[".repeat(n) + "*" + "]".repeat(n);
    }

    /** Arguments inside arguments, each of them called: {@code > Z}. */
    public static String deepCalls(int n) {
        return "[".repeat(n / 3) + "[0]" + "].<f:(> Z)>.f".repeat(n / 3);
    }

    /** One variable, used again after each of many later binders: {@code > Z}. */
    public static String farVariable(int n) {
        return "[0].<x:Z>" + ".[x].<y:Z>".repeat(n / 3) + ".[x]";
    }

    /** Pushes on many locations, all pending until the pops that follow: {@code (>)}. */
    public static String manyLocations(int n) {
        List<String> actions = new ArrayList<>();
        IntStream.range(0, n / 3).forEach(i -> actions.add("[0]a" + i));
        IntStream.range(0, n / 3).forEach(i -> actions.add("a" + i + "<x:Z>"));
        return String.join(".", actions);
    }

    /** Arrows inside the inputs of arrows, {@code n} deep. */
    public static String deepType(int n) {
        return "(".repeat(n) + "Z" + " > Z)".repeat(n);
    }
}
