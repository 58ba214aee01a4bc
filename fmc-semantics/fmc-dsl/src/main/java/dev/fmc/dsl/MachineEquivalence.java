package dev.fmc.dsl;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.CccEquality;
import dev.fmc.ccc.CccError;
import dev.fmc.core.Constant;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Signature;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;

/**
 * The paper's machine equivalence: two terms of one type send equivalent inputs to equivalent outputs. Immutable.
 *
 * <p>It contains the equational theory, and beyond that it can only be refuted. A trial runs both terms on the same
 * random closed inputs, compares the outputs of base type, and runs those of arrow type on further inputs. The same
 * options give the same verdict.
 */
public final class MachineEquivalence {
    private static final MachineEquivalence STANDARD =
            new MachineEquivalence(0, 1_000, Alphabet.standard(), Limits.defaults());

    private final long seed;
    private final int trials;
    private final Alphabet alphabet;
    private final Limits limits;

    private MachineEquivalence(long seed, int trials, Alphabet alphabet, Limits limits) {
        this.seed = seed;
        this.trials = trials;
        this.alphabet = alphabet;
        this.limits = limits;
    }

    /** 1,000 trials from the seed 0, on inputs over the standard signature, within the default limits. */
    public static MachineEquivalence standard() {
        return STANDARD;
    }

    /** Sets the seed of the trials. */
    public MachineEquivalence withSeed(long newSeed) {
        return new MachineEquivalence(newSeed, trials, alphabet, limits);
    }

    /** Sets the number of trials. */
    public MachineEquivalence withTrials(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("a number of trials cannot be negative: " + count);
        }
        return new MachineEquivalence(seed, count, alphabet, limits);
    }

    /** Sets the constants that inputs may use. They never use {@code div} or {@code mod}, since an input must halt. */
    public MachineEquivalence withSignature(Signature signature) {
        return new MachineEquivalence(seed, trials, alphabet.withSignature(signature), limits);
    }

    /** Inputs use no operator and no {@code if}, whatever the signature, as in the paper. */
    public MachineEquivalence withoutOperators() {
        return new MachineEquivalence(seed, trials, alphabet.withoutOperators(), limits);
    }

    /**
     * Adds values to try as inputs. Those of a host's type otherwise come from the words of the signature and from the
     * two terms. A base type that no constant mentions, such as an inferred {@code T1}, gets values made up for it.
     */
    public MachineEquivalence withLiterals(Literal... samples) {
        return new MachineEquivalence(seed, trials, alphabet.withLiterals(samples), limits);
    }

    /** Sets the limits. The theory has them to itself, and so have all the trials together. */
    public MachineEquivalence within(Limits newLimits) {
        return new MachineEquivalence(seed, trials, alphabet, requireNonNull(newLimits, "limits"));
    }

    /**
     * Asks the theory, and makes trials if it does not say yes. The theory takes operators to be total, so terms that use
     * {@code div}, {@code mod} or a host's operator are tried even if it does: one may be stuck where the other halts.
     *
     * @return an error if the types of the terms, or of a variable in both contexts, differ
     */
    public Either<CccError, MachineVerdict> compare(TypedTerm left, TypedTerm right) {
        return judge(left, right, true);
    }

    /** As {@link #compare}, by trials alone. The verdict is never {@link MachineVerdict.Equivalent}. */
    public Either<CccError, MachineVerdict> test(TypedTerm left, TypedTerm right) {
        return judge(left, right, false);
    }

    private Either<CccError, MachineVerdict> judge(TypedTerm left, TypedTerm right, boolean byTheory) {
        // With no work allowed, the theory still says whether the two can be compared.
        Either<CccError, Boolean> equal = CccEquality.standard()
                .within(byTheory ? limits : limits.withWork(0))
                .equal(left, right);
        if (equal.isLeft() && equal.getLeft().limit().isEmpty()) {
            return Either.left(equal.getLeft());
        }
        boolean proven = byTheory && equal.getOrElse(false);
        return Either.right(Budget.run(limits, budget -> {
                    List<Constant> constants = Alphabet.constantsOf(left.term(), right.term(), budget);
                    if (proven && constants.stream().allMatch(Alphabet::isTotal)) {
                        return new MachineVerdict.Equivalent(true);
                    }
                    Experiment experiment = new Experiment(left, right, alphabet.supply(constants, budget), budget);
                    MachineVerdict tried = new Trials(experiment, budget).run(seed, trials);
                    boolean finished = tried instanceof MachineVerdict.NotDistinguished same
                            && same.limit().isEmpty();
                    return proven && finished ? new MachineVerdict.Equivalent(false) : tried;
                })
                .fold(limit -> new MachineVerdict.NotDistinguished(0, Option.some(limit)), verdict -> verdict));
    }
}
