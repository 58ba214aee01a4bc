package dev.fmc.machine.denotation;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.LimitExceeded;
import dev.fmc.machine.Memory;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a term denotes on one memory: the memories that it can halt in, each with its weight, and the weight of ⊥.
 * Immutable. Probabilities are exact, and those of the halted, the stuck and the cut off add up to 1.
 *
 * <p>Outcomes are equal when all their weights are. The terms in a memory are compared up to α, as the machine would
 * leave them.
 *
 * @param <W> the weight: whether an outcome is possible, or how probable it is
 */
public final class Outcomes<W> {
    private static final int SHOWN_OUTCOMES = 100;
    private static final int SHOWN_CHARACTERS = 100_000;

    private final Semiring<W> weights;
    private final Map<Memory, W> halted;
    private final W stuck;
    private final W cutOff;
    private final boolean exact;
    private final @Nullable LimitExceeded limit;

    Outcomes(
            Semiring<W> weights,
            Iterable<Tuple2<Memory, W>> halted,
            W stuck,
            W cutOff,
            boolean exact,
            @Nullable LimitExceeded limit) {
        this.weights = weights;
        this.halted = LinkedHashMap.ofEntries(halted);
        this.stuck = stuck;
        this.cutOff = cutOff;
        this.exact = exact;
        this.limit = limit;
    }

    /** Each final memory with its weight, in the order in which a breadth-first search meets them. Empty for ⊥. */
    public Map<Memory, W> halted() {
        return halted;
    }

    /** The weight of halting in this memory; zero if it is no outcome. */
    public W weightOf(Memory memory) {
        return halted.getOrElse(requireNonNull(memory, "memory"), weights.zero());
    }

    /** The weight of halting in a memory that passes the test. */
    public W weightWhere(Predicate<Memory> event) {
        requireNonNull(event, "event");
        return halted.foldLeft(
                weights.zero(),
                (sum, outcome) -> event.test(outcome._1()) ? weights.plus().apply(sum, outcome._2()) : sum);
    }

    /**
     * The weight of each value that a function takes on the final memories, such as {@code memory -> memory.top(c)}, in
     * the order of {@link #halted()}.
     */
    public <K> Map<K, W> marginal(Function<Memory, K> observation) {
        requireNonNull(observation, "observation");
        java.util.Map<K, W> sums = new java.util.LinkedHashMap<>();
        halted.forEach((memory, weight) -> sums.merge(observation.apply(memory), weight, weights.plus()));
        return LinkedHashMap.ofAll(sums);
    }

    /**
     * The outcomes on condition that the program halts in a memory that passes the test; none if it cannot.
     * Probabilities are scaled to add up to 1 again, and other weights are left as they are. What was cut off might
     * have passed, so it stays cut off: each probability is then a lower bound, short by at most {@link #cutOff()}.
     */
    public Option<Outcomes<W>> given(Predicate<Memory> event) {
        requireNonNull(event, "event");
        Seq<Tuple2<Memory, W>> passing = Vector.ofAll(halted).filter(outcome -> event.test(outcome._1()));
        W whole = passing.map(Tuple2::_2).foldLeft(cutOff, weights.plus());
        if (whole.equals(weights.zero())) {
            return Option.none();
        }
        Function<W, W> share = weight -> weights.share().apply(weight, whole);
        return Option.some(new Outcomes<>(
                weights,
                passing.map(outcome -> outcome.map2(share)),
                weights.zero(),
                share.apply(cutOff),
                exact,
                limit));
    }

    /**
     * The sum of weight times value over the final memories: for probabilities, the expected value, with ⊥ counted as 0.
     * To leave out the stuck, take it {@link #given} any memory.
     */
    public W expectation(Function<Memory, W> value) {
        requireNonNull(value, "value");
        return halted.iterator((memory, weight) -> weights.times().apply(weight, value.apply(memory)))
                .foldLeft(weights.zero(), weights.plus());
    }

    /** The weight that is ⊥ in every approximant, because the machine would be stuck. */
    public W stuck() {
        return stuck;
    }

    /** The weight that is ⊥ in this approximant, because of a depth or a limit. It includes all that diverges. */
    public W cutOff() {
        return cutOff;
    }

    /** Whether nothing was cut off, so that this is the denotation itself and every later approximant equals it. */
    public boolean isExact() {
        return exact;
    }

    /** The limit that ended the work, if one did. Reaching a depth is not reaching a limit. */
    public Option<LimitExceeded> limit() {
        return Option.of(limit);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outcomes<?> that
                && stuck.equals(that.stuck)
                && cutOff.equals(that.cutOff)
                && halted.equals(that.halted);
    }

    @Override
    public int hashCode() {
        return Objects.hash(halted, stuck, cutOff);
    }

    /** A line for each of the first outcomes, then the weights of the stuck and the cut off unless they are zero. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        int shown = 0;
        for (Memory memory : halted.keysIterator()) {
            if (shown == SHOWN_OUTCOMES || text.length() > SHOWN_CHARACTERS) {
                text.append("\n… and ").append(halted.size() - shown).append(" more");
                break;
            }
            text.append('\n').append(memory).append(": ").append(weightOf(memory));
            shown++;
        }
        if (!stuck.equals(weights.zero())) {
            text.append("\nstuck: ").append(stuck);
        }
        if (!exact) {
            text.append("\ncut off: ").append(cutOff).append(limit == null ? "" : " (" + limit + ")");
        }
        return text.isEmpty() ? "no outcome" : text.substring(1);
    }
}
