package dev.fmc.machine.denotation;

import dev.fmc.core.Constant;
import dev.fmc.core.Location;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.denotation.Computation.Apply;
import dev.fmc.machine.denotation.Computation.Bottom;
import java.util.Set;

/** The semantic equations of the paper's section 3, for any monad: each gives ⟦M⟧ρ s from the denotations of M's parts. */
final class Equations {
    /** The depth of the least upper bound of the approximants. It is not counted down. */
    static final long UNBOUNDED = Long.MAX_VALUE;

    /** Covers the two small objects that an equation may leave allocated. */
    static final int COST = 20;

    /** The memory of a node in the tree of stacks, which counts only if another branch may keep the old one. */
    private static final int KEPT_NODE_COST = 10;

    final Budget budget;

    private final Set<Location> effects;
    private final int nodeCost;

    /** Pushes and pops on the {@code effects} are left to the monad, which may be {@code branching}. */
    Equations(Set<Location> effects, boolean branching, Budget budget) {
        this.effects = effects;
        this.nodeCost = branching ? KEPT_NODE_COST : 1;
        this.budget = budget;
    }

    Computation unfold(Apply at) {
        budget.spend(COST);
        budget.checkSize(at.stacks().size);
        if (at.term() instanceof Node.Push push) {
            return push(push, at);
        } else if (at.term() instanceof Node.Pop pop) {
            return pop(pop, at);
        } else if (at.term() instanceof Node.Const action) {
            return constant(action.constant(), action.rest(), at);
        } else if (at.term() instanceof Node.Action variable) {
            return call(variable, at);
        }
        // ⟦*⟧ρ = η
        return new Computation.Unit(at.stacks());
    }

    /** Accounts for a push or a pop on these stacks. */
    void charge(Stacks stacks, Location location) {
        budget.spend(nodeCost * stacks.pathTo(location));
    }

    /** ⟦[N]a.M⟧ρ s = ⟦M⟧ρ (s · a(⟦N⟧ρ)). */
    private Computation push(Node.Push push, Apply at) {
        Location location = push.location();
        StackTransformer value = StackTransformer.of(push.argument(), at.environment(), budget);
        if (effects.contains(location)) {
            return new Computation.Put(location, value, rest(push.rest(), at, at.stacks()));
        }
        charge(at.stacks(), location);
        return rest(push.rest(), at, at.stacks().push(location, value));
    }

    /** ⟦a&lt;x&gt;.M⟧ρ (s · a(d)) = ⟦M⟧ρ[x ← d] s, and ⊥ on an empty stack. */
    private Computation pop(Node.Pop pop, Apply at) {
        Location location = pop.location();
        if (effects.contains(location)) {
            return new Computation.Get(location, value -> body(pop, at, value, at.stacks()));
        }
        charge(at.stacks(), location);
        StackTransformer top = at.stacks().top(location);
        return top == null ? Bottom.STUCK : body(pop, at, top, at.stacks().pop(location));
    }

    /** ⟦x.M⟧ρ = ρ(x) . ⟦M⟧ρ, where ρ(x) is taken in the approximant before this one. */
    private static Computation call(Node.Action variable, Apply at) {
        StackTransformer value = at.environment().valueOf(variable);
        if (value == null) {
            return Bottom.STUCK;
        } else if (at.depth() == 0) {
            return Bottom.CUT_OFF;
        }
        Apply first = Apply.of(value, at.stacks(), at.depth() == UNBOUNDED ? UNBOUNDED : at.depth() - 1);
        // By the monad's right unit law, a call in last position needs no bind.
        return variable.rest() instanceof Node.Nil
                ? first
                : new Computation.Bind(first, StackTransformer.sequel(variable.rest(), at.environment()), at.depth());
    }

    /** ⟦c.M⟧ρ s = ⟦M⟧ρ (c s), and ⊥ where c is undefined. */
    private Computation constant(Constant constant, Node rest, Apply at) {
        Stacks result = Constants.apply(constant, at.stacks(), budget);
        return result == null ? Bottom.STUCK : rest(rest, at, result);
    }

    private static Apply rest(Node rest, Apply at, Stacks stacks) {
        return new Apply(rest, at.environment(), stacks, at.depth());
    }

    private static Apply body(Node.Pop pop, Apply at, StackTransformer value, Stacks stacks) {
        return new Apply(pop.rest(), at.environment().bind(value), stacks, at.depth());
    }
}
