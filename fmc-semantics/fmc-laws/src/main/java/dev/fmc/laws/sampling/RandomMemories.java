package dev.fmc.laws.sampling;

import dev.fmc.core.Arrow;
import dev.fmc.core.Constant;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.dsl.MachineEquivalence;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.dsl.inputs.Ingredients;
import dev.fmc.dsl.inputs.Inhabitants;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.machine.Memory;
import io.vavr.Tuple2;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;

/** Memories to run terms and scripts on. Their entries are made as those of {@link MachineEquivalence} are. */
public final class RandomMemories {
    /** An input is mostly long enough for all the pops of a small script. */
    private static final int PLENTY = 24;

    private RandomMemories() {}

    /** The constants of a palette, and those of the terms that are to be run. */
    public static Ingredients ingredients(SamplePalette palette, ConstantSettings constants, List<Term> terms) {
        List<Constant> known = new ArrayList<>(palette.operators());
        palette.baseTypes().forEach(type -> known.addAll(palette.literalsOf(type)));
        return Budget.orThrow(Budget.run(Limits.defaults(), budget -> {
            List<Constant> own = Ingredients.constantsOf(terms, budget);
            Ingredients all = new Ingredients(known, own, palette.operators(), constants.inventsIntegers(), budget);
            constants.signature().carriers().forEach(carrier -> all.reserve(carrier.type()));
            return all;
        }));
    }

    /** The memories for the {@code main} of a checked script. */
    public static Arbitrary<Memory> of(Script checked, ConstantSettings constants) {
        if (!(checked.type("main").getOrNull() instanceof Arrow main)) {
            throw new IllegalArgumentException("the script has no main of arrow type");
        }
        return Sampler.of(
                "memory for the script",
                choices -> of(main.inputs(), checked, ingredients(checked, constants), choices, choices.below(4))
                        .toJavaOptional(),
                memory -> memory.toTerm().size());
    }

    /** The constants for scripts, and those of one. */
    public static Ingredients ingredients(Script script, ConstantSettings constants) {
        return ingredients(
                constants.scriptPalette(0),
                constants,
                script.names().flatMap(script::body).asJava());
    }

    /** None if a base type has no values. */
    public static Option<Memory> of(MemoryType type, Ingredients ingredients, Choices choices, int round) {
        try {
            return Option.some(Budget.orThrow(Budget.run(
                    Limits.defaults(), budget -> new Inhabitants(ingredients, choices, round, budget).memory(type))));
        } catch (Inhabitants.Uninhabited noValues) {
            return Option.none();
        }
    }

    /** With entries on each location that a script declares. Now and then one on {@code ?} is no integer. */
    public static Option<Memory> of(
            MemoryType tracked, Script script, Ingredients ingredients, Choices choices, int round) {
        MemoryType type = tracked;
        for (Tuple2<Location, Option<Type>> declared : script.declarations()) {
            boolean few = declared._1().equals(Location.OUT) || declared._2().exists(Arrow.class::isInstance);
            int depth = few || !choices.chance(85) ? choices.below(4) : PLENTY;
            boolean mixed = declared._2().isEmpty() && choices.chance(15);
            for (int i = 0; i < depth; i++) {
                type = type.push(declared._1(), declared._2().getOrElse(mixed && choices.chance(50) ? Type.B : Type.Z));
            }
        }
        return of(type, ingredients, choices, round);
    }
}
