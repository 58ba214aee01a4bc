package dev.fmc.laws.sampling;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.dsl.choices.Choices;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** The closed terms and memories that a law feeds to a sample. They follow from a seed, and do not shrink. */
public final class Inputs {
    private static final int SPARE_PER_ENTRY = 12;

    private final Palette palette;
    private final Random random;

    /** Inputs with the constants of a palette. Its size, depth and fragment bind samples only. */
    public Inputs(Palette palette, long seed) {
        this.palette = palette;
        // The first values from neighbouring seeds are alike, so they are stirred.
        this.random = new Random(new Random(seed).nextLong());
    }

    /** The pushes that build a memory of this type; none if no such memory is found. */
    public Optional<Term> memory(MemoryType type) {
        if (!Types.isShallow(Arrow.of(MemoryType.empty(), type))) {
            return Optional.empty();
        }
        int room = 2 * (int) type.size()
                + SPARE_PER_ENTRY * Math.min(type.entries().size(), 3);
        Palette roomy = unbounded(room);
        // Without the plain way, as for a base type that has no literal, a search is slow and seldom succeeds.
        if (new Costs(roomy).ofFinish(new Stacks<>(), Stacks.of(type), List.of(), roomy.maxDepth()) == Costs.UNKNOWN) {
            return Optional.empty();
        }
        return new Drafts(roomy).pushes(type, Choices.from(random)).map(spine -> Actions.toTerm(spine.actions()));
    }

    /** The pushes that build a memory with so many entries of any types on each location. */
    public Term memory(Iterable<Location> locations, int height) {
        Choices choices = Choices.from(random);
        Types types = new Types(unbounded(0), choices);
        MemoryType type = MemoryType.empty();
        for (Location location : locations) {
            for (int i = 0; i < height; i++) {
                // An untyped term is apt to call what it pops, and a function without inputs always runs.
                type = type.push(
                        location,
                        choices.chance(60) ? Arrow.of(MemoryType.empty(), types.memory(1, 0)) : types.type(1));
            }
        }
        return memory(type).orElse(Term.nil());
    }

    private Palette unbounded(int room) {
        return new Palette(
                room,
                Palette.DEEPEST + 1,
                palette.locations(),
                false,
                palette.baseTypes(),
                palette.literals(),
                palette.operators(),
                Palette.NAMES);
    }
}
