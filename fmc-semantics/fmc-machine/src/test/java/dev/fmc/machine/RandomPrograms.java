package dev.fmc.machine;

import dev.fmc.machine.code.CapturedLevels;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Seeded texts of programs. Most actions fit together, so that runs are long and meet every shortcut of the engine; a
 * few are picked blindly, so that runs get stuck in every way.
 */
final class RandomPrograms {
    private static final List<String> EDGES = List.of(
            "9223372036854775807", "-9223372036854775808", "9223372036854775808", "4294967296", "-1", "3037000500");
    private static final List<String> BLIND = List.of(
            "+", "if", "not", "and", "<_>", "a<_>", "(3)", "(true)", "free", "[free]", "[*]out", "[1].[2].[3].if");

    /** The variables in scope, by what they hold: integers, booleans, and terms that leave the stack as it was. */
    private record Names(List<String> integers, List<String> booleans, List<String> commands) {
        Names copy() {
            return new Names(new ArrayList<>(integers), new ArrayList<>(booleans), new ArrayList<>(commands));
        }
    }

    private final Random random;
    /** The definitions of the script that is being written, which every term may name. */
    private Names defined = none();

    private int variables;

    RandomPrograms(long seed) {
        this.random = new Random(seed);
    }

    /** Pushes for the initial memory, which has a command to call on {@code b}. */
    String memory() {
        return "[1]a.[2]a.[" + literal() + "]a.[" + commands(defined, 1) + "]b";
    }

    String program() {
        Names names = defined.copy();
        StringJoiner text = new StringJoiner(".");
        // Now and then enough variables for far lookups, and for a closure that takes more than are copied.
        boolean wide = random.nextInt(8) == 0;
        for (int i = wide ? CapturedLevels.MOST + random.nextInt(8) - 2 : 0; i > 0; i--) {
            text.add("[" + i + "]." + bind(names.integers()));
        }
        if (wide) {
            text.add("[[" + String.join("]a.[", names.integers()) + "]a.[" + commands(names, 1) + "]b]");
            text.add(bind(names.commands()));
        }
        return text.add(commands(names, 3)).add(commands(names, 3)).toString();
    }

    /** A script, after which {@link #memory} names its definitions. Each definition has a line of its own. */
    String script() {
        defined = none();
        StringJoiner text = new StringJoiner("\n");
        text.add("def k = " + literal()).add("def alias = k").add("def yes = true");
        text.add("def choose = if.<k>.k");
        defined.integers().addAll(List.of("k", "alias"));
        defined.booleans().add("yes");
        for (int i = random.nextInt(4); i > 0; i--) {
            text.add("def d" + i + " = " + commands(defined, 2));
            defined.commands().add("d" + i);
        }
        for (String pair : List.of("ping pong", "pong ping")) {
            String again = "[1].[n].-." + pair.substring(5);
            String body = "(" + commands(defined, 1) + ")";
            String turn = random.nextBoolean() ? body + "." + again : again + "." + body;
            text.add("def " + pair.substring(0, 4) + " = <n>.[*].[" + turn + "].[n].[0].lt.branch");
        }
        text.add("def main = [" + random.nextInt(4) + "].ping." + program());
        // A script has no free variable.
        return text.toString().replace("free", "drop");
    }

    private String withPrelude(Names names, int depth) {
        Names inner = names.copy();
        String binder = bind(inner.integers());
        String body = "[" + commands(names, depth) + "]";
        return switch (random.nextInt(7)) {
            case 0 -> body + ".[" + random.nextInt(3) + "].times";
            case 1 -> "[" + binder + ".(" + commands(inner, depth) + ")].[1].[3].for";
            case 2 -> "[true]w.[false]w.[true]w." + body + ".[w<t>.[t]].while";
            case 3 -> integer(names, 1) + ".dup." + body + ".dip.swap.drop.drop";
            case 4 -> "[<self>.(" + commands(names, depth) + ")].fix";
            default -> branch(names, depth) + pick(List.of(".branch", ".choose"));
        };
    }

