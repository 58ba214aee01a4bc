package dev.fmc.machine.denotation;

import dev.fmc.core.Location;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.denotation.Computation.Apply;
import dev.fmc.machine.denotation.Computation.Bottom;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One summand of a computation: what is left to do after one sequence of choices. Between two choices it runs in the
 * state monad, St → (St × X)⊥.
 */
final class Branch {
    /** Steps taken before other branches get their turn, so that one that diverges starves none. */
    private static final int TURN = 4096;

    final Computation current;
    final @Nullable Continuation continuation;
    /** The monad's state: its own locations, and what was pushed back in front of a choice. */
    final DomainStacks state;
    /** How many more choices the approximant allows. */
    final long draws;

    Branch(Computation current, @Nullable Continuation continuation, DomainStacks state, long draws) {
        this.current = current;
        this.continuation = continuation;
        this.state = state;
        this.draws = draws;
    }

    /** The location of the choice that this branch waits for, if any. */
    @Nullable
    Location choice(Set<Location> choices) {
        return choiceAt(current, state, choices);
    }

    /** The branch after its choice has given this value. */
    Branch choose(StackTransformer value, SemanticEquations equations) {
        Computation.Get get = (Computation.Get) equations.unfold((Apply) current);
        return new Branch(
                get.next().apply(value), continuation, state, draws == SemanticEquations.UNBOUNDED ? draws : draws - 1);
    }

    /** The branch at its end, which is a unit or ⊥; else at an {@link Apply}, for a choice or for its next turn. */
    Branch advance(SemanticEquations equations, Set<Location> choices) {
        Unfolding at = new Unfolding(current, continuation, equations);
        DomainStacks store = state;
        for (int turn = TURN; ; turn--) {
            if (choiceAt(at.first, store, choices) != null) {
                return new Branch(draws == 0 ? Bottom.CUT_OFF : at.first, at.after, store, draws);
            } else if (at.first instanceof Computation.Put put) {
                equations.charge(store, put.location());
                store = store.push(put.location(), put.value());
                equations.budget.checkSize(store.size);
                at.first = put.next();
            } else if (at.first instanceof Computation.Get get) {
                equations.charge(store, get.location());
                StackTransformer top = store.top(get.location());
                store = top == null ? store : store.pop(get.location());
                at.first = top == null ? Bottom.STUCK : get.next().apply(top);
            } else if ((turn <= 0 && at.first instanceof Apply) || !at.step()) {
                return new Branch(at.first, at.after, store, draws);
            }
        }
    }

    /** A hash of a branch that has not ended, on which those that are {@link BranchComparison alike} agree. */
    int hash() {
        Apply at = (Apply) current;
        int hash = Sizes.mix(at.environment().hash(at.term()), at.stacks().hash);
        hash = Sizes.mix(Sizes.mix(hash, Continuation.hash(continuation)), state.hash);
        return Sizes.mix(Sizes.mix(hash, Long.hashCode(at.depth())), Long.hashCode(draws));
    }

    private static @Nullable Location choiceAt(Computation at, DomainStacks state, Set<Location> choices) {
        return at instanceof Apply apply
                        && apply.term() instanceof Node.Pop pop
                        && choices.contains(pop.location())
                        && state.at(pop.location()) == null
                ? pop.location()
                : null;
    }
}
