package dev.fmc.machine.denotation;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.machine.Memory;
import dev.fmc.machine.code.PreparedScript;
import org.jspecify.annotations.Nullable;

/**
 * The denotational semantics in one monad, or one of its finite approximants. Immutable.
 *
 * <p>With no depth set, it works out the least upper bound of the approximants as far as its limits allow. No
 * outcome loses weight when a limit is raised, or when a depth is raised and no limit is reached. A pop from an empty
 * stack denotes ⊥, so a term denotes a result exactly when the machine halts.
 *
 * <p>An exception in a host's operator reaches the caller.
 *
 * @param <W> the weight of an outcome
 */
public final class Denotation<W> {
    private final EffectMonad<W> monad;
    private final long callDepth;
    private final long drawDepth;
    private final Limits limits;

    private Denotation(EffectMonad<W> monad, long callDepth, long drawDepth, Limits limits) {
        this.monad = monad;
        this.callDepth = callDepth;
        this.drawDepth = drawDepth;
        this.limits = limits;
    }

    /** The semantics in this monad, with no bound on depth, within the default limits. */
    public static <W> Denotation<W> of(EffectMonad<W> monad) {
        return new Denotation<>(
                requireNonNull(monad, "monad"),
                SemanticEquations.UNBOUNDED,
                SemanticEquations.UNBOUNDED,
                Limits.defaults());
    }

    /**
     * The approximant in which calls of variables nest at most this deep, tail calls included; a deeper call is ⊥.
     * Each such approximant is finite.
     */
    public Denotation<W> withCallDepth(long calls) {
        return new Denotation<>(monad, requireDepth(calls), drawDepth, limits);
    }

    /** The approximant in which at most this many choices follow one another; a further choice is ⊥. */
    public Denotation<W> withDrawDepth(long draws) {
        return new Denotation<>(monad, callDepth, requireDepth(draws), limits);
    }

    /** Sets the limits of each application. At a limit, the outcomes found so far are kept and the rest is cut off. */
    public Denotation<W> within(Limits newLimits) {
        return new Denotation<>(monad, callDepth, drawDepth, requireNonNull(newLimits, "limits"));
    }

    /** What the term denotes on the empty memory. */
    public Outcomes<W> apply(Term term) {
        return apply(term, Memory.empty());
    }

    /** What the term denotes on a memory. A free variable denotes ⊥. */
    public Outcomes<W> apply(Term term, Memory memory) {
        return apply(StackTransformer.of(term), PreparedScript.of(term), memory);
    }

    /** The transformer's value on the denotation of a memory. */
    public Outcomes<W> apply(StackTransformer transformer, Memory memory) {
        return apply(requireNonNull(transformer, "transformer"), null, memory);
    }

    private Outcomes<W> apply(StackTransformer transformer, @Nullable PreparedScript script, Memory memory) {
        requireNonNull(memory, "memory");
        return new BranchSum<>(monad, script, new Budget(limits)).run(transformer, memory, callDepth, drawDepth);
    }

    @Override
    public String toString() {
        return "the denotation in " + monad
                + (callDepth == SemanticEquations.UNBOUNDED ? "" : ", to call depth " + callDepth)
                + (drawDepth == SemanticEquations.UNBOUNDED ? "" : ", to draw depth " + drawDepth);
    }

    private static long requireDepth(long depth) {
        if (depth < 0) {
            throw new IllegalArgumentException("a depth cannot be negative: " + depth);
        }
        return depth;
    }
}
