package dev.fmc.ccc;

import dev.fmc.ccc.MorphismWriter.Wire;
import dev.fmc.ccc.lambda.LambdaType;
import dev.fmc.ccc.symbolic.AnnotatedTerm;
import dev.fmc.core.Arrow;
import dev.fmc.core.FmcException;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A closed, annotated term from one memory type to another, well typed by construction. Immutable.
 *
 * <p>The product {@code s × t} is {@code s.concat(t)}: on each location, {@code s} is at the bottom and {@code t} on top.
 * The terminal object is {@link MemoryType#empty()}, and the exponent {@code s → t} is one arrow on the main location.
 *
 * <p>{@code equals} compares terms and types; {@link CccEquality} decides equality in the category. A method that would
 * build a term beyond the default {@link Limits} throws {@link FmcException}.
 */
public final class Morphism {
    private final Term term;
    private final Arrow type;

    Morphism(Term term, Arrow type) {
        this.term = term;
        this.type = type;
    }

    /**
     * A typed term as a morphism. A term of a base type is pushed. An open term first pops the variables of its context
     * from the main location, where they lie above its inputs in the order of their names.
     */
    public static Morphism of(TypedTerm typed) {
        return typed.type() instanceof Arrow arrow
                        && typed.context().variables().isEmpty()
                ? new Morphism(typed.term(), arrow)
                : MorphismWriter.close(AnnotatedTerm.of(typed));
    }

    /** {@code t ⟶ t}: the term {@code *}. */
    public static Morphism identity(MemoryType t) {
        return new Morphism(Term.nil(), Arrow.of(t, t));
    }

    /** {@code t ⟶ 1}, which discards. */
    public static Morphism terminal(MemoryType t) {
        return MorphismWriter.morphism(t, MemoryType.empty(), writer -> writer.pop(t, "_"));
    }

    /** {@code t ⟶ t × t}, which copies. */
    public static Morphism diagonal(MemoryType t) {
        return MorphismWriter.morphism(t, t.concat(t), writer -> {
            List<Wire> x = writer.pop(t, "x");
            writer.push(x);
            writer.push(x);
        });
    }

    /** The projection {@code s × t ⟶ s}. */
    public static Morphism keepBottom(MemoryType s, MemoryType t) {
        return terminal(t).above(s);
    }

    /** The projection {@code s × t ⟶ t}. */
    public static Morphism keepTop(MemoryType s, MemoryType t) {
        return terminal(s).beneath(t);
    }

    /** {@code s × t ⟶ t × s}. */
    public static Morphism symmetry(MemoryType s, MemoryType t) {
        return MorphismWriter.morphism(s.concat(t), t.concat(s), writer -> {
            List<Wire> x = writer.pop(t, "x");
            List<Wire> y = writer.pop(s, "y");
            writer.push(x);
            writer.push(y);
        });
    }

    /** {@code s × (s → t) ⟶ t}: the term {@code <z>.z}. */
    public static Morphism eval(MemoryType s, MemoryType t) {
        MemoryType function = exponent(s, t);
        return MorphismWriter.morphism(
                s.concat(function),
                t,
                writer -> writer.out.bound(writer.pop(function, "z").get(0).level()));
    }

    /** {@code t ⟶ (s → s × t)}, the unit of the adjunction. */
    public static Morphism unit(MemoryType s, MemoryType t) {
        return identity(s.concat(t)).curry(s);
    }

    /** The object {@code s → t}. */
    public static MemoryType exponent(MemoryType s, MemoryType t) {
        return MemoryType.of(Arrow.of(s, t));
    }

    /** For {@code before : r ⟶ s} and {@code after : t ⟶ u}, the morphism {@code (s → t) ⟶ (r → u)}. */
    public static Morphism exponent(Morphism before, Morphism after) {
        MemoryType function = exponent(before.target(), after.source());
        return MorphismWriter.morphism(function, exponent(before.source(), after.target()), writer -> {
            int z = writer.pop(function, "z").get(0).level();
            writer.push(Location.MAIN, () -> {
                writer.run(before);
                writer.out.bound(z);
                writer.run(after);
            });
        });
    }

    /**
     * This morphism and then the next.
     *
     * @throws FmcException with a {@link CccError} that has both types, if this target is not the next source
     */
    public Morphism then(Morphism next) {
        return Budget.orThrow(tryThen(next));
    }

    /** As {@link #then}, with its failure as a value. */
    public Either<CccError, Morphism> tryThen(Morphism next) {
        if (!target().equals(next.source())) {
            return Either.left(CccError.of(CccError.Kind.NOT_COMPOSABLE, type, next.type));
        }
        return term.then(next.term, Limits.defaults())
                .bimap(CccError::of, both -> new Morphism(both, Arrow.of(source(), next.target())));
    }

    /** The premonoidal action {@code t × r ⟶ t × s} of this {@code r ⟶ s}: the same term, at an expanded type. */
    public Morphism above(MemoryType t) {
        // A flat product cannot share, so doubling one would otherwise fill the heap.
        return Budget.orThrow(Budget.run(Limits.defaults(), budget -> {
            budget.checkSize(Math.max(width(source()), width(target())) + width(t));
            return new Morphism(term, type.expand(t));
        }));
    }

    private static long width(MemoryType memory) {
        return memory.stacks().foldLeft(0L, (sum, stack) -> sum + stack._2().size());
    }

    /** The premonoidal action {@code r × t ⟶ s × t} of this {@code r ⟶ s}, which lifts {@code t} and restores it. */
    public Morphism beneath(MemoryType t) {
        return MorphismWriter.morphism(source().concat(t), target().concat(t), writer -> {
            List<Wire> x = writer.pop(t, "x");
            writer.run(this);
            writer.push(x);
        });
    }

    /** The product of morphisms, with this one at the bottom. The one on top runs first. */
    public Morphism times(Morphism top) {
        return top.above(source()).then(beneath(top.target()));
    }

    /**
     * For this {@code r ⟶ s} and {@code top : r ⟶ t}, the pairing {@code r ⟶ s × t}.
     *
     * @throws FmcException with a {@link CccError} that has both types, if the sources differ
     */
    public Morphism pair(Morphism top) {
        if (!source().equals(top.source())) {
            throw new FmcException(CccError.of(CccError.Kind.DIFFERENT_SOURCES, type, top.type));
        }
        return diagonal(source()).then(times(top));
    }

    /**
     * For this {@code s × r ⟶ t}, the morphism {@code r ⟶ (s → t)}.
     *
     * @throws IllegalArgumentException if {@code s} is not the bottom of the source
     */
    public Morphism curry(MemoryType s) {
        MemoryType r = source().stacks()
                .foldLeft(
                        MemoryType.empty(),
                        (rest, stack) -> rest.pushAll(
                                stack._1(), stack._2().drop(s.stack(stack._1()).size())));
        if (!s.concat(r).equals(source())) {
            throw new IllegalArgumentException("the inputs of " + CccError.show(Arrow.of(s, target()))
                    + " are not the bottom of the inputs of " + CccError.show(type));
        }
        return MorphismWriter.morphism(r, exponent(s, target()), writer -> {
            List<Wire> x = writer.pop(r, "x");
            writer.push(Location.MAIN, () -> {
                writer.push(x);
                writer.run(this);
            });
        });
    }

    /**
     * For this {@code r ⟶ (s → t)}, the morphism {@code s × r ⟶ t}.
     *
     * @throws IllegalArgumentException if the target is not an exponent
     */
    public Morphism uncurry() {
        Arrow function = targetAsExponent();
        return above(function.inputs()).then(eval(function.inputs(), function.outputs()));
    }

    /** This morphism between the {@linkplain LambdaType#of(MemoryType) same types on the main location}, at any depth. */
    public Morphism gather() {
        return MorphismWriter.morphism(
                LambdaType.of(source()).toFmc(),
                LambdaType.of(target()).toFmc(),
                writer -> Gathering.write(this, writer));
    }

    /** The inputs. */
    public MemoryType source() {
        return type.inputs();
    }

    /** The outputs. */
    public MemoryType target() {
        return type.outputs();
    }

    /** The arrow from the source to the target. */
    public Arrow type() {
        return type;
    }

    /** The term, with every binder annotated. */
    public Term term() {
        return term;
    }

    /** The term with its derivation, from the checker. */
    public TypedTerm typedTerm() {
        return Budget.orThrow(typedTerm(Limits.defaults()));
    }

    /** As {@link #typedTerm()}, within limits. */
    public Either<LimitExceeded, TypedTerm> typedTerm(Limits limits) {
        return AnnotatedTerm.closed(Node.of(term), type).typed(limits);
    }

    Arrow targetAsExponent() {
        Type top = target().stack(Location.MAIN).lastOption().getOrElse(Type.Z);
        if (top instanceof Arrow function && target().equals(MemoryType.of(function))) {
            return function;
        }
        throw new IllegalArgumentException(
                "the outputs of " + CccError.show(type) + " are not one arrow on the main location");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Morphism that && type.equals(that.type) && term.equals(that.term);
    }

    @Override
    public int hashCode() {
        return 31 * term.hashCode() + type.hashCode();
    }

    /** Such as {@code <x:Z>.[x].[x] : Z > Z Z}. */
    @Override
    public String toString() {
        return term + " : " + type;
    }
}