    private static Names none() {
        return new Names(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    private String commands(Names outer, int depth) {
        Names names = outer.copy();
        StringJoiner text = new StringJoiner(".").setEmptyValue("(*)");
        for (int i = random.nextInt(2 + 2 * depth); i > 0; i--) {
            text.add(random.nextInt(60) == 0 ? pick(BLIND) : command(names, depth));
        }
        return text.toString();
    }

    private String command(Names names, int depth) {
        if (depth > 0 && !defined.integers().isEmpty() && random.nextInt(4) == 0) {
            return withPrelude(names, depth - 1);
        }
        return switch (random.nextInt(depth == 0 ? 8 : 13)) {
            case 0, 1 -> integer(names, 3) + "." + bind(names.integers());
            case 2 -> truth(names, 2) + "." + bind(names.booleans());
            case 3 -> integer(names, 1) + ".<v>.[v]" + pick(List.of("a", "out", "in", ""));
            case 4 -> pick(List.of("a", "in", "rnd")) + bind(names.integers());
            case 5, 6 -> names.commands().isEmpty() ? "[*]." + bind(names.commands()) : pick(names.commands());
            case 7 -> "b<g>.[g]b.[g]." + bind(names.commands());
            case 8 -> "[" + commands(names, depth - 1) + "]." + bind(names.commands());
            case 9 -> "[" + commands(names, depth - 1) + "]b";
            case 10, 11 -> branch(names, depth - 1) + ".if." + pick(List.of("<k>.k", "<k>.k.k", "<k>.[k]b"));
            default -> loop(names.copy(), depth - 1);
        };
    }

    private String branch(Names names, int depth) {
        return "[" + commands(names, depth) + "].[" + commands(names, depth) + "]." + truth(names, 2);
    }

    private String loop(Names names, int depth) {
        String binder = bind(names.integers());
        String n = "[" + names.integers().get(names.integers().size() - 1) + "]";
        String again = "[1]." + n + ".-.[r].r";
        String body = "(" + commands(names, depth) + ")";
        return "[<r>." + binder + ".[*].[" + (random.nextBoolean() ? body + "." + again : again + "." + body) + "]." + n
                + ".[0].lt.if.<k>.k].<f>.[" + random.nextInt(4) + "].[f].f";
    }

    /** Actions that push an integer. */
    private String integer(Names names, int depth) {
        String atom = names.integers().isEmpty() || random.nextBoolean() ? literal() : pick(names.integers());
        return switch (random.nextInt(depth == 0 ? 4 : 9)) {
            case 0, 1, 2 -> "[" + atom + "]";
            // An operand that is a literal only after substitution.
            case 3 -> random.nextInt(4) > 0 ? "[" + atom + "]" : "[*].<i>.[i.i].<j>.[j.(" + atom + ").i]";
            case 4 ->
                integer(names, depth - 1) + "." + integer(names, depth - 1) + "." + truth(names, depth - 1) + ".if";
            case 5 ->
                pick(List.of("[7].", "[-3].", "[-1].", "[" + atom + "]."))
                        + integer(names, depth - 1)
                        + pick(List.of(".div", ".mod"));
            default -> integer(names, depth - 1) + "." + integer(names, depth - 1) + pick(List.of(".+", ".-", ".mul"));
        };
    }

    /** Actions that push a boolean. */
    private String truth(Names names, int depth) {
        String atom = pick(names.booleans().isEmpty() ? List.of("true", "false") : names.booleans());
        return switch (random.nextInt(depth == 0 ? 2 : 8)) {
            case 0 -> "[" + atom + "]";
            case 1 -> "[*].<i>.[i." + atom + "]";
            case 2 -> truth(names, depth - 1) + ".not";
            case 3 -> truth(names, depth - 1) + "." + truth(names, depth - 1) + pick(List.of(".and", ".or"));
            default -> integer(names, depth - 1) + "." + integer(names, depth - 1) + pick(List.of(".eq", ".lt", ".le"));
        };
    }

    private String literal() {
        return random.nextInt(8) == 0 ? pick(EDGES) : Integer.toString(random.nextInt(12) - 3);
    }

    private String bind(List<String> kind) {
        String name = "x" + variables++;
        kind.add(name);
        return "<" + name + ">";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
