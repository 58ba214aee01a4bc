package dev.fmc.core.lexical;

import dev.fmc.core.Limit;
import dev.fmc.core.metering.Budget;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Numbers in decimal, alike in every locale and on every JDK. */
public final class Numerals {
    /** {@code BigInteger}'s own parser is quadratic, so longer numerals are split. */
    private static final int DIRECT_DIGITS = 1_000;

    private static final Pattern INTEGER = Pattern.compile("[-+−]?[0-9]++");
    private static final Pattern DOUBLE =
            Pattern.compile("NaN|[-+]?(Infinity|([0-9]++(\\.[0-9]*+)?|\\.[0-9]++)([eE][-+]?[0-9]++)?)");

    private Numerals() {}

    /** The value of digits, with or without a sign before them. */
    public static Option<BigInteger> readInteger(String text, Budget budget) {
        if (!INTEGER.matcher(text).matches()) {
            return Option.none();
        }
        char first = text.charAt(0);
        int start = Character.isDigit(first) ? 0 : 1;
        return Option.some(integer(text, start, text.length(), start == 1 && first != '+', budget));
    }

    /** The value of a run of digits in a text. */
    static BigInteger integer(String text, int from, int to, boolean negative, Budget budget) {
        int start = from;
        while (start < to - 1 && text.charAt(start) == '0') {
            start++;
        }
        // A digit holds more than three bits, so this refuses a huge numeral before any arithmetic.
        budget.check(Limit.INTEGER_BITS, 3L * (to - start - 1));
        try {
            BigInteger magnitude = digits(text, start, to, budget);
            BigInteger value = negative ? magnitude.negate() : magnitude;
            budget.check(Limit.INTEGER_BITS, value.bitLength());
            return value;
        } catch (ArithmeticException beyondBigInteger) {
            throw budget.exceeded(Limit.INTEGER_BITS);
        }
    }

    private static BigInteger digits(String text, int from, int to, Budget budget) {
        if (to - from <= DIRECT_DIGITS) {
            return new BigInteger(text.substring(from, to));
        }
        budget.spend(4L * (to - from));
        int middle = (from + to) >>> 1;
        BigInteger high = digits(text, from, middle, budget).multiply(BigInteger.TEN.pow(to - middle));
        return high.add(digits(text, middle, to, budget));
    }

    /** The work of writing an integer, which is more than linear in its length. */
    public static long writingCost(BigInteger integer) {
        long bits = integer.bitLength();
        return bits / Long.SIZE * (long) Math.sqrt((double) bits) / 4;
    }

    /** The nearest double; none for a numeral beyond the largest. */
    public static Option<Double> readDouble(String text) {
        String ascii = text.replace('−', '-');
        return Option.when(DOUBLE.matcher(ascii).matches(), () -> Double.valueOf(ascii))
                .filter(value -> !value.isInfinite() || ascii.endsWith("Infinity"));
    }

    /** Text that reads back as this double. The digits of {@code Double.toString} changed in JDK 19. */
    public static String writeDouble(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = new BigDecimal(value);
        // Rounding to 15 digits finds any shorter numeral, and 17 always suffice.
        for (int digits = 15; ; digits++) {
            BigDecimal rounded =
                    exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
            String text = rounded.scale() <= 0 && Math.abs(value) < 1e21
                    ? rounded.toPlainString() + ".0"
                    : rounded.toString();
            if (Double.parseDouble(text) == value) {
                return text;
            }
        }
    }
}
