package dev.fmc.laws.judging;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.dsl.inputs.Ingredients;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.sampling.RandomMemories;
import dev.fmc.laws.writing.RandomTypes;
import dev.fmc.machine.Memory;
import io.vavr.control.Option;
import java.util.Random;

/** The closed terms and memories that a law feeds to a sample. They follow from a seed, and do not shrink. */
public final class Inputs {
    private final SamplePalette palette;
    private final Ingredients ingredients;
    private final Random random;
    private int round;

    Inputs(SamplePalette palette, Ingredients ingredients, long seed) {
        this.palette = palette;
        this.ingredients = ingredients;
        this.random = Choices.random(seed);
    }

    /** A memory of this type; none if a base type has no values. */
    public Option<Memory> memory(MemoryType type) {
        return RandomMemories.of(type, ingredients, Choices.from(random), round++);
    }

    /** A memory with so many entries of any types on each location. */
    Memory memory(Iterable<Location> locations, int height) {
        Choices choices = Choices.from(random);
        RandomTypes types = new RandomTypes(palette.sequencing(), choices);
        MemoryType type = MemoryType.empty();
        for (Location location : locations) {
            for (int i = 0; i < height; i++) {
                // An untyped term is apt to call what it pops, and a function without inputs always runs.
                type = type.push(
                        location,
                        choices.chance(60) ? Arrow.of(MemoryType.empty(), types.memory(1, 0)) : types.type(1));
            }
        }
        return memory(type).getOrElse(Memory.empty());
    }

    /** A memory on which a script can run a term with these inputs. */
    Option<Memory> memory(MemoryType type, Script script) {
        return RandomMemories.of(type, script, ingredients, Choices.from(random), round++);
    }
}
