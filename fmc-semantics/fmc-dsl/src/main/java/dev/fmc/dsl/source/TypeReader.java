package dev.fmc.dsl.source;

import dev.fmc.core.BaseType;
import dev.fmc.core.collections.Ints;
import dev.fmc.core.lexical.Cursor;
import java.util.ArrayDeque;
import java.util.Deque;

/** Reads a source type: {@code type = atom ["->" type]}, {@code atom = "o" | name | "(" type ")"}. */
final class TypeReader {
    private TypeReader() {}

    static SourceType type(Cursor in) {
        // The arguments that still wait for a result, and how many there were at each open parenthesis.
        Deque<SourceType> arguments = new ArrayDeque<>();
        Ints groups = new Ints();
        for (long size = 1; ; size += 2) {
            in.budget().checkSize(size);
            while (in.accept("(")) {
                groups.push(arguments.size());
                in.budget().checkSize(groups.size());
            }
            SourceType type = atom(in);
            while (!in.accept("->") && !in.accept("→")) {
                int outer = groups.isEmpty() ? 0 : groups.peek();
                while (arguments.size() > outer) {
                    type = arguments.pop().to(type);
                }
                if (groups.isEmpty()) {
                    return type;
                } else if (!in.accept(")")) {
                    throw in.expected("'->' or ')'");
                }
                groups.pop();
            }
            arguments.push(type);
        }
    }

    private static SourceType atom(Cursor in) {
        return in.acceptWord("o") ? SourceType.ground() : SourceType.of(BaseType.of(Words.name(in, "a type")));
    }
}
