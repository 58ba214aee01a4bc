package dev.fmc.core.syntax;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import java.util.function.Function;

/**
 * Terms and types as text, in one style.
 *
 * @param signature the constants that the text's reader will know, which free variables must not be taken for
 * @param width the width to wrap terms at
 */
public record Text(Notation notation, Signature signature, int width) {
    /** The style of {@code toString}. */
    public static final Text PLAIN = new Text(Notation.ASCII, Signature.standard(), Integer.MAX_VALUE);

    private static final int SHOWN_WHEN_CUT = 200;

    /** The text of a term, or its start and the limit that it exceeds. */
    public static String describe(Node node) {
        return describe(node.size(), out -> PLAIN.write(node, out));
    }

    /** The text of a type, or its start and the limit that it exceeds. */
    public static String describe(Type type) {
        return describe(type.size(), out -> PLAIN.write(type, out));
    }

    public String print(Node node, Budget budget) {
        budget.check(Limit.TEXT_LENGTH, leastLength(node.size()));
        return write(node, new MeteredText(budget));
    }

    public String print(Type type, Budget budget) {
        budget.check(Limit.TEXT_LENGTH, leastLength(type.size()));
        return write(type, new MeteredText(budget));
    }

    public String abbreviate(Node node, int length) {
        return abbreviate(length, out -> write(node, out));
    }

    public String abbreviate(Type type, int length) {
        return abbreviate(length, out -> write(type, out));
    }

    private static String describe(long size, Function<MeteredText, String> writer) {
        Budget budget = Budget.uninterruptible(Limits.defaults());
        try {
            budget.check(Limit.TEXT_LENGTH, leastLength(size));
            return writer.apply(new MeteredText(budget));
        } catch (Budget.Exhausted exhausted) {
            return abbreviate(SHOWN_WHEN_CUT, writer) + " (cut short: "
                    + exhausted.reason().message() + " and use a Printer)";
        }
    }

    private static String abbreviate(int length, Function<MeteredText, String> writer) {
        MeteredText out =
                new MeteredText(Budget.uninterruptible(Limits.defaults().withTextLength(length)));
        try {
            return writer.apply(out);
        } catch (Budget.Exhausted cut) {
            return out.start(length) + "...";
        }
    }

    /** Every node but the first takes a character of its own and one that sets it apart. */
    private static long leastLength(long size) {
        return Sizes.add(size, size) - 1;
    }

    private String write(Node node, MeteredText out) {
        LineBreaks breaks = new LineBreaks(width);
        new TermWriter(notation, signature, out, breaks).write(node);
        return breaks.wrap(out);
    }

    private String write(Type type, MeteredText out) {
        new TypeWriter(notation, out).write(type);
        return out.toString();
    }
}
