package dev.fmc.dsl.source.grammar;

import dev.fmc.core.BaseType;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Ints;
import dev.fmc.core.lexical.Cursor;
import dev.fmc.core.lexical.Hints;
import dev.fmc.dsl.source.SourceType;
import java.util.ArrayDeque;
import java.util.Deque;

/** Reads a source type: {@code type = atom ["->" type]}, {@code atom = "o" | name | "(" type ")"}. */
public final class SourceTypeReader {
    private static final Hints HINTS = Hints.NONE.with("a function type is written A -> B", ">", "=>", "⇒");

    private SourceTypeReader() {}

    public static SourceType type(Cursor in, Signature signature) {
        // The arguments that still wait for a result, and how many there were at each open parenthesis.
        Deque<SourceType> arguments = new ArrayDeque<>();
        Ints groups = new Ints();
        for (long size = 1; ; size += 2) {
            in.budget().checkSize(size);
            while (in.accept("(")) {
                groups.push(arguments.size());
                in.budget().checkSize(groups.size());
            }
            SourceType type = atom(in, signature);
            while (!in.accept("->") && !in.accept("→")) {
                int outer = groups.isEmpty() ? 0 : groups.peek();
                while (arguments.size() > outer) {
                    type = arguments.pop().to(type);
                }
                if (groups.isEmpty() && in.peek() == Cursor.END) {
                    return type;
                } else if (groups.isEmpty()) {
                    throw in.expected("the end of the text" + HINTS.at(in, in.offset()));
                } else if (!in.accept(")")) {
                    throw in.expected("'->' or ')'" + HINTS.at(in, in.offset()));
                }
                groups.pop();
            }
            arguments.push(type);
        }
    }

    private static SourceType atom(Cursor in, Signature signature) {
        if (in.acceptWord("o")) {
            return SourceType.ground();
        }
        boolean quoted = in.atQuotedName();
        BaseType named = BaseType.of(Keywords.name(in, "a type"));
        BaseType standard =
                quoted ? null : named.name().equals("ℤ") ? Type.Z : named.name().equals("𝔹") ? Type.B : null;
        return SourceType.of(
                standard == null
                                || signature
                                        .carriers()
                                        .exists(carrier -> carrier.type().equals(named))
                        ? named
                        : standard);
    }
}
