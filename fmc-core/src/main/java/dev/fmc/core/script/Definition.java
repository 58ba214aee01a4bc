package dev.fmc.core.script;

import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.nameless.Walk;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * {@code def name : signature = body}.
 *
 * @param signature null for a generic definition
 * @param body of reach 0; its free variables name definitions
 * @param origin where the definition was written, which plays no part in equality
 */
public record Definition(String name, @Nullable Type signature, Node body, Origin origin) {
    /** A definition made in code. Its actions keep the positions that they have, and learn where they are. */
    public static Definition of(String name, @Nullable Type signature, Node body, Budget budget) {
        Origin unplaced = new Origin(name, false, 0, 0);
        Origin first = body instanceof Node.Action action ? action.origin() : null;
        return new Definition(name, signature, body, first == null ? unplaced : first)
                .relabel(
                        name,
                        origin -> origin == null ? unplaced : origin.in(name, false),
                        UnaryOperator.identity(),
                        budget);
    }

    /** This definition with another name, other origins, and other names for what it calls. */
    Definition relabel(
            String newName, Function<@Nullable Origin, Origin> origins, UnaryOperator<String> callees, Budget budget) {
        budget.checkSize(body.size());
        Assembler out = new Assembler(budget);
        for (Walk walk = new Walk(body); walk.next(); ) {
            out.at(walk.node() instanceof Node.Action action ? origins.apply(action.origin()) : null);
            if (walk.node() instanceof Node.Free free) {
                out.free(callees.apply(free.name()));
            } else {
                out.copy(walk);
            }
        }
        return new Definition(newName, signature, out.finish(), origins.apply(origin));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Definition that
                && name.equals(that.name)
                && Objects.equals(signature, that.signature)
                && body.equals(that.body);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, signature, body);
    }
}
