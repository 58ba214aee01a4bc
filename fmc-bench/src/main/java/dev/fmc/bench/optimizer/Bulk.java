package dev.fmc.bench.optimizer;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Ways for a script to be big. Each has a main of type {@code Z > Z}, and names its types so that it checks quickly. */
public enum Bulk {
    /** One long body of assignments to a cell, through a getter and a setter. */
    STATEMENTS,
    /** Branches inside branches. */
    BRANCHES,
    /** Definitions that each call the one before, and are inlined. */
    CHAIN,
    /** One group of mutually recursive definitions. */
    GROUP,
    /** Loops one after another, each of which gets a definition of its own. */
    LOOPS;

    private static final String MAIN = " def main : Z > Z = ";

    /** A script of about so many actions. */
    String text(int actions) {
        return switch (this) {
            case STATEMENTS ->
                "def get : c(Z) > c(Z) Z = c<x>.[x]c.[x] def set : c(Z) Z > c(Z) = <x>.c<_>.[x]c" + MAIN + "<x>.[x]c."
                        + "[1009].get.[3].mul.mod.set.".repeat(actions / 8) + "c<y>.[y]";
            case BRANCHES ->
                MAIN + "<x>.[x]." + "[*].[".repeat(actions / 10) + "[1].[2].+.+"
                        + each(actions / 10, i -> "].[x].[" + -i + "].lt.if.<k:(Z > Z)>.k");
            case CHAIN ->
                "def f0 = dup.drop.[1].+"
                        + each(actions / 7, i -> " def f" + (i + 1) + " = <x:Z>.[1].[x].+.f" + i)
                        + MAIN + "f" + actions / 7;
            case GROUP ->
                each(
                                actions / 16,
                                i -> " def f" + i + " : Z > Z = <x>.[[x]].[[1].[x].-.f" + (i + 1) % (actions / 16)
                                        + "].[x].[0].lt.branch")
                        + MAIN + "f0";
            case LOOPS -> MAIN + "<x>.[x]." + "[<y:Z>.[1009].[y].[x].+.mod].[2].times.".repeat(actions / 13) + "[1].+";
        };
    }

    private static String each(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(joining());
    }
}
