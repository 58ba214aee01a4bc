package dev.fmc.dsl.source;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import io.vavr.control.Either;

/**
 * A translation of the source language into the Functional Machine Calculus, which fixes an order of evaluation.
 * Immutable. Free variables keep their names, and the time taken is linear in the size of the result.
 *
 * <p>Run on the machine, an encoded program leaves a result of base type on the main location. It pops input from
 * {@code in} and booleans for its sums from {@code rnd} and {@code nd}, and pushes output to {@code out}. Each cell
 * that it uses must hold one value at the start.
 */
public final class SourceEncoding {
    private final boolean byValue;
    private final Limits limits;

    private SourceEncoding(boolean byValue, Limits limits) {
        this.byValue = byValue;
        this.limits = requireNonNull(limits, "limits");
    }

    /**
     * The paper's call-by-value encoding. An application evaluates its argument, then its function. Functions are
     * values: they can be results, and be kept in cells.
     */
    public static SourceEncoding callByValue() {
        return new SourceEncoding(true, Limits.defaults());
    }

    /**
     * The call-by-name encoding. An argument, or the value of a {@code let}, is evaluated at each use, with its effects.
     * Operators, conditions, {@code write} and assignment evaluate their operands, which must have base types.
     *
     * <p>On plain λ-terms this is the embedding of the λ-calculus: {@code \x. M} is {@code <x>.M} and {@code M N} is
     * {@code [N].M}. {@link SourceDecoding} is its inverse.
     */
    public static SourceEncoding callByName() {
        return new SourceEncoding(false, Limits.defaults());
    }

    /** This encoding, within other limits. */
    public SourceEncoding within(Limits newLimits) {
        return new SourceEncoding(byValue, newLimits);
    }

    /** The encoding of a term. Its binders have no annotations. */
    public Either<LimitExceeded, Term> encode(SourceTerm term) {
        return Budget.run(limits, budget -> new TermEncoder(byValue, budget).encode(term));
    }

    /**
     * The type of the encoding of a closed term that has this simple type and no effects. By name, {@code o} is {@code
     * (>)}, {@code Z} is {@code (> Z)}, and a function pops its arguments. By value, the term pushes one value, and a
     * function is a value that pops one and pushes one.
     */
    public Either<LimitExceeded, Arrow> encode(SourceType type) {
        return Budget.run(limits, budget -> TypeEncoder.encode(type, byValue, budget));
    }
}
