package dev.fmc.types.solver;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** A type under construction. */
public abstract sealed class PartialType extends UnionNode<PartialType> {
    /** What it was read back as. */
    @Nullable
    Type result;

    private PartialType() {}

    /** Whether it is an arrow that was written out, rather than inferred. */
    public final boolean isGiven() {
        return this instanceof Function arrow && arrow.given != null;
    }

    /** What an unknown type may turn out to be, from the most to the least. */
    public enum Range {
        ANY,
        /** Anything, but it stands for several types that may differ if they are arrows. So that may lose solutions. */
        MERGED,
        BASE
    }

    /** A type that is not known. If it stays so, it is a fresh base type. */
    public static final class Unknown extends PartialType {
        public final Range range;
        /** What to run when it turns out to be a base type or an arrow. */
        List<Runnable> watchers = List.empty();

        /** While it is linked to a base type: the {@linkplain Solver#at demand} from which that came. */
        @Nullable
        Object fixedBy;

        public Unknown(Range range) {
            this.range = range;
        }
    }

    /** A base type. A solver has one shape for each. */
    public static final class Base extends PartialType {
        final BaseType type;

        Base(BaseType type) {
            this.type = type;
        }
    }

    /**
     * An arrow. It has spans only on the locations that some constraint has mentioned, so that its cost does not grow
     * with the locations of the whole term. Its listeners extend their constraints to each location that is added.
     */
    static final class Function extends PartialType {
        /** The type, if it was given. Then it gains no locations, and its spans are made at their first use. */
        final @Nullable Arrow given;

        final LocationMap<Span> spans = new LocationMap<>();
        List<Listener> listeners = List.empty();
        /** It is the type of some term, from which its spans will follow: it is better not guessed. */
        boolean derived;
        /** It leaves alone every location on which it has no span yet. */
        boolean confined;
        /** It is the type of a term that calls only rigid arrows, so nothing inside the term asks it for a frame. */
        boolean selfContained;
        /** It will never gain a frame, on any location, so a call of it leaves no constraint behind. */
        boolean rigid;
        /** The state of the last traversal that met it. */
        int visit;

        Function(@Nullable Arrow given) {
            this.given = given;
            this.confined = given != null;
            this.rigid = given != null;
        }
    }

    /** A constraint on an arrow that holds location by location. */
    interface Listener {
        void extendTo(Location location);
    }
}
