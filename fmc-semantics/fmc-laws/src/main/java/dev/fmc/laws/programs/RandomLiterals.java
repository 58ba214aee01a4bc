package dev.fmc.laws.programs;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Literal;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.SamplePalette;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The literals of one program. Integers come by class, so that a zero, an edge and a pair of neighbours are all common.
 */
final class RandomLiterals {
    private enum Magnitude {
        TINY(11),
        SMALL(4),
        NEAR_THE_LAST(3),
        EDGE(3),
        END_OF_BYTE_OR_SHORT(3),
        END_OF_INT_OR_LONG(6);

        final int odds;

        Magnitude(int odds) {
            this.odds = odds;
        }
    }

    private final SamplePalette palette;
    private final Choices choices;
    private final Set<Literal> pool;
    private final Odds<Magnitude> magnitudes;
    private final Map<Magnitude, List<Literal>> integers;

    RandomLiterals(SamplePalette palette, Choices choices, int favoured) {
        this.palette = palette;
        this.choices = choices;
        this.pool = Set.copyOf(palette.literalsOf(Type.Z));
        this.magnitudes = new Odds<>(choices, List.of(Magnitude.values()), size -> size.odds, favoured);
        this.integers = new HashMap<>(
                palette.literalsOf(Type.Z).stream().collect(Collectors.groupingBy(RandomLiterals::magnitude)));
    }

    Literal of(Type type) {
        if (!type.equals(Type.Z)) {
            return choices.pick(palette.literalsOf(type));
        }
        Literal integer = choices.pick(requireNonNull(
                integers.get(magnitudes.draw(integers::containsKey).orElseThrow())));
        integers.put(Magnitude.NEAR_THE_LAST, near((BigInteger) integer.value()));
        return integer;
    }

    /** An integer other than zero, if the palette has one. */
    Literal divisor() {
        Literal zero = Literal.of(0);
        // Dividing by -1 is what overflows.
        Literal drawn = choices.chance(10) && pool.contains(Literal.of(-1)) ? Literal.of(-1) : of(Type.Z);
        return drawn.equals(zero)
                ? palette.literalsOf(Type.Z).stream()
                        .filter(other -> !other.equals(zero))
                        .findFirst()
                        .orElse(zero)
                : drawn;
    }

    /** Two large integers that differ by one, which a narrower type confuses; none if the palette has no such pair. */
    List<Literal> neighbours() {
        List<BigInteger> lower = palette.literalsOf(Type.Z).stream()
                .map(literal -> (BigInteger) literal.value())
                .filter(value ->
                        value.bitLength() >= Integer.SIZE - 1 && pool.contains(Literal.of(value.add(BigInteger.ONE))))
                .toList();
        if (lower.isEmpty()) {
            return List.of();
        }
        BigInteger value = choices.pick(lower);
        Literal less = Literal.of(value);
        Literal more = Literal.of(value.add(BigInteger.ONE));
        return choices.chance(50) ? List.of(more, less) : List.of(less, more);
    }

    /** The integer, its neighbours and its negation, as far as the palette has them. */
    private List<Literal> near(BigInteger value) {
        return Stream.of(value, value.add(BigInteger.ONE), value.subtract(BigInteger.ONE), value.negate())
                .map(Literal::of)
                .filter(pool::contains)
                .toList();
    }

    private static Magnitude magnitude(Literal literal) {
        BigInteger value = (BigInteger) literal.value();
        int bits = value.bitLength();
        if (value.compareTo(BigInteger.TWO) <= 0 && value.compareTo(BigInteger.ONE.negate()) >= 0) {
            return Magnitude.TINY;
        } else if (List.of(Byte.SIZE, Short.SIZE, Integer.SIZE, Long.SIZE).contains(bits + 1)
                && value.bitCount() == bits) {
            return bits < Short.SIZE ? Magnitude.END_OF_BYTE_OR_SHORT : Magnitude.END_OF_INT_OR_LONG;
        }
        return value.abs().compareTo(BigInteger.valueOf(Byte.MAX_VALUE)) < 0 ? Magnitude.SMALL : Magnitude.EDGE;
    }
}
