package dev.fmc.measure.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CostTest {
    private final Budget budget = new Budget(Limits.none());

    @Test
    void costsAddAndCompareAsIntegersDo() {
        for (int mixing : List.of(1, 10, 1000)) {
            Random random = new Random(mixing);
            List<Cost> costs = new ArrayList<>(
                    List.of(Cost.ZERO, Cost.of(BigInteger.valueOf(1)), Cost.of(BigInteger.valueOf(1L << 40))));
            List<BigInteger> values = new ArrayList<>(
                    List.of(BigInteger.valueOf(0), BigInteger.valueOf(1), BigInteger.valueOf(1L << 40)));
            for (int n = 3; n < 2000; n++) {
                int i = n - 1 - (random.nextInt(mixing) == 0 ? 1 : 0);
                int j = n - 1 - (random.nextInt(mixing) == 0 ? random.nextInt(n) : 0);
                int k = random.nextInt(random.nextBoolean() ? n : 3);
                assertThat(Integer.signum(costs.get(i).compare(costs.get(k), budget)))
                        .isEqualTo(values.get(i).compareTo(values.get(k)));
                Cost sum = costs.get(i).plus(costs.get(j), budget).plus(n % 3, budget);
                costs.add(n % 5 == 0 ? sum.withRoom(budget) : sum);
                values.add(values.get(i).add(values.get(j)).add(BigInteger.valueOf(n % 3)));
                assertThat(costs.get(n).value(budget)).isEqualTo(values.get(n));
            }
        }
    }

    @Test
    void anOffsetCanOutweighASmallBaseButNotALargeOne() {
        Cost offset = Cost.of(BigInteger.valueOf(1));
        for (int i = 0; i < 50; i++) {
            offset = offset.plus(offset, budget);
        }
        assertThat(Cost.of(BigInteger.valueOf(1L << 40)).compare(offset, budget))
                .isNegative();
        assertThat(Cost.of(BigInteger.valueOf(1).shiftLeft(70)).compare(offset, budget))
                .isPositive();
        assertThat(offset.compare(Cost.of(BigInteger.valueOf(1).shiftLeft(70)), budget))
                .isNegative();
    }
}
