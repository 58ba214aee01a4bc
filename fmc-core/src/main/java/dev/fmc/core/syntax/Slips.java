package dev.fmc.core.syntax;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Scope;

/** What a parser tells of a text that may be legal but not meant. Only a {@link SlipCollector} listens. */
public interface Slips {
    Slips IGNORED = new Slips() {};

    /** A slip that the parser sees by itself, if the condition holds. */
    default void note(boolean slip, int offset, String advice) {}

    default void popped(Location location, String variable, int level) {}

    default void used(int level) {}

    /** A free variable without backquotes. */
    default void free(String name, int offset, Scope<String> scope) {}

    /** A location without backquotes, directly after the bracket of a push. */
    default void pushedTo(Location location, int offset, Scope<String> scope) {}
}
