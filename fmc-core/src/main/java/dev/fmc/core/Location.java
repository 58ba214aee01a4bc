package dev.fmc.core;

import dev.fmc.core.lexical.Names;
import org.jspecify.annotations.Nullable;

/** The name of a stack. Locations are ordered by name, with {@link #MAIN} last: the order in which outputs print. */
public final class Location implements Comparable<Location> {
    /** The main location, λ, on which operators act. */
    public static final Location MAIN = new Location("λ");
    /** The paper's input stream. */
    public static final Location IN = new Location("in");
    /** The paper's output stream. */
    public static final Location OUT = new Location("out");
    /** The paper's stream of random values. */
    public static final Location RND = new Location("rnd");
    /** The paper's stream of non-deterministic choices. */
    public static final Location ND = new Location("nd");

    private final String name;

    private Location(String name) {
        this.name = name;
    }

    /** The location with this name, which may be any non-empty text. {@code "λ"} is {@link #MAIN}. */
    public static Location of(String name) {
        return Names.require(name).equals(MAIN.name) ? MAIN : new Location(name);
    }

    /** The name, unquoted. */
    public String name() {
        return name;
    }

    /** Whether this is {@link #MAIN}. */
    @SuppressWarnings("ReferenceEquality") // There is one main location.
    public boolean isMain() {
        return this == MAIN;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A name may be long.
    public int compareTo(Location other) {
        if (this == other) {
            return 0;
        }
        return isMain() || other.isMain() ? Boolean.compare(isMain(), other.isMain()) : name.compareTo(other.name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Location that && name.equals(that.name));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return Names.spell(name);
    }
}
