package dev.fmc.core;

import static dev.fmc.core.Carrier.BOOLEAN;
import static dev.fmc.core.Carrier.DOUBLE;
import static dev.fmc.core.Carrier.INTEGER;
import static dev.fmc.core.Carrier.TEXT;

import dev.fmc.core.constants.MeteredFunction;
import dev.fmc.core.lexical.Numerals;
import dev.fmc.core.metering.Budget;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The operators on text in {@link Signature#extended()}. Lengths, indices and order are in code points. Each pays for
 * the characters that it reads and makes, so none is a direct function.
 */
final class TextOperators {
    private static final int CHARACTERS_READ_PER_UNIT = 4;
    private static final int DOUBLE_COST = 500;

    /** One call, whose operands have the classes of their carriers. */
    private record Call(Seq<Literal> operands, Budget budget) {
        String text(int index) {
            String text = (String) operands.get(index).value();
            budget.spend(text.length() / CHARACTERS_READ_PER_UNIT);
            return text;
        }

        BigInteger integer(int index) {
            return (BigInteger) operands.get(index).value();
        }

        /** To be called before a text is made whose length is not already bounded. */
        void reserve(long length) {
            budget.check(Limit.TEXT_LENGTH, budget.length(Limit.TEXT_LENGTH, length));
            budget.spend(length);
        }

        String made(String text) {
            reserve(text.length());
            return text;
        }
    }

    /** Gives null where the operator is undefined. */
    private interface Rule<R> {
        @Nullable
        R apply(Call call);
    }

    private TextOperators() {}

    static Seq<Operator> all() {
        return Vector.of(
                operator("++", TextOperators::concatenate, TEXT, TEXT, TEXT).total(),
                operator("length", call -> BigInteger.valueOf(length(call.text(0))), INTEGER, TEXT)
                        .total(),
                operator("substring", TextOperators::substring, TEXT, TEXT, INTEGER, INTEGER),
                operator("indexOf", TextOperators::indexOf, INTEGER, TEXT, TEXT).total(),
                comparison("textEq", order -> order == 0),
                comparison("textLt", order -> order < 0),
                comparison("textLe", order -> order <= 0),
                operator("intToText", TextOperators::writeInteger, TEXT, INTEGER)
                        .total(),
                operator("textToInt", TextOperators::readInteger, INTEGER, TEXT),
                operator("doubleToText", TextOperators::writeDouble, TEXT, DOUBLE)
                        .total(),
                operator("textToDouble", TextOperators::readDouble, DOUBLE, TEXT));
    }

    private static <R> Operator operator(String name, Rule<R> rule, Carrier<R> result, Carrier<?>... operands) {
        Seq<Carrier<?>> carriers = Vector.of(operands);
        MeteredFunction function = (in, budget) -> carriers.corresponds(in, Carrier::holds)
                ? Option.of(rule.apply(new Call(in, budget))).map(value -> Vector.of(result.literal(value)))
                : Option.none();
        return Operator.metered(name, carriers.map(Carrier::type), result.type(), function);
    }

    private static Operator comparison(String name, IntPredicate holds) {
        return operator(name, call -> holds.test(compare(call.text(0), call.text(1))), BOOLEAN, TEXT, TEXT)
                .total();
    }

    private static String concatenate(Call call) {
        String first = call.text(0);
        String second = call.text(1);
        call.reserve((long) first.length() + second.length());
        return first.concat(second);
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    private static @Nullable String substring(Call call) {
        String text = call.text(0);
        BigInteger from = call.integer(1);
        BigInteger to = call.integer(2);
        if (from.signum() < 0 || from.compareTo(to) > 0 || to.compareTo(BigInteger.valueOf(length(text))) > 0) {
            return null;
        }
        int start = text.offsetByCodePoints(0, from.intValue());
        int end = text.offsetByCodePoints(start, to.intValue() - from.intValue());
        call.reserve(end - start);
        return text.substring(start, end);
    }

    private static BigInteger indexOf(Call call) {
        String text = call.text(0);
        String part = call.text(1);
        if (part.isEmpty()) {
            return BigInteger.ZERO;
        }
        // String.indexOf can take the product of the lengths, so each place that is tried is paid for.
        int first = part.codePointAt(0);
        for (int at = text.indexOf(first); at >= 0; at = text.indexOf(first, at + 1)) {
            call.budget().spend(1 + part.length() / CHARACTERS_READ_PER_UNIT);
            if (text.startsWith(part, at)) {
                return BigInteger.valueOf(text.codePointCount(0, at));
            }
        }
        return BigInteger.valueOf(-1);
    }

    private static int compare(String first, String second) {
        int at = 0;
        while (at < first.length() && at < second.length()) {
            int c = first.codePointAt(at);
            if (c != second.codePointAt(at)) {
                return Integer.compare(c, second.codePointAt(at));
            }
            at += Character.charCount(c);
        }
        return Integer.compare(first.length(), second.length());
    }

    private static String writeInteger(Call call) {
        call.budget().spend(Numerals.writingCost(call.integer(0)));
        return call.made(call.integer(0).toString());
    }

    private static @Nullable BigInteger readInteger(Call call) {
        return Numerals.readInteger(call.text(0), call.budget()).getOrNull();
    }

    private static String writeDouble(Call call) {
        call.budget().spend(DOUBLE_COST);
        return call.made(Numerals.writeDouble((Double) call.operands().head().value()));
    }

    private static @Nullable Double readDouble(Call call) {
        String text = call.text(0);
        call.budget().spend(DOUBLE_COST + text.length());
        return Numerals.readDouble(text).getOrNull();
    }
}
