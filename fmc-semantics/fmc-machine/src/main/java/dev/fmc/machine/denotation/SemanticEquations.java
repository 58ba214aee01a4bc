package dev.fmc.machine.denotation;

import static dev.fmc.core.Location.MAIN;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.code.PreparedScript;
import dev.fmc.machine.code.Routine;
import dev.fmc.machine.denotation.Computation.Apply;
import dev.fmc.machine.denotation.Computation.Bottom;
import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The semantic equations of the paper's section 3, for any monad: each gives ⟦M⟧ρ s from the denotations of M's parts.
 */
final class SemanticEquations {
    /** The depth of the least upper bound of the approximants. It is not counted down. */
    static final long UNBOUNDED = Long.MAX_VALUE;

    /** Covers the two small objects that an equation may leave allocated. */
    static final int COST = 20;

    /** The memory of a node in the tree of stacks, which counts only if another branch may keep the old one. */
    private static final int KEPT_NODE_COST = 10;

    /** Covers a new literal, its denotation and its place on the stack. */
    private static final int RESULT_COST = 40;

    final Budget budget;

    private final @Nullable PreparedScript script;
    private final Set<Location> effects;
    private final int nodeCost;

    /** Pushes and pops on the {@code effects} are left to the monad, which may be {@code branching}. */
    SemanticEquations(@Nullable PreparedScript script, Set<Location> effects, boolean branching, Budget budget) {
        this.script = script;
        this.effects = effects;
        this.nodeCost = branching ? KEPT_NODE_COST : 1;
        this.budget = budget;
    }

    Computation unfold(Apply at) {
        budget.spend(COST);
        budget.checkSize(at.stacks().size);
        Node term = at.term();
        return switch (term.kind()) {
            // ⟦*⟧ρ = η
            case NIL -> new Computation.Unit(at.stacks());
            case PUSH -> push((Node.Push) term, at);
            case POP -> pop((Node.Pop) term, at);
            case BOUND, FREE -> call((Node.Action) term, at);
            case OPERATOR -> constant(operate((Operator) ((Node.Const) term).constant(), at.stacks()), at);
            case IF -> constant(select(at.stacks()), at);
            case LITERAL -> Bottom.STUCK;
        };
    }

    /** The denotation of a term of reach 0 that comes from the memory or the monad. */
    StackTransformer denote(Node term) {
        return StackTransformer.constant(script == null ? term : script.withLiterals(term, budget));
    }

    /** Accounts for a push or a pop on these stacks. */
    void charge(DomainStacks stacks, Location location) {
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
    private Computation call(Node.Action variable, Apply at) {
        StackTransformer value = valueOf(variable, at.environment());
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

    /** In a script, ρ is the least solution of its definitions. */
    private @Nullable StackTransformer valueOf(Node variable, Environment environment) {
        Routine routine = script != null && variable instanceof Node.Free free ? script.routine(free.name()) : null;
        return routine == null ? environment.valueOf(variable) : StackTransformer.constant(routine.body());
    }

    /** ⟦c.M⟧ρ s = ⟦M⟧ρ (c s), and ⊥ where c s is undefined. */
    private static Computation constant(@Nullable DomainStacks result, Apply at) {
        return result == null ? Bottom.STUCK : rest(((Node.Const) at.term()).rest(), at, result);
    }

    private static @Nullable DomainStacks select(DomainStacks stacks) {
        DomainStack condition = stacks.main;
        DomainStack ifTrue = condition == null ? null : condition.below;
        if (condition == null || ifTrue == null || ifTrue.below == null) {
            return null;
        }
        Literal test = condition.top.literal();
        DomainStacks withIfFalse = stacks.pop(MAIN).pop(MAIN);
        if (Literal.TRUE.equals(test)) {
            return withIfFalse.pop(MAIN).push(MAIN, ifTrue.top);
        }
        return Literal.FALSE.equals(test) ? withIfFalse : null;
    }

    private @Nullable DomainStacks operate(Operator operator, DomainStacks stacks) {
        Literal[] operands = new Literal[operator.operands().size()];
        DomainStacks after = stacks;
        for (int i = 0; i < operands.length; i++) {
            Literal operand = after.main == null ? null : after.main.top.literal();
            if (operand == null) {
                return null;
            }
            operands[i] = operand;
            after = after.pop(MAIN);
        }
        Option<Seq<Literal>> results = Primitives.apply(operator, Array.of(operands), budget);
        for (Literal result : results.getOrElse(Array.empty())) {
            budget.spend(RESULT_COST);
            after = after.push(MAIN, StackTransformer.constant(new Node.Const(result, Node.nil())));
        }
        return results.isEmpty() ? null : after;
    }

    private static Apply rest(Node rest, Apply at, DomainStacks stacks) {
        return new Apply(rest, at.environment(), stacks, at.depth());
    }

    private static Apply body(Node.Pop pop, Apply at, StackTransformer value, DomainStacks stacks) {
        return new Apply(pop.rest(), at.environment().bind(value), stacks, at.depth());
    }
}
