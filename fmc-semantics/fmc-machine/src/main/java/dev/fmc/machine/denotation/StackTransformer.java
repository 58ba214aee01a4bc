package dev.fmc.machine.denotation;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import io.vavr.collection.Map;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/**
 * An element of the paper's domain D: the denotation ⟦M⟧ρ of a term in an environment, a function from stacks to a
 * computation of stacks. It belongs to no one monad; a {@link Denotation} applies it. Immutable.
 *
 * <p>Equality of functions is undecidable, so {@code equals} is identity.
 */
public final class StackTransformer {
    private static final StackTransformer IDENTITY = constant(Node.nil());
    /** The term {@code x.y}, with {@code y} the inner binder. */
    private static final Node COMPOSITION = new Node.Bound(1, new Node.Bound(0, Node.nil()));

    final Node term;
    final Environment environment;
    /** Nil or a lone literal, if this is the denotation of that; so {@code i.3} is an operand when ρ(i) is η. */
    final @Nullable Node atom;

    final int hash;

    private StackTransformer(Node term, Environment environment, @Nullable Node atom) {
        this.term = term;
        this.environment = term.reach() > 0 || term.hasFree() ? environment : Environment.EMPTY;
        this.atom = atom;
        this.hash = atom == null ? environment.hash(term) : atom.hashCode();
    }

    /** η, the unit of {@link #then}: the denotation of {@code *}. */
    public static StackTransformer identity() {
        return IDENTITY;
    }

    /** ⟦term⟧ in the empty environment, in which a free variable denotes ⊥. */
    public static StackTransformer of(Term term) {
        return constant(Node.of(term));
    }

    /** ⟦term⟧ρ, where the environment gives the free variables their values. One that it omits denotes ⊥. */
    public static StackTransformer of(Term term, Map<String, StackTransformer> environment) {
        HashMap<String, StackTransformer> free = new HashMap<>();
        environment.forEach((name, value) -> free.put(name, requireNonNull(value, "a variable's value")));
        return of(Node.of(term), Environment.of(free), Budget.uninterruptible(Limits.none()));
    }

    /** Kleisli composition: this transformer, then {@code next} on each of its results. Each counts as a call. */
    public StackTransformer then(StackTransformer next) {
        Environment both = Environment.EMPTY.bind(this).bind(requireNonNull(next, "next"));
        return of(COMPOSITION, both, Budget.uninterruptible(Limits.none()));
    }

    /** The denotation of a node of reach 0 in the empty environment. */
    static StackTransformer constant(Node term) {
        return new StackTransformer(
                term, Environment.EMPTY, term.size() == 0 || term.asLiteral() != null ? term : null);
    }

    /** ⟦term⟧ρ as a value to be pushed. By the paper's equation ⟦x.*⟧ρ = ρ(x), a variable is not wrapped. */
    static StackTransformer of(Node term, Environment environment, Budget budget) {
        StackTransformer value = term.size() == 1 ? environment.valueOf(term) : null;
        return value != null ? value : new StackTransformer(term, environment, atomOf(term, environment, budget));
    }

    /** ⟦term⟧ρ as the second half of a composition, which is never an operand. */
    static StackTransformer sequel(Node term, Environment environment) {
        return new StackTransformer(term, environment, null);
    }

    @Nullable
    Literal literal() {
        return atom == null ? null : atom.asLiteral();
    }

    private static @Nullable Node atomOf(Node term, Environment environment, Budget budget) {
        Node atom = Node.nil();
        for (Node at = term; at instanceof Node.Action action; at = action.rest()) {
            budget.spend(1);
            Node part = atomOfAction(action, environment);
            if (part == null || part.size() + atom.size() > 1) {
                return null;
            }
            atom = part.size() == 0 ? atom : part;
        }
        return atom;
    }

    private static @Nullable Node atomOfAction(Node.Action action, Environment environment) {
        if (action instanceof Node.Const constant && constant.constant() instanceof Literal) {
            return action.size() == 1 ? action : action.withRest(Node.nil());
        }
        StackTransformer value = environment.valueOf(action);
        return value == null ? null : value.atom;
    }

    /** The term in semantic brackets, with the values of its variables substituted; or the limit that this reached. */
    @Override
    public String toString() {
        return "⟦" + Reifier.describe(this) + "⟧";
    }
}
