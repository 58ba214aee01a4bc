package dev.fmc.types;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.types.errors.TypePhrases;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a typed term consumes and produces on each location: its type, less the frame that none of its actions reaches.
 * A call counts as reaching all the inputs of its variable's type. Immutable.
 *
 * <p>A script's declared locations are in no type, so for a definition they are listed apart.
 */
public final class EffectSummary {
    private final MemoryType consumed;
    private final MemoryType produced;
    private final SortedSet<Location> reads;
    private final SortedSet<Location> writes;

    /** A stack during a run: how far it has been dug into, and how many entries lie above that point. */
    private static final class Digging {
        int taken;
        int left;
    }

    private EffectSummary(
            MemoryType consumed, MemoryType produced, SortedSet<Location> reads, SortedSet<Location> writes) {
        this.consumed = consumed;
        this.produced = produced;
        this.reads = reads;
        this.writes = writes;
    }

    static EffectSummary of(Derivation root, SortedSet<Location> reads, SortedSet<Location> writes) {
        Map<Location, Digging> reaches = new HashMap<>();
        for (Derivation at = root; at instanceof Derivation.Action action; at = action.rest()) {
            Arrow effect = Judgements.trackedEffectOf(action);
            effect.inputs().stacks().forEach((location, entries) -> {
                Digging reach = reaches.computeIfAbsent(location, key -> new Digging());
                reach.taken += Math.max(0, entries.size() - reach.left);
                reach.left = Math.max(0, reach.left - entries.size());
            });
            effect.outputs().stacks().forEach((location, entries) -> {
                reaches.computeIfAbsent(location, key -> new Digging()).left += entries.size();
            });
        }
        Arrow type = root.goal.type() instanceof Arrow arrow ? arrow : Arrow.empty();
        MemoryType consumed = MemoryType.empty();
        MemoryType produced = MemoryType.empty();
        for (Map.Entry<Location, Digging> entry : reaches.entrySet()) {
            Location location = entry.getKey();
            consumed = consumed.pushAll(location, type.inputs().stack(location).takeRight(entry.getValue().taken));
            produced = produced.pushAll(location, type.outputs().stack(location).takeRight(entry.getValue().left));
        }
        return new EffectSummary(consumed, produced, reads, writes);
    }

    /** The entries that the term takes from the memory it starts on. */
    public MemoryType consumed() {
        return consumed;
    }

    /** The entries that it takes from one location, from the bottom to the top. */
    public Seq<Type> consumed(Location location) {
        return consumed.stack(location);
    }

    /** The entries that the term leaves in their place. */
    public MemoryType produced() {
        return produced;
    }

    /** The entries that it leaves on one location, from the bottom to the top. */
    public Seq<Type> produced(Location location) {
        return produced.stack(location);
    }

    /** The declared locations that a definition, or any that it reaches, pops from. Empty for a term. */
    public SortedSet<Location> reads() {
        return reads;
    }

    /** The declared locations that a definition, or any that it reaches, pushes to. Empty for a term. */
    public SortedSet<Location> writes() {
        return writes;
    }

    /** The locations on which something is consumed, produced, read or written. */
    public SortedSet<Location> locations() {
        return TreeSet.ofAll(consumed.locations())
                .addAll(produced.locations())
                .addAll(reads)
                .addAll(writes);
    }

    /** Whether nothing is consumed, produced, read or written outside the main location. */
    public boolean isPure() {
        return locations().forAll(Location::isMain);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EffectSummary that
                && consumed.equals(that.consumed)
                && produced.equals(that.produced)
                && reads.equals(that.reads)
                && writes.equals(that.writes);
    }

    @Override
    public int hashCode() {
        return 31 * consumed.hashCode() + produced.hashCode();
    }

    /** Such as {@code c: consumes Z, produces Z; out: written}. A very long summary is cut short. */
    @Override
    public String toString() {
        SortedSet<Location> locations = locations();
        return locations.isEmpty() ? "no effects" : TypePhrases.list(locations, this::describe, "; ");
    }

    private String describe(Location location) {
        return Vector.of(
                        clause("consumes ", consumed(location)),
                        clause("produces ", produced(location)),
                        reads.contains(location) ? "read" : "",
                        writes.contains(location) ? "written" : "")
                .reject(String::isEmpty)
                .mkString(TypePhrases.location(location) + ": ", ", ", "");
    }

    private static String clause(String verb, Seq<Type> entries) {
        return entries.isEmpty() ? "" : verb + TypePhrases.entries(entries);
    }
}
