package dev.fmc.ccc.readback;

import dev.fmc.ccc.symbolic.TypeShape.Side;
import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A term that finds these entries on top of its memory. The pops that it starts with are the user's names for them. */
record NameHints(Node term, Side side) {
    /** The hints in a term; null if it has none. */
    static @Nullable NameHints in(Node term, Side side) {
        return term instanceof Node.Pop ? new NameHints(term, side) : null;
    }

    /** Names for entries without hints: {@code x}, or {@code f} for a function. */
    static String[] defaults(Side side) {
        String[] names = new String[side.width()];
        Arrays.setAll(names, i -> side.factors().get(i).isArrow() ? "f" : "x");
        return names;
    }

    /** A name for each entry: the user's if it is popped at once, else the default. */
    String[] names() {
        String[] names = defaults(side);
        List<Location> locations = side.locations();
        Map<Location, Integer> tops = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            tops.put(locations.get(i), i);
        }
        for (Node node = term; node instanceof Node.Pop pop; node = pop.rest()) {
            int top = tops.getOrDefault(pop.location(), -1);
            if (top < 0 || !locations.get(top).equals(pop.location())) {
                break;
            } else if (!pop.name().equals("_")) {
                names[top] = pop.name();
            }
            tops.put(pop.location(), top - 1);
        }
        return names;
    }
}
