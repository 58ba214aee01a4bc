package dev.fmc.dsl;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Failure;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.lexical.Names;
import dev.fmc.dsl.equivalence.Witness;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@link MachineEquivalence} found out about two terms. Immutable. */
public sealed interface MachineVerdict {
    /** Whether this is {@link Equivalent}. */
    default boolean isEquivalent() {
        return this instanceof Equivalent;
    }

    /** Whether this is {@link Distinguished}. */
    default boolean isDistinguished() {
        return this instanceof Distinguished;
    }

    /** The verdict in words, which is also its {@code toString}. */
    String message();

    /**
     * The terms are equal in the theory, so no inputs on which their operators are defined tell them apart; or their
     * inputs are a few booleans, and all were tried.
     */
    final class Equivalent implements MachineVerdict {
        private final boolean total;

        /** How many inputs there are, if all were tried; 0 if the theory decided. */
        private final int inputs;

        Equivalent(boolean total, int inputs) {
            this.inputs = inputs;
            this.total = total;
        }

        /**
         * Whether the terms use total operators alone. If not, they agree where both halt, and no trial found one of
         * them stuck while the other halted.
         */
        public boolean isTotal() {
            return total;
        }

        @Override
        public String message() {
            if (inputs > 0) {
                return "equivalent, on " + (inputs == 1 ? "the only input" : "all " + inputs + " inputs");
            }
            return "equivalent, by the equational theory" + (total ? "" : ", where their operators are defined");
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Equivalent that && total == that.total && inputs == that.inputs;
        }

        @Override
        public int hashCode() {
            return Objects.hash(total, inputs);
        }

        @Override
        public String toString() {
            return message();
        }
    }

    /**
     * The terms are not equivalent. To see it, substitute the {@link #valuation} in each, run it on the {@link #inputs},
     * and follow the {@link #probes}. The last two runs leave different literals, or only one of them halts. A term
     * {@code M} of base type is run as {@code [M]}.
     */
    final class Distinguished implements MachineVerdict {
        private final Witness witness;

        Distinguished(Witness witness) {
            this.witness = witness;
        }

        /** A closed term for each free variable. */
        public SortedMap<String, Term> valuation() {
            return witness.valuation();
        }

        /** The memory on which both terms are run. */
        public Memory inputs() {
            return witness.inputs();
        }

        /** The outputs that are run in turn, each from the run before. Empty if the first runs already differ. */
        public Seq<Probe> probes() {
            return witness.probes();
        }

        /** The last run on the side of the first term. */
        public Run left() {
            return witness.left();
        }

        /** The last run on the side of the second term. */
        public Run right() {
            return witness.right();
        }

        @Override
        public String message() {
            return "distinguished on " + describe(inputs())
                    + lines(
                            valuation().toVector(),
                            entry -> "with " + Names.spell(entry._1()) + " = " + Abbreviation.of(entry._2()))
                    + lines(probes(), probe -> "then " + probe)
                    + "\n  left:  " + describe(left())
                    + "\n  right: " + describe(right());
        }

        private static <T> String lines(Seq<T> items, Function<T, String> line) {
            int shown = 10;
            return items.take(shown).map(item -> "\n  " + line.apply(item)).mkString()
                    + (items.size() > shown ? "\n  … and " + (items.size() - shown) + " more" : "");
        }

        private static String describe(Run run) {
            return run.result().fold(Failure::message, MachineVerdict::describe);
        }

        private static String describe(Memory memory) {
            return MachineVerdict.describe(memory);
        }

        private List<Object> parts() {
            return List.of(valuation(), inputs(), probes(), left().memory(), right().memory(), message());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Distinguished that && parts().equals(that.parts());
        }

        @Override
        public int hashCode() {
            return parts().hashCode();
        }

        @Override
        public String toString() {
            return message();
        }
    }

    /** No trial told the terms apart, and they were not shown equivalent. They may or may not be. */
    final class NotDistinguished implements MachineVerdict {
        private final int trials;
        private final Option<LimitExceeded> limit;

        NotDistinguished(int trials, Option<LimitExceeded> limit) {
            this.trials = trials;
            this.limit = limit;
        }

        /**
         * The trials that were completed. They are fewer than was asked at a limit, and where inputs could not be made,
         * for want of a literal of some type, or were themselves stuck.
         */
        public int trials() {
            return trials;
        }

        /** The limit that ended the trials, if one did. */
        public Option<LimitExceeded> limit() {
            return limit;
        }

        @Override
        public String message() {
            return "not distinguished in " + trials + (trials == 1 ? " trial" : " trials")
                    + limit.fold(() -> "", reached -> "; " + reached.message());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof NotDistinguished that && trials == that.trials && limit.equals(that.limit);
        }

        @Override
        public int hashCode() {
            return Objects.hash(trials, limit);
        }

        @Override
        public String toString() {
            return message();
        }
    }

    /**
     * An output of arrow type, and the arguments that it is given.
     *
     * @param location where the output is
     * @param index its place there, from 0 at the bottom
     * @param inputs the memory on which it is run
     */
    record Probe(Location location, int index, Memory inputs) {
        public Probe {
            requireNonNull(location, "location");
            requireNonNull(inputs, "inputs");
            if (index < 0) {
                throw new IllegalArgumentException("an index cannot be negative: " + index);
            }
        }

        /** In words, where outputs count from 1. */
        @Override
        public String toString() {
            return "output " + (index + 1L) + (location.isMain() ? "" : " of " + location) + " on " + describe(inputs);
        }
    }

    private static String describe(Memory memory) {
        return memory.isEmpty() ? "the empty memory" : Abbreviation.of(memory);
    }
}
