package dev.fmc.compiler;

import dev.fmc.core.Arrow;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.MemoryType;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.laws.Generators;
import dev.fmc.machine.Memory;
import dev.fmc.types.TypedTerm;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import org.junit.jupiter.api.Test;

/**
 * The law of compiling: on generated programs, compiled code gives the runs that the machine does. It charges the same work
 * too, on which the size limit depends, so runs that are cut at a small work limit must agree as well.
 *
 * <p>For a long run, set {@code -Dfmc.seed} and {@code -Dfmc.tries}.
 */
class MachineAgreementTest {
    private static final long SEED = Long.getLong("fmc.seed", 14);
    private static final int TRIES = Integer.getInteger("fmc.tries", 150);
    private static final long[] EDGES = {
        0,
        1,
        -1,
        2,
        3,
        7,
        Long.MAX_VALUE,
        Long.MIN_VALUE,
        Long.MIN_VALUE + 1,
        1L << 62,
        1L << 32,
        -(1L << 31),
        3_037_000_500L
    };
    private static final Generators GENERATORS = Generators.standard()
            .withLiterals(Stream.concat(
                            LongStream.of(EDGES).mapToObj(Literal::of),
                            Stream.of(Literal.of(BigInteger.ONE.shiftLeft(63))))
                    .toArray(Literal[]::new));

    private final Random random = new Random(SEED);

    @Test
    void onTypedTerms() {
        RandomGenerator<TypedTerm> terms =
                GENERATORS.withMaxSize(120).typedTerms().generator(1_000);
        for (int i = 0; i < 2 * TRIES; i++) {
            TypedTerm term = terms.next(random).value();
            agree(Twins.of(TypedProgram.of(term)), ((Arrow) term.type()).inputs(), Twins.Host.NONE);
        }
    }

    private void agree(Twins twins, MemoryType inputs, Twins.Host host) {
        Memory memory = draw(GENERATORS.memories(inputs));
        Limits some = Limits.defaults().withWork(20_000);
        twins.agree(some, memory, host, 1);
        twins.agree(some.withWork(1 + random.nextInt(60)), memory, host, 12);
        twins.agree(some, draw(GENERATORS.memories()), host, 0);
    }

    private <T> T draw(Arbitrary<T> arbitrary) {
        return arbitrary.generator(1_000).next(random).value();
    }
}
