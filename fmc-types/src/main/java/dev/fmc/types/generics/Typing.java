package dev.fmc.types.generics;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One way to type a definition. It stays one when types are put for its variables: the base types that are fresh. */
final class Typing {
    /**
     * A use of a generic, at an instance of one of its typings.
     *
     * @param typing null for whatever turns out to be the least
     */
    record Use(ScriptMember callee, Type type, @Nullable Typing typing) {}

    final ScriptMember member;
    final Type type;
    /** The variables that may stand only for base types. */
    Set<BaseType> baseOnly = Set.of();

    /** Both in the order of the text. */
    List<Type> annotations = List.of();

    final List<Use> uses = new ArrayList<>(2);

    private final boolean ground;
    private final boolean firstOrder;

    Typing(ScriptMember member, Type type, ScriptOutline outline) {
        this.member = member;
        this.type = type;
        this.firstOrder = !(type instanceof Arrow arrow)
                || (arrow.inputs().entries().forAll(BaseType.class::isInstance)
                        && arrow.outputs().entries().forAll(BaseType.class::isInstance));
        this.ground = TypeVariables.isGround(type, outline::writes);
    }

    /** Whether the two have the same instances. */
    boolean isLike(Typing other) {
        return type.equals(other.type) && (ground || baseOnly.equals(other.baseOnly));
    }

    /** Whether its type has no variable. */
    boolean isGround() {
        return ground;
    }

    /** Whether its type has no arrow inside. */
    boolean isFirstOrder() {
        return firstOrder;
    }
}
