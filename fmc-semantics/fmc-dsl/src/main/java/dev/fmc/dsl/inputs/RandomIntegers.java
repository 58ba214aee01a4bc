package dev.fmc.dsl.inputs;

import dev.fmc.core.Literal;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * The integers of one round of inputs. A test of several inputs at once is passed only when all are right together, so
 * every other round keeps to the terms' own integers. The round changes the odds alone, and so not what a tape replays
 * to.
 */
final class RandomIntegers {
    /** The odds of a small, a large and a known integer, an own one, its neighbour, and a combination of two. */
    private static final int[][] ODDS = {
        {8, 2, 3, 2, 1, 1}, {1, 1, 1, 60, 1, 1}, {8, 2, 3, 2, 1, 1}, {2, 1, 1, 12, 8, 4}
    };

    private static final int MOST_REMEMBERED = 64;
    private static final int UNUSED_ODDS = 20;

    private final Ingredients ingredients;
    private final Choices choices;
    private final int round;
    private final Set<Integer> used = new HashSet<>();

    RandomIntegers(Ingredients ingredients, Choices choices, int round) {
        this.ingredients = ingredients;
        this.choices = choices;
        this.round = ingredients.ownIntegers.isEmpty() ? 0 : round % ODDS.length;
    }

    Literal next() {
        List<Literal> known = ingredients.literals(Type.Z);
        if (!ingredients.inventsIntegers) {
            return choices.pick(known);
        }
        return Literal.of(
                switch (choices.weighted(ODDS[round])) {
                    case 0 -> signed(choices.below(9));
                    case 1 -> signed(choices.below(2_001));
                    case 2 -> value(choices.pick(known)).add(signed(choices.below(3)));
                    case 3 -> own();
                    case 4 -> own().add(signed(1 + choices.below(2)));
                    default ->
                        choices.pick(List.<BinaryOperator<BigInteger>>of(
                                        BigInteger::add, BigInteger::subtract, BigInteger::multiply))
                                .apply(own(), own());
                });
    }

    /** In one round of four, favours those that have not been given yet: each input then tends to get its own. */
    private BigInteger own() {
        List<Literal> own = ingredients.ownIntegers;
        if (own.isEmpty() || own.size() > MOST_REMEMBERED) {
            return own.isEmpty() ? BigInteger.ZERO : value(choices.pick(own));
        }
        int index = choices.weighted(IntStream.range(0, own.size())
                .map(i -> round == 1 && !used.contains(i) ? UNUSED_ODDS : 1)
                .toArray());
        used.add(index);
        return value(own.get(index));
    }

    private static BigInteger value(Literal integer) {
        return (BigInteger) integer.value();
    }

    /** 0, 1, -1, 2, -2 and so on. */
    private static BigInteger signed(int choice) {
        return BigInteger.valueOf(choice % 2 == 1 ? (choice + 1) / 2 : -choice / 2);
    }
}
