package dev.fmc.laws.writing;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Stacks;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.drafts.TypeStacks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The number of actions that suffice to finish a term in the plain way: pop what is not wanted, push what is missing.
 * A writer that always keeps this much room cannot exceed its size.
 */
public record FinishingCosts(SamplePalette palette) {
    /** The plain way fails. There may be another, through calls of variables. */
    public static final int UNKNOWN = Integer.MAX_VALUE / 4;

    /** For a term of a type, given variables of some types, with pushes nested at most {@code depth} deep. */
    public int ofTerm(Type type, Collection<Type> variables, int depth) {
        if (depth < 0) {
            return UNKNOWN;
        }
        int atom = !palette.literalsOf(type).isEmpty() || variables.contains(type) ? 1 : UNKNOWN;
        return type instanceof Arrow arrow
                ? Math.min(
                        atom, ofFinish(TypeStacks.of(arrow.inputs()), TypeStacks.of(arrow.outputs()), variables, depth))
                : atom;
    }

    /** For turning one memory into another. A poly-λ-term must then end in a variable: one of type {@code (>)}. */
    public int ofFinish(Stacks<Type> memory, Stacks<Type> goal, Collection<Type> variables, int depth) {
        List<Type> popped = new ArrayList<>();
        for (Location location : TypeStacks.locations(memory)) {
            List<Type> stack = memory.entries(location);
            popped.addAll(stack.subList(kept(memory, goal, location), stack.size()));
        }
        int cost = popped.size();
        popped.addAll(variables);
        for (Location location : TypeStacks.locations(goal)) {
            List<Type> stack = goal.entries(location);
            for (Type missing : stack.subList(kept(memory, goal, location), stack.size())) {
                cost = Math.min(UNKNOWN, cost + 1 + ofTerm(missing, popped, depth - 1));
            }
        }
        if (palette.polyLambda()) {
            return popped.contains(Arrow.empty()) ? Math.min(UNKNOWN, cost + 1) : UNKNOWN;
        }
        return cost;
    }

    /** How many entries at the bottom of a stack are already as the goal wants them. */
    static int kept(Stacks<Type> memory, Stacks<Type> goal, Location location) {
        List<Type> stack = memory.entries(location);
        int kept = 0;
        for (Type wanted : goal.entries(location)) {
            if (kept == stack.size() || !stack.get(kept).equals(wanted)) {
                break;
            }
            kept++;
        }
        return kept;
    }
}
