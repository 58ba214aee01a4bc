package dev.fmc.ccc.readback;

import dev.fmc.core.Signature;
import dev.fmc.core.lexical.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives every binder of a term a name of its own, so that a subterm can be moved without capture. */
final class FreshNames {
    private final Set<String> taken = new HashSet<>(Set.of("_"));
    private final Map<String, Integer> counters = new HashMap<>();

    /** This very name if it is new, else its stem with a number. */
    String keep(String name) {
        return taken.add(name) ? name : numbered(name);
    }

    /** As {@link #keep}, but never a keyword or a standard constant. */
    String suggest(String name) {
        boolean reserved = name.equals("let")
                || name.equals("in")
                || Signature.standard().constant(name).isDefined();
        return reserved ? numbered(name) : keep(name);
    }

    private String numbered(String name) {
        String stem = Names.stem(name);
        String candidate;
        do {
            candidate = stem + counters.merge(stem, 1, Integer::sum);
        } while (!taken.add(candidate));
        return candidate;
    }
}
