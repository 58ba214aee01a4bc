package dev.fmc.types.inference;

import dev.fmc.core.Location;
import dev.fmc.core.Position;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Declaration;
import dev.fmc.types.errors.ActionPaths;
import dev.fmc.types.errors.Place;
import dev.fmc.types.solver.PartialType;
import dev.fmc.types.solver.SequenceStacks;
import dev.fmc.types.solver.SolutionReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One copy of a body among the constraints: the term that is checked, or a generic definition at one of its uses. A
 * subclass says what the names in it mean.
 */
public abstract class BodyCopy {
    /** The type of a call of a generic, or else the body from which that will follow. */
    public record Callee(
            @Nullable PartialType type, @Nullable BodyCopy body) {}

    static final int MANY = 32;

    final Node term;
    /** In the order of the text. */
    final List<Binder> binders = new ArrayList<>();

    /** Known from the start if it is given or the body calls itself, and otherwise once the body has ended. */
    protected @Nullable PartialType type;

    /** How many actions come before the current one. */
    int action;
    /** The body that uses this one, the action that does so, and the stacks there. */
    @Nullable
    BodyCopy user;

    int use;

    protected @Nullable SequenceStacks callerStacks;

    /** How many entries the main stack was known to hold at the use, up to {@link #MANY}. */
    int given;

    protected BodyCopy(Node term) {
        this.term = term;
    }

    /** The one type of a free variable; null if it is generic or has none. */
    protected abstract @Nullable Type typeOf(String name);

    /** An instance for the call that is the current action; null if the name is not that of a generic. */
    protected abstract @Nullable Callee instance(String name, Constraints constraints);

    protected abstract @Nullable Declaration declaration(Location location);

    protected abstract Place place(Position position);

    /** Null unless this is the body of a definition. */
    protected abstract @Nullable String definition();

    protected abstract boolean isOfPrelude(String name);

    /** Whether the user wrote this body. */
    final boolean isOwn() {
        String name = definition();
        return name == null || !isOfPrelude(name);
    }

    final Place place(int ofAction) {
        return place(ActionPaths.ofAction(term, ofAction));
    }

    /** The types of the binders, in the order of the text. */
    public final List<Type> annotations(SolutionReader reader) {
        List<Type> annotations = new ArrayList<>(binders.size());
        binders.forEach(binder -> annotations.add(reader.type(binder.type)));
        return annotations;
    }
}
