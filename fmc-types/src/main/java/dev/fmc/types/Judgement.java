package dev.fmc.types;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Term;
import dev.fmc.core.Type;

/**
 * The statement that a term has a type in a context. Variables that are bound outside the term are free in it, and
 * the context holds them, renamed apart where two share a name.
 *
 * @param context the types of the free variables
 * @param term the term
 * @param type its type
 */
public record Judgement(Context context, Term term, Type type) {
    /** A judgement, which need not hold. */
    public Judgement {
        requireNonNull(context, "context");
        requireNonNull(term, "term");
        requireNonNull(type, "type");
    }

    /** Such as {@code x:Z |- [x] : > Z}. */
    @Override
    public String toString() {
        return (context + " |- ").stripLeading() + term + " : " + type;
    }
}
