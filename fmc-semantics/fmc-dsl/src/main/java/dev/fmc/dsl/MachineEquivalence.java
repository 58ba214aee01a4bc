package dev.fmc.dsl;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.CccEquality;
import dev.fmc.ccc.CccError;
import dev.fmc.core.Constant;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.metering.Budget;
import dev.fmc.dsl.equivalence.InputOptions;
import dev.fmc.dsl.equivalence.WitnessSearch;
import dev.fmc.dsl.inputs.Ingredients;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;

/**
 * The paper's machine equivalence: two terms of one type send equivalent inputs to equivalent outputs. Immutable.
 *
 * <p>It contains the equational theory, and beyond that it can only be refuted, unless all inputs are booleans. A trial
 * runs both terms on the same random closed inputs, compares the outputs of base type, and runs those of arrow type on
 * further inputs. The same options give the same verdict.
 */
public final class MachineEquivalence {
    private static final MachineEquivalence STANDARD =
            new MachineEquivalence(0, 1_000, InputOptions.STANDARD, CccEquality.standard(), Limits.defaults());

    private final long seed;
    private final int trials;
    private final InputOptions inputs;
    private final CccEquality theory;
    private final Limits limits;

    private MachineEquivalence(long seed, int trials, InputOptions inputs, CccEquality theory, Limits limits) {
        this.theory = theory;
        this.seed = seed;
        this.trials = trials;
        this.inputs = inputs;
        this.limits = limits;
    }

    /** 1,000 trials from the seed 0, on inputs over the standard signature, within the default limits. */
    public static MachineEquivalence standard() {
        return STANDARD;
    }

    /** Sets the seed of the trials. */
    public MachineEquivalence withSeed(long newSeed) {
        return new MachineEquivalence(newSeed, trials, inputs, theory, limits);
    }

    /** Sets the number of trials. */
    public MachineEquivalence withTrials(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("a number of trials cannot be negative: " + count);
        }
        return new MachineEquivalence(seed, count, inputs, theory, limits);
    }

    /** Sets the constants that inputs may use. They never use {@code div} or {@code mod}, since an input must halt. */
    public MachineEquivalence withSignature(Signature signature) {
        return new MachineEquivalence(seed, trials, inputs.withSignature(signature), theory, limits);
    }

    /** Inputs use no operator and no {@code if}, whatever the signature, as in the paper. */
    public MachineEquivalence withoutOperators() {
        return new MachineEquivalence(seed, trials, inputs.withoutOperators(), theory, limits);
    }

    /**
     * Adds values to try as inputs. Those of a host's type otherwise come from the words of the signature and from the
     * two terms. A base type that no constant mentions, such as an inferred {@code T1}, gets values made up for it.
     */
    public MachineEquivalence withLiterals(Literal... samples) {
        return new MachineEquivalence(seed, trials, inputs.withLiterals(samples), theory, limits);
    }

    /** The theory also applies operators to literals; see {@link CccEquality#withDelta}. */
    public MachineEquivalence withDelta() {
        return asking(theory.withDelta());
    }

    MachineEquivalence asking(CccEquality newTheory) {
        return new MachineEquivalence(seed, trials, inputs, newTheory, limits);
    }

    /** Sets the limits. The theory has them to itself, and so have all the trials together. */
    public MachineEquivalence within(Limits newLimits) {
        return new MachineEquivalence(seed, trials, inputs, theory, requireNonNull(newLimits, "limits"));
    }

    /**
     * Asks the theory, and makes trials if it does not say yes. The theory takes operators to be total, so terms that
     * use {@code div}, {@code mod} or a host's operator are tried even if it does: one may be stuck where the other
     * halts. If the inputs are at most twelve booleans, those of outputs of arrow type included, all are tried, which
     * decides.
     *
     * @return an error if the types of the terms, or of a variable in both contexts, differ
     */
    public Either<CccError, MachineVerdict> compare(TypedTerm left, TypedTerm right) {
        return judge(left, right, true);
    }

    /** As {@link #compare}, by random trials alone. The verdict is never {@link MachineVerdict.Equivalent}. */
    public Either<CccError, MachineVerdict> test(TypedTerm left, TypedTerm right) {
        return judge(left, right, false);
    }

    private Either<CccError, MachineVerdict> judge(TypedTerm left, TypedTerm right, boolean byTheory) {
        // With no work allowed, the theory still says whether the two can be compared.
        Either<CccError, Boolean> equal =
                theory.within(byTheory ? limits : limits.withWork(0)).equal(left, right);
        if (equal.isLeft() && equal.getLeft().limit().isEmpty()) {
            return Either.left(equal.getLeft());
        }
        boolean proven = byTheory && equal.getOrElse(false);
        return Either.right(Budget.run(limits, budget -> {
                    List<Constant> constants = Ingredients.constantsOf(List.of(left.term(), right.term()), budget);
                    boolean total = constants.stream()
                            .allMatch(constant -> !(constant instanceof Operator operator) || operator.isTotal());
                    return proven && total
                            ? new MachineVerdict.Equivalent(true, 0)
                            : search(
                                    new WitnessSearch(left, right, inputs.ingredients(constants, budget), budget),
                                    byTheory,
                                    proven,
                                    total);
                })
                .fold(limit -> new MachineVerdict.NotDistinguished(0, Option.some(limit)), verdict -> verdict));
    }

    private MachineVerdict search(WitnessSearch search, boolean mayDecide, boolean proven, boolean total) {
        boolean triedAll = false;
        Option<LimitExceeded> limit = Option.none();
        try {
            triedAll = mayDecide && trials > 0 && search.tryAll();
            if (!triedAll) {
                search.tryAtRandom(seed, trials);
            }
        } catch (Budget.Exhausted exhausted) {
            limit = Option.some(exhausted.reason());
        }
        if (search.witness().isDefined()) {
            return new MachineVerdict.Distinguished(search.witness().get());
        }
        return triedAll || (proven && limit.isEmpty())
                ? new MachineVerdict.Equivalent(total, proven ? 0 : search.completed())
                : new MachineVerdict.NotDistinguished(search.completed(), limit);
    }
}
