package dev.fmc.reduction;

import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.reduction.rewriting.RedexSearch;
import dev.fmc.reduction.rewriting.RuleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in a term where a rule applies. {@link Reducer#redexes} finds it, {@link Reducer#contract} reduces it. */
public final class Redex {
    /** The rules of reduction. {@code H} is a head context, made of pushes and pops, none of them on {@code a}. */
    public enum Rule {
        /** {@code [N]a.H.a<x>.M} reduces to {@code H.{N/x}M}. */
        BETA,
        /** {@code a<x>.H.[x]a.M} reduces to {@code H.M}, if {@code x} is free in neither {@code H} nor {@code M}. */
        ETA,
        /**
         * An operator and the pushes of literals just before it reduce to the pushes of its results, unless it is
         * undefined on them or throws. {@code [P].[N].[true].if} reduces to {@code [N]}, and with {@code false} to
         * {@code [P]}.
         */
        DELTA
    }

    private final Term term;
    private final Rule rule;
    private final Position position;

    private Redex(Term term, Rule rule, Position position) {
        this.term = term;
        this.rule = rule;
        this.position = position;
    }

    static List<Redex> allIn(Term term, RuleSet rules, Budget budget) {
        List<Redex> found = new ArrayList<>();
        RedexSearch.run(term, rules, budget, (rule, position) -> found.add(new Redex(term, rule, position)));
        return found;
    }

    /** The whole term in which this redex occurs. */
    public Term term() {
        return term;
    }

    /** The rule that applies. */
    public Rule rule() {
        return rule;
    }

    /** The position of the redex's first action: the push for β, the pop for η, the first push for δ. */
    public Position position() {
        return position;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Redex that
                && rule == that.rule
                && position.equals(that.position)
                && term.equals(that.term);
    }

    @Override
    public int hashCode() {
        return Objects.hash(term, rule.name(), position);
    }

    /** The rule and the position, such as {@code beta at 1.0}. */
    @Override
    public String toString() {
        return rule.name().toLowerCase(Locale.ROOT) + " at " + position;
    }
}
