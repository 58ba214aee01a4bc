package dev.fmc.laws.drafts;

import dev.fmc.core.Term;
import dev.fmc.laws.drafts.Action.Pop;
import dev.fmc.laws.drafts.Action.Push;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The paper's permutation equivalence: neighbouring actions on different locations change places. */
public final class Permutations {
    private Permutations() {}

    /** The first part of a draft after some swaps, in arguments too. The draft's number decides which. */
    public static Term shuffle(TermDraft draft) {
        return ActionLists.toTerm(
                shuffle(draft.parts().get(0), new Random(draft.numbers().get(0))));
    }

    private static List<Action> shuffle(List<Action> spine, Random random) {
        List<Action> result = new ArrayList<>(spine);
        result.replaceAll(action ->
                action instanceof Push push ? new Push(push.location(), shuffle(push.argument(), random)) : action);
        for (int i = 1; i < result.size(); i++) {
            if (commute(result.get(i - 1), result.get(i)) && random.nextInt(4) > 0) {
                Collections.swap(result, i - 1, i);
            }
        }
        return result;
    }

    private static boolean commute(Action first, Action second) {
        if (first instanceof Push push && second instanceof Push other) {
            return !push.location().equals(other.location());
        } else if (first instanceof Pop pop && second instanceof Pop other) {
            return !pop.location().equals(other.location()) && !pop.variable().equals(other.variable());
        } else if (first instanceof Pop pop && second instanceof Push push) {
            return !pop.location().equals(push.location())
                    && !ActionLists.freeVariables(push.argument()).contains(pop.variable());
        }
        return first instanceof Push && second instanceof Pop && commute(second, first);
    }
}
