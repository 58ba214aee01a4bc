package dev.fmc.bench.stress;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The texts of terms. Those up to {@link #DEEP_TYPE} have about as many actions as asked for; the rest run away. */
enum Input {
    LONG,
    NESTED_PUSHES,
    NESTED_CALLS,
    FAR_VARIABLE,
    LOCATIONS,
    POPS,
    PUSHES,
    CHURCH_NUMERAL,
    DEEP_TYPE,
    LOOP,
    GROWING_STACK,
    GROWING_CALLS,
    EXPONENTIAL_NORMAL_FORM,
    EXPONENTIAL_TYPE,
    CALLS_WITHOUT_STEPS,
    SQUARING_LOOP,
    SQUARINGS,
    TOWER,
    COINS,
    HUGE_LITERAL,
    HUGE_TEXT;

    private static final int DOUBLINGS = 80;

    /** The group {@code huge} or {@code runaways}, or the one input of this name. */
    static Stream<Input> named(String name) {
        return switch (name) {
            case "huge" -> EnumSet.range(LONG, DEEP_TYPE).stream();
            case "runaways" -> EnumSet.range(LOOP, HUGE_TEXT).stream();
            default -> Stream.of(valueOf(name));
        };
    }

    String text(int actions) {
        return switch (this) {
            case LONG -> "[0]" + ".[1].+.<x>.[x]".repeat(actions / 6);
            case NESTED_PUSHES -> "[".repeat(actions) + "*" + "]".repeat(actions);
            case NESTED_CALLS -> "[".repeat(actions / 3) + "[0]" + "].<f>.f".repeat(actions / 3);
            case FAR_VARIABLE -> "[0].<x>" + ".[x].<y>".repeat(actions / 3) + ".[x]";
            case LOCATIONS ->
                sequence(actions / 3, i -> "[0]a" + i) + "." + sequence(actions / 3, i -> "a" + i + "<x>");
            case POPS -> sequence(actions, i -> "<x>");
            case PUSHES -> sequence(actions / 2, i -> "[" + i + "]");
            case CHURCH_NUMERAL -> "<f>.<x>." + "[".repeat(actions / 2) + "x" + "].f".repeat(actions / 2);
            case DEEP_TYPE -> "<x:" + "(".repeat(actions / 10) + "Z" + " > Z)".repeat(actions / 10) + ">.[x]";
            case LOOP -> "[<x>.[x].x].<x>.[x].x";
            case GROWING_STACK -> "[<x>.[x].[x].x].<x>.[x].x";
            case GROWING_CALLS -> "[<x>.[x].x.[0]].<x>.[x].x";
            case EXPONENTIAL_NORMAL_FORM -> "<p:(>)>.[p].<e>" + ".[e.e].<e>".repeat(DOUBLINGS) + ".[e]";
            case EXPONENTIAL_TYPE -> "[1].<x>" + ".[[x].[x]].<x>".repeat(DOUBLINGS) + ".[x]";
            case CALLS_WITHOUT_STEPS -> "[*].<a>" + ".[a.a].<a>".repeat(DOUBLINGS) + ".a";
            case SQUARING_LOOP -> "[<r>.<n>.[n].[n].mul.[r].r].<f>.[3].[f].f";
            case SQUARINGS -> "[3]" + ".<n>.[n].[n].mul".repeat(DOUBLINGS);
            case TOWER -> "[[0].<z>]" + ".[<f>.[f.f]]".repeat(6) + ".<t>.t".repeat(6) + ".<t>.t";
            case COINS -> sequence(DOUBLINGS, i -> "rnd<x>.[x]");
            case HUGE_LITERAL -> "[" + "9".repeat(10_000_000) + "]";
            case HUGE_TEXT -> "[0].".repeat(15_000_000) + "*";
        };
    }

    private static String sequence(int count, IntFunction<String> action) {
        return IntStream.range(0, count).mapToObj(action).collect(joining("."));
    }
}
