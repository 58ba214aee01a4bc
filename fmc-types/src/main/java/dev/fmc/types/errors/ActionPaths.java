package dev.fmc.types.errors;

import dev.fmc.core.Position;
import dev.fmc.core.nameless.Node;

/** Paths are made only for errors; until then an action is known by how many come before it in the text. */
public final class ActionPaths {
    private ActionPaths() {}

    /** The position of the action after so many others, or of the final nil if there is none. */
    public static Position ofAction(Node term, long index) {
        Position position = Position.root();
        Node node = term;
        long left = index;
        while (left > 0 && node instanceof Node.Action action) {
            long own = action.size() - action.rest().size();
            if (left < own && action instanceof Node.Push push) {
                position = position.argument();
                node = push.argument();
                left--;
            } else {
                position = position.next();
                node = action.rest();
                left -= own;
            }
        }
        return position;
    }
}
