package dev.fmc.types;

import dev.fmc.core.Term;
import dev.fmc.core.Type;
import io.vavr.collection.TreeSet;
import org.jspecify.annotations.Nullable;

/** A term with a type, and the derivation by which the kernel accepted it. Only a {@link Checker} makes one. Immutable. */
public final class TypedTerm {
    /** The term as it was given, which may know where it stood in a text. */
    final Term source;

    private final Term term;
    private final Derivation derivation;

    TypedTerm(Term source, Derivation derivation) {
        this.source = source;
        this.term = source.equals(derivation.node.toTerm()) ? source : derivation.node.toTerm();
        this.derivation = derivation;
    }

    /** The term, with every binder annotated. */
    public Term term() {
        return term;
    }

    /** The type. */
    public Type type() {
        return derivation.goal.type();
    }

    /** The context in which the term was checked. */
    public Context context() {
        return derivation.goal.context();
    }

    /** The derivation. The context, the annotated term and the type determine it. */
    public Derivation derivation() {
        return derivation;
    }

    /** What the term consumes and produces on each location. Takes time in proportion to the term. */
    public EffectSummary effects() {
        return EffectSummary.of(derivation, TreeSet.empty(), TreeSet.empty());
    }

    /** Whether the contexts, the annotated terms and the types are equal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedTerm that && judgement().equals(that.judgement());
    }

    @Override
    public int hashCode() {
        return judgement().hashCode();
    }

    /** Such as {@code x:Z |- [x] : > Z}. */
    @Override
    public String toString() {
        return judgement().toString();
    }

    private Judgement judgement() {
        return new Judgement(context(), term, type());
    }
}
