package dev.fmc.compiler;

import dev.fmc.core.Arrow;
import dev.fmc.core.Carrier;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.dsl.TypedScript;
import dev.fmc.laws.Generators;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Streams;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Vector;
import java.math.BigInteger;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.Consumer;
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
    private static final int TRIES = Integer.getInteger("fmc.tries", 60);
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
            agree(
                    Twins.of(TypedProgram.of(term)),
                    draw(GENERATORS.withMaxSize(400).withMaxDepth(8).memories(((Arrow) term.type()).inputs())),
                    List.of());
        }
    }

    @Test
    void onScripts() {
        onScripts(GENERATORS, TRIES);
    }

    @Test
    void onScriptsWithTheHostsOperators() {
        onScripts(GENERATORS.withSignature(HostOperators.SIGNATURE), TRIES / 2);
    }

    private void onScripts(Generators generators, int tries) {
        RandomGenerator<Script> scripts = generators.scripts().generator(1_000);
        for (int i = 0; i < tries; i++) {
            Script built = scripts.next(random).value();
            // Parsed, so that a stuck run has a line to report.
            TypedScript typed = Script.empty(built.signature())
                    .parse(built.toString())
                    .get()
                    .check()
                    .get();
            Memory memory = draw(generators.memories(typed));
            for (TypedScript script : List.of(typed, typed.optimize())) {
                Twins twins = Twins.of(script);
                agree(twins, memory, script.script().declarations().keySet());
                twins.agree(
                        Limits.defaults()
                                .withWork(20_000)
                                .withSize(script.script().size() + random.nextInt(20)),
                        memory,
                        Twins.Host.NONE,
                        1);
            }
        }
    }

    /** Binds some locations to streams of any kind. One call of the host's in twenty throws, and inputs end now and then. */
    private static Twins.Host host(Iterable<Location> locations, long seed) {
        return log -> {
            Random random = new Random(seed);
            Consumer<Object> called = event -> {
                log.add(event);
                if (random.nextInt(20) == 0) {
                    throw new IllegalStateException("call " + log.size());
                }
            };
            Streams streams = Streams.none();
            for (Location at : locations) {
                PrimitiveIterator.OfLong numbers = new PrimitiveIterator.OfLong() {
                    @Override
                    public boolean hasNext() {
                        called.accept(at);
                        return random.nextInt(10) > 0;
                    }

                    @Override
                    public long nextLong() {
                        return EDGES[random.nextInt(EDGES.length)];
                    }
                };
                streams = switch (random.nextInt(7)) {
                    case 0 -> streams.withLongInput(at, numbers);
                    case 1 ->
                        streams.withSupplier(
                                at,
                                Carrier.INTEGER,
                                () -> BigInteger.valueOf(numbers.nextLong()).shiftLeft(1));
                    case 2 -> streams.withRandomBooleans(at, seed);
                    case 3 -> streams.withLongOutput(at, number -> called.accept(List.of(at, number)));
                    case 4 -> streams.withOutput(at, term -> called.accept(List.of(at, term)));
                    case 5 -> streams.withLongInput(at, numbers).withLongOutput(at, called::accept);
                    default -> streams;
                };
            }
            return streams;
        };
    }

    private void agree(Twins twins, Memory memory, Iterable<Location> declared) {
        Twins.Host host = host(
                Vector.ofAll(declared).append(Location.of(random.nextBoolean() ? "a" : "unused")), random.nextLong());
        Limits some = Limits.defaults().withWork(20_000);
        twins.agree(some, memory, Twins.Host.NONE, 1);
        twins.agree(some, memory, host, 4);
        twins.agree(some.withWork(1 + random.nextInt(150)), memory, host, 12);
        twins.agree(some, draw(GENERATORS.memories()), host, 0);
    }

    private <T> T draw(Arbitrary<T> arbitrary) {
        return arbitrary.generator(1_000).next(random).value();
    }
}
