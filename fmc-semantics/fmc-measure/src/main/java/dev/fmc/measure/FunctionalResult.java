package dev.fmc.measure;

import java.math.BigInteger;

/** The value (n, t) of a functional on some inputs. Immutable. */
public final class FunctionalResult {
    private final BigInteger cost;
    private final FunctionalMemory outputs;

    FunctionalResult(BigInteger cost, FunctionalMemory outputs) {
        this.cost = cost;
        this.outputs = outputs;
    }

    /** The number n. */
    public BigInteger cost() {
        return cost;
    }

    /** The outputs t. */
    public FunctionalMemory outputs() {
        return outputs;
    }

    /** The pair of the cost and the outputs. */
    @Override
    public String toString() {
        return "(" + cost + ", " + outputs + ")";
    }
}
