package dev.fmc.ccc.lambda;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.FmcException;
import dev.fmc.core.lexical.Names;
import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A vector of variables, which takes a tuple apart or forms a context. Nested patterns are flat, as products are.
 * Immutable. Equality compares names and types.
 *
 * <p>A variable takes as many factors as its type has. Only in a {@code let} may the type be left out: the variable then
 * takes one factor, or the whole tuple if it is alone. The name {@code _} binds nothing, and of two variables with one
 * name the later counts.
 */
public final class LambdaPattern {
    static final String WILDCARD = "_";

    private static final LambdaPattern EMPTY = new LambdaPattern(List.of());

    record Binder(String name, @Nullable LambdaType type) {}

    final List<Binder> binders;

    LambdaPattern(List<Binder> binders) {
        this.binders = List.copyOf(binders);
    }

    /** The pattern {@code ()}. */
    public static LambdaPattern empty() {
        return EMPTY;
    }

    /** The pattern {@code x}. */
    public static LambdaPattern of(String name) {
        return new LambdaPattern(List.of(new Binder(Names.require(name), null)));
    }

    /** The pattern {@code x: A}. */
    public static LambdaPattern of(String name, LambdaType type) {
        return new LambdaPattern(List.of(new Binder(Names.require(name), requireNonNull(type, "type"))));
    }

    /** As {@link #tuple(Iterable)}. */
    public static LambdaPattern tuple(LambdaPattern... patterns) {
        return tuple(Arrays.asList(patterns));
    }

    /**
     * The pattern {@code (p, q, ...)}.
     *
     * @throws FmcException if it has more variables than the default size limit
     */
    public static LambdaPattern tuple(Iterable<LambdaPattern> patterns) {
        List<Binder> binders = new ArrayList<>();
        for (LambdaPattern pattern : patterns) {
            LambdaType.requireWidth((long) binders.size() + pattern.binders.size());
            binders.addAll(pattern.binders);
        }
        return new LambdaPattern(binders);
    }

    /** The name of each variable. */
    public Seq<String> names() {
        return Array.ofAll(binders).map(Binder::name);
    }

    /** The type of each variable, where it is given. */
    public Seq<Option<LambdaType>> types() {
        return Array.ofAll(binders).map(binder -> Option.of(binder.type()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LambdaPattern that && binders.equals(that.binders);
    }

    @Override
    public int hashCode() {
        return binders.hashCode();
    }

    @Override
    public String toString() {
        return LambdaPrinter.describe(this);
    }
}
