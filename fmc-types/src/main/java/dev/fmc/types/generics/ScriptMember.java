package dev.fmc.types.generics;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Literal;
import dev.fmc.core.Type;
import dev.fmc.core.script.Definition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A definition of the script, or one of the prelude that it uses, with what is known of it so far. */
final class ScriptMember {
    final Definition definition;
    final boolean own;
    final int index;
    /** The generics that its body names, as often as it does. */
    final List<ScriptMember> callees = new ArrayList<>(2);

    /** What it stands for, if it is a named constant. */
    @Nullable
    Literal literal;

    @Nullable
    RecursiveGroup group;

    /** At its signature, or else at its least type. */
    @Nullable
    Typing least;

    /** Whether each of its types is known to be an instance of the least, but for frames. */
    boolean principal;

    ScriptMember(Definition definition, boolean own, int index) {
        this.definition = definition;
        this.own = own;
        this.index = index;
    }

    String name() {
        return definition.name();
    }

    /** Null if it is generic. */
    @Nullable
    Type onlyType() {
        return definition.signature() != null ? definition.signature() : literal == null ? null : literal.type();
    }

    RecursiveGroup group() {
        return requireNonNull(group);
    }

    Typing least() {
        return requireNonNull(least);
    }

    /** Whether its least type can stand for it at any use and lose no solution. */
    boolean isSummedUp() {
        return principal && least().isGround();
    }
}
