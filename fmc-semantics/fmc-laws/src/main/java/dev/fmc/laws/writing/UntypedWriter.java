package dev.fmc.laws.writing;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.Action.Call;
import dev.fmc.laws.drafts.Action.Pop;
import dev.fmc.laws.drafts.Action.Primitive;
import dev.fmc.laws.drafts.Action.Push;
import dev.fmc.laws.drafts.ActionLists;
import dev.fmc.laws.drafts.SamplePalette;
import java.util.ArrayList;
import java.util.List;

/** Draws terms without regard to types. They may get stuck or run for ever. */
public record UntypedWriter(SamplePalette palette, Choices choices, boolean open, boolean annotated) {
    /** A term of at most {@code room} actions, but for the last action that a poly-λ-term must have. */
    public List<Action> term(List<String> outer, int room, int depth) {
        List<Action> actions = new ArrayList<>();
        List<String> bound = new ArrayList<>(outer);
        boolean sequences = !palette.polyLambda();
        Location last = palette.location(choices);
        for (int left = sequences ? room : room - 1; left > 0; left--) {
            // Returning to the last location makes redexes.
            Location location = choices.chance(50) ? last : choices.pick(palette.locations());
            last = choices.chance(50) ? location : last;
            int calls = sequences && (open || !bound.isEmpty()) ? 5 : 0;
            int constants = sequences && !palette.baseTypes().isEmpty() ? 1 : 0;
            switch (choices.weighted(8, depth > 0 && left > 1 ? 10 : 0, calls, constants)) {
                case 0 -> actions.add(pop(location, bound));
                case 1 -> {
                    List<Action> argument = argument(bound, left - 1, depth - 1);
                    actions.add(new Push(location, argument));
                    left -= ActionLists.size(argument);
                }
                case 2 -> actions.add(variable(bound));
                default -> actions.add(constant());
            }
        }
        if (!sequences) {
            actions.add(atom(bound));
        }
        return actions;
    }

    private Action pop(Location location, List<String> bound) {
        String name = choices.pick(palette.names());
        bound.remove(name);
        bound.add(name);
        return new Pop(
                location, name, annotated && choices.chance(40) ? new RandomTypes(palette, choices).type(2) : null);
    }

    private List<Action> argument(List<String> bound, int room, int depth) {
        return choices.chance(55) ? List.of(atom(bound)) : term(bound, choices.below(room * 2 / 3 + 1), depth);
    }

    private Action atom(List<String> bound) {
        boolean hasVariable = open || !bound.isEmpty();
        return palette.baseTypes().isEmpty() || (hasVariable && choices.chance(70))
                ? variable(bound)
                : new Primitive(literal());
    }

    /** The latest binder is the likeliest. With none in scope the variable is free, and a closed sample is refused. */
    private Action variable(List<String> bound) {
        if (bound.isEmpty() || (open && choices.chance(25))) {
            return new Call(choices.pick(palette.names()));
        }
        return new Call(choices.chance(40) ? bound.get(bound.size() - 1) : choices.pick(bound));
    }

    private Action constant() {
        return new Primitive(
                palette.operators().isEmpty() || choices.chance(15) ? literal() : choices.pick(palette.operators()));
    }

    private Literal literal() {
        return palette.literal(palette.baseType(choices), choices);
    }
}
