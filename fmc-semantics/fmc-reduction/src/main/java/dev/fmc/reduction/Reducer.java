package dev.fmc.reduction;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.FmcException;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import dev.fmc.reduction.normalizer.LazyConversion;
import dev.fmc.reduction.normalizer.NormalFormBuilder;
import dev.fmc.reduction.rewriting.Contraction;
import dev.fmc.reduction.rewriting.EtaNormalizer;
import dev.fmc.reduction.rewriting.Permutation;
import dev.fmc.reduction.rewriting.RuleSet;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reduces terms by a chosen set of {@linkplain Redex.Rule rules}, under all contexts. Terms may be open or ill typed,
 * and reduction keeps their annotations. Immutable; each call has the limits to itself.
 *
 * <pre>{@code
 * Reducer.beta().withEta().normalize(term)
 * }</pre>
 */
public final class Reducer {
    private static final Reducer BETA = new Reducer(new RuleSet(false, false), Limits.defaults());

    private final RuleSet rules;
    private final Limits limits;

    private Reducer(RuleSet rules, Limits limits) {
        this.rules = rules;
        this.limits = limits;
    }

    /** Reduces by β alone, within the default limits. */
    public static Reducer beta() {
        return BETA;
    }

    /** Also reduces by {@linkplain Redex.Rule#ETA η}. */
    public Reducer withEta() {
        return new Reducer(new RuleSet(true, rules.delta()), limits);
    }

    /** Also reduces by {@linkplain Redex.Rule#DELTA δ}. */
    public Reducer withDelta() {
        return new Reducer(new RuleSet(rules.eta(), true), limits);
    }

    /** The same rules within other limits. */
    public Reducer within(Limits newLimits) {
        return new Reducer(rules, requireNonNull(newLimits, "limits"));
    }

    /**
     * Every redex of a term, in normal order: those on the spine from left to right, then those of each argument in
     * turn. With δ, the arguments that it needs as literals come before the others.
     */
    public Either<LimitExceeded, Seq<Redex>> redexes(Term term) {
        requireNonNull(term, "term");
        return Budget.run(limits, budget -> Vector.ofAll(Redex.allIn(term, rules, budget)));
    }

    /** The term of a redex after the step that contracts it. */
    public Either<LimitExceeded, Term> contract(Redex redex) {
        requireNonNull(redex, "redex");
        return Budget.run(limits, budget -> Contraction.contract(redex, budget));
    }

    /**
     * The distinct terms that are one step away, in the order of {@link #redexes}. Together they can be quadratic in
     * the size of the term, so the sequence is lazy: it makes a reduct when it is first asked for it. For a limit as a
     * value, use {@link #redexes} and {@link #contract}.
     *
     * @throws FmcException here or from the sequence, when the reducts made so far exceed the limits
     */
    public Seq<Term> reducts(Term term) {
        return Reducts.of(requireNonNull(term, "term"), rules, limits);
    }

    /** Reduces a term one step at a time, until it is normal or a limit is reached. */
    public Reduction reduce(Term term, Strategy strategy) {
        return Reduction.follow(requireNonNull(term, "term"), requireNonNull(strategy, "strategy"), rules, limits);
    }

    /** Explores every reduction of a term, until none is left or a limit is reached. */
    public ReductionGraph graph(Term term) {
        return ReductionGraph.explore(requireNonNull(term, "term"), rules, limits);
    }

    /**
     * The normal form, found by lazy evaluation. A term that has none reaches a limit. The β-normal form is unique,
     * and is found whenever there is one, given enough room; so is the βδ-normal form. η is applied to those, and its
     * result is the one that every order of βη-steps reaches, up to annotations and
     * {@linkplain #permutationEquivalent permutation}. With both η and δ it is one normal form of possibly several.
     */
    public Either<LimitExceeded, Term> normalize(Term term) {
        requireNonNull(term, "term");
        return Budget.run(limits, budget -> normalForm(term, budget).toTerm());
    }

    /**
     * Whether two terms have the same normal form. Without η this is β-conversion, which builds neither normal form
     * and stops at the first difference; annotations count, as they do for {@code equals}. With η it is βη-equivalence,
     * which compares the normal forms up to permutation and annotations, since β and η keep different binders. With both
     * η and δ, false means only that the results of {@link #normalize} differ.
     */
    public Either<LimitExceeded, Boolean> convertible(Term left, Term right) {
        requireNonNull(left, "left");
        requireNonNull(right, "right");
        return Budget.run(
                limits,
                budget -> rules.eta()
                        ? Permutation.equivalent(bareNormalForm(left, budget), bareNormalForm(right, budget), budget)
                        : LazyConversion.holds(Node.of(left), Node.of(right), rules.delta(), budget));
    }

    /**
     * Whether one term becomes the other by swapping neighbouring pushes and pops on different locations, never taking
     * a variable out of its scope. Nothing is reduced, so the rules of this reducer play no part.
     */
    public Either<LimitExceeded, Boolean> permutationEquivalent(Term left, Term right) {
        requireNonNull(left, "left");
        requireNonNull(right, "right");
        return Budget.run(limits, budget -> Permutation.equivalent(Node.of(left), Node.of(right), budget));
    }

    private Node bareNormalForm(Term term, Budget budget) {
        return Nodes.erase(normalForm(term, budget));
    }

    private Node normalForm(Term term, Budget budget) {
        Node node = Node.of(term);
        while (true) {
            Node evaluated = NormalFormBuilder.normalize(node, rules.delta(), budget);
            node = rules.eta() ? EtaNormalizer.normalize(evaluated, budget) : evaluated;
            // η makes no β-redex, but it can bring an operator and its operands together.
            if (!rules.delta()
                    || node.size() == evaluated.size()
                    || Redex.allIn(node.toTerm(), rules, budget).isEmpty()) {
                return node;
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reducer that && rules.equals(that.rules) && limits.equals(that.limits);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rules, limits);
    }

    @Override
    public String toString() {
        return "Reducer[beta" + (rules.eta() ? ", eta" : "") + (rules.delta() ? ", delta" : "") + "]";
    }
}
