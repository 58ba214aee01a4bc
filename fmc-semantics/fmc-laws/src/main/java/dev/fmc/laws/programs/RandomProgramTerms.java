package dev.fmc.laws.programs;

import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.ActionLists;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.drafts.TermDraft;
import io.vavr.collection.Vector;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Draws open terms that are programs. They read {@code in} and {@code rnd}, write {@code out}, and have cells
 * elsewhere.
 */
public final class RandomProgramTerms {
    private static final int MOST_CELLS = 2;

    /** So many variables of the context have base types, and the others are functions. */
    private static final int VALUES = 4;

    /** Room for little else, which might be stuck too. */
    private static final int AROUND_A_FAILURE = 40;

    private RandomProgramTerms() {}

    /** Programs keep their values on the main location, in sequences. */
    public static boolean canWrite(SamplePalette palette) {
        return !palette.polyLambda()
                && palette.locations().contains(Location.MAIN)
                && !palette.baseTypes().isEmpty();
    }

    /**
     * A draft with its least type. It may be larger or deeper than the palette admits.
     *
     * @param failing whether it is a short one around a likely failure, if some operator is partial
     */
    public static Optional<TermDraft> draw(SamplePalette palette, Choices choices, boolean failing) {
        boolean isDense = choices.chance(50);
        ProgramPlan plan = new ProgramPlan(palette, choices, false, isDense);
        Type usual = palette.baseTypes().get(0);
        for (Location location : Vector.ofAll(palette.locations()).reverse()) {
            if (location.equals(Location.IN) || location.equals(Location.RND) || location.equals(Location.ND)) {
                plan.inputs.put(location, location.equals(Location.IN) ? usual : palette.baseType(choices));
            } else if (location.equals(Location.OUT)) {
                plan.outputs.put(location, usual);
            } else if (!location.isMain() && plan.cells.size() < MOST_CELLS && choices.chance(60)) {
                plan.cells.put(location, choices.chance(20) ? palette.baseType(choices) : usual);
            }
        }
        Map<String, Type> context = new LinkedHashMap<>();
        for (String name : palette.names()) {
            context.put(name, context.size() < VALUES ? palette.baseType(choices) : plan.functionType(2));
        }
        int most = palette.maxSize() * 5 / 6 + 1;
        plan.room = isDense ? most : Math.max(choices.below(most), choices.below(most));
        ProgramBlock program = new ProgramBlock(plan, context, plan.cells.keySet(), true, palette.maxDepth());
        if (choices.chance(15)) {
            // An input that is passed on: a redex for η.
            program.push(Location.MAIN, program.bind(Location.MAIN, plan.functionType(1)));
        } else {
            program.bindAll(plan.values(choices.below(3), 1));
        }
        Optional<Operator> partial = failing ? plan.operators.draw(operator -> !operator.isTotal()) : Optional.empty();
        if (partial.isPresent()) {
            plan.room = Math.min(plan.room, AROUND_A_FAILURE);
            new RandomFailures(program).among(partial.get());
        } else {
            new RandomStatements(program).some();
        }
        context.keySet().retainAll(ActionLists.freeVariables(program.actions));
        return new TermDraft(context, List.of(program.actions), List.of(), List.of()).annotated(false);
    }
}
