package dev.fmc.machine.denotation;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.nameless.Node;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import java.util.function.BinaryOperator;

/**
 * The monad T of the domain equation D ≅ Stacks → T Stacks, with the locations whose pushes and pops are its effects.
 * Immutable.
 *
 * <p>Each has the form T X = St → Σ (St × X)⊥, where Σ is finite sums with weights in a semiring. With no state and no
 * choice it is lifting; state gives the state monad; a choice gives non-determinism if the weights are booleans, and
 * probability if they are rationals. A location that the monad does not interpret is a stack. For a monad of another
 * form, fold a {@link Resumption}.
 *
 * <p>A method that takes a location throws {@link IllegalArgumentException} for the main one, and replaces what the
 * monad said of that location before.
 *
 * @param <W> the weight of an outcome
 */
public final class EffectMonad<W> {
    private static final Seq<Term> BOOLEANS = Vector.of(Literal.TRUE.toTerm(), Literal.FALSE.toTerm());

    /** One value that a pop may give. */
    record Alternative<W>(Node value, W weight) {}

    final Semiring<W> weights;
    final Map<Location, Seq<Alternative<W>>> choices;
    /** The locations of the state and of the choices. */
    final Set<Location> locations;

    private EffectMonad(Semiring<W> weights, Map<Location, Seq<Alternative<W>>> choices, Set<Location> locations) {
        this.weights = weights;
        this.choices = choices;
        this.locations = locations;
    }

    /** T X = X⊥: one outcome, or none. */
    public static EffectMonad<Boolean> lifting() {
        return over(Semiring.POSSIBILITY);
    }

    /** T X = St → (St × X)⊥, where the state is a stack, reached through this location. */
    public static EffectMonad<Boolean> state(Location location) {
        return lifting().withState(location);
    }

    /** Finite sets of outcomes, where a pop from {@code nd} gives {@code true} or {@code false}. */
    public static EffectMonad<Boolean> nondeterminism() {
        return nondeterminism(Location.ND, BOOLEANS);
    }

    /** Finite sets of outcomes, where a pop from the location gives any of the values. There must be at least one. */
    public static EffectMonad<Boolean> nondeterminism(Location location, Iterable<Term> values) {
        return lifting().withAlternatives(location, alternatives(Vector.ofAll(values), true));
    }

    /** Finite distributions, where a pop from {@code rnd} tosses a fair coin: {@code true} or {@code false}. */
    public static EffectMonad<Rational> probability() {
        return probability(Location.RND, BOOLEANS);
    }

    /** Finite distributions, where a pop from the location gives each value with equal chance. There must be one. */
    public static EffectMonad<Rational> probability(Location location, Iterable<Term> values) {
        Seq<Term> all = Vector.ofAll(values);
        Rational chance = Rational.of(1, Math.max(1, all.size()));
        return over(Semiring.PROBABILITY).withAlternatives(location, alternatives(all, chance));
    }

    /**
     * Finite sums over the host's own semiring, with no choices yet: natural numbers count the ways to an outcome, and
     * (min, +) finds the cheapest. The functions must be pure and obey the semiring laws; limits take their cost to be
     * constant.
     *
     * @param plus joins the weights of two ways to one outcome
     * @param times joins the weights of two choices, the earlier one first
     */
    public static <W> EffectMonad<W> weighted(W zero, W one, BinaryOperator<W> plus, BinaryOperator<W> times) {
        return over(new Semiring<>(
                requireNonNull(zero, "zero"),
                requireNonNull(one, "one"),
                requireNonNull(plus, "plus"),
                requireNonNull(times, "times"),
                (weight, whole) -> weight,
                weight -> 0,
                false));
    }

    /** Adds a location to the state. It starts as the memory has it, and each outcome shows how it ends. */
    public EffectMonad<W> withState(Location location) {
        return new EffectMonad<>(weights, choices.remove(location), locations.add(requireEffect(location)));
    }

    /**
     * Makes a location an endless stream of independent choices among these values. Terms that the memory holds there,
     * or that the program pushes there, are popped before any choice is made.
     *
     * @throws IllegalArgumentException if no weight is other than zero; for probability, if a weight is negative or
     *     they do not add up to 1
     */
    public EffectMonad<W> withChoice(Location location, Map<Term, W> values) {
        return withAlternatives(location, Vector.ofAll(values).map(value -> alternative(value._1(), value._2())));
    }

    /** Such as {@code a monad with state [c] and choices [rnd]}. */
    @Override
    public String toString() {
        return "a monad with state "
                + locations.diff(choices.keySet()).toSortedSet().mkString("[", ", ", "]") + " and choices "
                + choices.keySet().toSortedSet().mkString("[", ", ", "]");
    }

    private EffectMonad<W> withAlternatives(Location location, Seq<Alternative<W>> alternatives) {
        Seq<Alternative<W>> possible = alternatives.filter(one -> !one.weight().equals(weights.zero()));
        Seq<W> all = possible.map(Alternative::weight);
        if (all.isEmpty()) {
            throw new IllegalArgumentException("the choice on " + location + " has no value to give");
        } else if (weights.normalized() && !all.reduce(weights.plus()).equals(weights.one())) {
            throw new IllegalArgumentException(
                    "the weights on " + location + " add up to " + all.reduce(weights.plus()) + ", not to 1");
        } else if (weights.normalized() && all.exists(w -> w instanceof Rational p && p.compareTo(Rational.ZERO) < 0)) {
            throw new IllegalArgumentException("a probability on " + location + " is negative");
        }
        return new EffectMonad<>(weights, choices.put(location, possible), locations.add(requireEffect(location)));
    }

    private static <W> EffectMonad<W> over(Semiring<W> weights) {
        return new EffectMonad<>(weights, HashMap.empty(), HashSet.empty());
    }

    private static <W> Seq<Alternative<W>> alternatives(Seq<Term> values, W weight) {
        return values.map(value -> alternative(value, weight));
    }

    private static <W> Alternative<W> alternative(Term value, W weight) {
        return new Alternative<>(Node.of(value), requireNonNull(weight, "weight"));
    }

    static Location requireEffect(Location location) {
        if (location.isMain()) {
            throw new IllegalArgumentException("the main location is a stack in every monad");
        }
        return location;
    }
}
