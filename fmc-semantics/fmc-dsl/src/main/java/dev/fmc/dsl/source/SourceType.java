package dev.fmc.dsl.source;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.BaseType;
import dev.fmc.core.metering.Sizes;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A simple type of the λ-calculus: the ground type {@code o}, a base type such as {@code Z}, or a function type {@code
 * A -> B}. It says nothing of effects. Immutable. Equality is structural, and {@code toString} gives text that parses
 * back; beyond the default limits it gives the start of that text and names the limit.
 */
public final class SourceType {
    private static final SourceType GROUND = new SourceType(null, List.of(), 1, 0);

    private final @Nullable BaseType base;
    /** The argument and the result of a function type, else empty. */
    private final List<SourceType> parts;

    private final long size;
    private final int hash;

    private SourceType(@Nullable BaseType base, List<SourceType> parts, long size, int hash) {
        this.base = base;
        this.parts = parts;
        this.size = size;
        this.hash = hash;
    }

    /** The ground type {@code o} of the plain λ-calculus, which has no values. */
    public static SourceType ground() {
        return GROUND;
    }

    /** The type of the literals of a base type. */
    public static SourceType of(BaseType base) {
        return new SourceType(requireNonNull(base, "base"), List.of(), 1, base.hashCode());
    }

    /** The function type {@code this -> codomain}. */
    public SourceType to(SourceType codomain) {
        long total = Sizes.add(1, Sizes.add(size, codomain.size));
        return new SourceType(null, List.of(this, codomain), total, Sizes.mix(hash, codomain.hash));
    }

    /** The base type, if this is one. */
    public Option<BaseType> base() {
        return Option.of(base);
    }

    /** The type of the argument, if this is a function type. */
    public Option<SourceType> domain() {
        return isFunction() ? Option.some(parts.get(0)) : Option.none();
    }

    /** The type of the result, if this is a function type. */
    public Option<SourceType> codomain() {
        return isFunction() ? Option.some(parts.get(1)) : Option.none();
    }

    /** The number of atoms and arrows, as a tree; {@link Long#MAX_VALUE} if there are more. */
    public long size() {
        return size;
    }

    boolean isFunction() {
        return !parts.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceType that
                && TreeEquality.equal(this, that, SourceType::sameRoot, type -> type.parts);
    }

    private boolean sameRoot(SourceType that) {
        return hash == that.hash && size == that.size && Objects.equals(base, that.base);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return SourceWriter.describe(this);
    }
}
