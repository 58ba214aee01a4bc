package dev.fmc.ccc;

import dev.fmc.ccc.MorphismWriter.Wire;
import dev.fmc.ccc.symbolic.AnnotatedTerm;
import dev.fmc.core.BaseType;
import dev.fmc.core.FmcException;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.SortedMap;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An instance of one of the six laws that generate the equational theory, as its two sides. Immutable.
 *
 * <p>Below, {@code <x>} and {@code [x]} pop and push a whole memory type.
 */
public final class Equation {
    private final String name;
    private final Morphism left;
    private final Morphism right;

    private Equation(String name, Morphism left, Morphism right) {
        this.name = name;
        this.left = left;
        this.right = right;
    }

    /**
     * {@code [N]a.a<x>.M = {N/x}M}. Both sides are closed over their other variables, as by {@link Morphism#of}.
     *
     * @throws FmcException with a {@link CccError}, if the context of {@code M} gives {@code x} another type than
     *     {@code N} has, or clashes with the context of {@code N}
     */
    public static Equation beta(TypedTerm n, Location a, String x, TypedTerm m) {
        AnnotatedTerm body = AnnotatedTerm.of(m);
        Budget.orThrow(CccEquality.union(TreeMap.of(Names.require(x), n.type()), body.context()));
        SortedMap<String, Type> context = Budget.orThrow(
                CccEquality.union(n.context().variables(), body.context().remove(x)));
        Term term = body.term().toTerm();
        // A binder named _ binds nothing.
        String binder = x.equals("_")
                ? Stream.from(1)
                        .map(i -> "x" + i)
                        .find(name -> !context.containsKey(name))
                        .get()
                : x;
        Term redex = TermBuilder.empty()
                .push(a, n.term())
                .pop(a, binder, n.type())
                .call(term.substitute(x, Term.variable(binder)))
                .build();
        return new Equation(
                "beta",
                MorphismWriter.close(new AnnotatedTerm(Node.of(redex), body.type(), context)),
                MorphismWriter.close(new AnnotatedTerm(Node.of(term.substitute(x, n.term())), body.type(), context)));
    }

    /** {@code <x>.N.[x].M = M.<y>.N.[y]}: {@code M} on top and {@code N} beneath it run in either order. */
    public static Equation interchange(Morphism m, Morphism n) {
        return new Equation("interchange", n.beneath(m.source()).then(m.above(n.target())), n.times(m));
    }

    /** {@code M.<y>.[y].[y] = <x>.[x].M.[x].M}: copying a result is computing it twice. */
    public static Equation diagonal(Morphism m) {
        Morphism twice = MorphismWriter.morphism(m.source(), m.target().concat(m.target()), writer -> {
            List<Wire> x = writer.pop(m.source(), "x");
            writer.push(x);
            writer.run(m);
            writer.push(x);
            writer.run(m);
        });
        return new Equation("diagonal", m.then(Morphism.diagonal(m.target())), twice);
    }

    /** {@code M.<y> = <x>}: discarding a result is not computing it. */
    public static Equation terminal(Morphism m) {
        return new Equation("terminal", m.then(Morphism.terminal(m.target())), Morphism.terminal(m.source()));
    }

    /** {@code * = a<x>.[x]a}, for a base type. */
    public static Equation firstOrderEta(Location a, BaseType type) {
        MemoryType entry = MemoryType.of(a, type);
        return new Equation(
                "first-order eta",
                Morphism.identity(entry),
                Morphism.identity(MemoryType.empty()).beneath(entry));
    }

    /**
     * {@code P = <x>.[[x].P.<z>.z]}.
     *
     * @throws IllegalArgumentException if the target of {@code P} is not an exponent
     */
    public static Equation higherOrderEta(Morphism p) {
        return new Equation(
                "higher-order eta", p, p.uncurry().curry(p.targetAsExponent().inputs()));
    }

    /** The name of the law, such as {@code interchange}. */
    public String name() {
        return name;
    }

    /** The left side. */
    public Morphism left() {
        return left;
    }

    /** The right side, which has the same type. */
    public Morphism right() {
        return right;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Equation that
                && name.equals(that.name)
                && left.equals(that.left)
                && right.equals(that.right);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, left, right);
    }

    /** The name, both terms and their type. */
    @Override
    public String toString() {
        return name + ": " + left.term() + " = " + right;
    }
}
