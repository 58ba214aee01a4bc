package dev.fmc.core;

import dev.fmc.core.lexical.Names;
import dev.fmc.core.syntax.Notation;
import org.jspecify.annotations.Nullable;

/** A type without structure, known by its name. */
public final class BaseType implements Type {
    private final String name;

    private BaseType(String name) {
        this.name = name;
    }

    /** The base type with this name, which may be any non-empty text. */
    public static BaseType of(String name) {
        return new BaseType(Names.require(name));
    }

    /** The name, unquoted. */
    public String name() {
        return name;
    }

    @Override
    public long size() {
        return 1;
    }

    @Override
    public <R> R fold(TypeFold<R> fold) {
        return fold.base(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BaseType that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return Notation.ASCII.baseType(this);
    }
}
