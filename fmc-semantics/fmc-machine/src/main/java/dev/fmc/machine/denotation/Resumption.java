package dev.fmc.machine.denotation;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.machine.Memory;
import dev.fmc.machine.denotation.Computation.Apply;
import io.vavr.control.Either;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A denotation in the free monad on the pushes and pops of some locations: a result, ⊥, or the first such effect with
 * what follows it. Folding it with the operations of any other monad gives the denotation in that monad.
 *
 * <p>Immutable, so an effect may be resumed any number of times. The limits apply afresh from each effect to the next;
 * how many effects to follow is the caller's decision.
 */
public abstract sealed class Resumption {
    private Resumption() {}

    /** ⟦term⟧ on the empty memory, within the default limits, with these locations as its effects. */
    public static Either<LimitExceeded, Resumption> of(Term term, Location... effects) {
        return of(StackTransformer.of(term), Memory.empty(), List.of(effects), Limits.defaults());
    }

    /**
     * A transformer on a memory. What the memory holds at the location of an effect is left as it is.
     *
     * @throws IllegalArgumentException if the main location is among the effects
     */
    public static Either<LimitExceeded, Resumption> of(
            StackTransformer transformer, Memory memory, Iterable<Location> effects, Limits limits) {
        requireNonNull(transformer, "transformer");
        requireNonNull(memory, "memory");
        Set<Location> locations = new HashSet<>();
        effects.forEach(location -> locations.add(EffectMonad.requireEffect(location)));
        return Budget.run(limits, budget -> {
            Rest all = new Rest(null, locations, limits);
            DomainStacks stacks = Memories.denote(memory, location -> true, all.equations(budget));
            return all.unfold(Apply.of(transformer, stacks, SemanticEquations.UNBOUNDED), budget);
        });
    }

    /** The monad's unit: the term halts. */
    public static final class Result extends Resumption {
        private final Memory memory;

        private Result(Memory memory) {
            this.memory = memory;
        }

        /** The final memory. */
        public Memory memory() {
            return memory;
        }

        @Override
        public String toString() {
            return "result " + memory;
        }
    }

    /** ⊥, because the machine would be stuck. Divergence ends at a limit instead. */
    public static final class Undefined extends Resumption {
        private Undefined() {}

        @Override
        public String toString() {
            return "⊥";
        }
    }

    /** A push on the location of an effect. */
    public static final class Push extends Resumption {
        private final Computation.Put put;
        private final Term value;
        private final Rest rest;

        private Push(Computation.Put put, Term value, Rest rest) {
            this.put = put;
            this.value = value;
            this.rest = rest;
        }

        /** The location. */
        public Location location() {
            return put.location();
        }

        /** The term that is pushed, with the values of its variables substituted. */
        public Term value() {
            return value;
        }

        /** What follows the push. */
        public Either<LimitExceeded, Resumption> resume() {
            return rest.resume(put.next());
        }

        @Override
        public String toString() {
            return "push of " + value + " on " + location();
        }
    }

    /** A pop from the location of an effect. */
    public static final class Pop extends Resumption {
        private final Computation.Get get;
        private final Rest rest;

        private Pop(Computation.Get get, Rest rest) {
            this.get = get;
            this.rest = rest;
        }

        /** The location. */
        public Location location() {
            return get.location();
        }

        /** What follows if the pop gives this term. */
        public Either<LimitExceeded, Resumption> resume(Term value) {
            return rest.resume(get.next().apply(StackTransformer.of(value)));
        }

        @Override
        public String toString() {
            return "pop from " + location();
        }
    }

    /** What an effect needs to go on. */
    private record Rest(@Nullable Continuation after, Set<Location> effects, Limits limits) {
        Either<LimitExceeded, Resumption> resume(Apply next) {
            return Budget.run(limits, budget -> unfold(next, budget));
        }

        SemanticEquations equations(Budget budget) {
            return new SemanticEquations(null, effects, false, budget);
        }

        Resumption unfold(Apply next, Budget budget) {
            Unfolding unfolding = new Unfolding(next, after, equations(budget));
            while (unfolding.step()) {
                // The budget ends a computation that diverges.
            }
            Rest rest = new Rest(unfolding.after, effects, limits);
            Reifier reifier = new Reifier(budget);
            if (unfolding.first instanceof Computation.Put put) {
                return new Push(put, reifier.termOf(put.value()).toTerm(), rest);
            } else if (unfolding.first instanceof Computation.Get get) {
                return new Pop(get, rest);
            } else if (unfolding.first instanceof Computation.Unit unit) {
                return new Result(Memories.readBack(unit.stacks(), DomainStacks.EMPTY, reifier, budget)
                        .memory());
            } else if (unfolding.first == Computation.Bottom.STUCK) {
                return new Undefined();
            }
            throw new AssertionError("no resumption for " + unfolding.first.getClass());
        }
    }
}
