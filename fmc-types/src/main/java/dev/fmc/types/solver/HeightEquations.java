package dev.fmc.types.solver;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Counts entries. Every call of a variable changes the height of a stack by the same amount, so the stuck frames make
 * a system of linear equations. If it has no solution in integers, no arrows of any size will do; this is what refutes
 * branches such as {@code f} and {@code f.[1]}, which guessing never could.
 */
final class HeightEquations {
    private static final int STEP_COST = 10;
    /** Elimination can fill in, and is only an aid, so it is given up after so many steps for each frame. */
    private static final int STEPS_PER_FRAME = 200;

    private final UnionFind store;
    private final Map<RowLengths.Height, Integer> unknowns = new HashMap<>();
    /** By their greatest unknown. */
    private final Map<Integer, Equation> pivots = new HashMap<>();

    private long stepsLeft;

    /** The sum of the terms and the constant is zero. No coefficient is. */
    private static final class Equation {
        final TreeMap<Integer, Long> terms = new TreeMap<>();
        long constant;
        Reason why = Reason.NONE;

        void add(int unknown, long coefficient) {
            if (terms.merge(unknown, coefficient, Math::addExact) == 0) {
                terms.remove(unknown);
            }
        }

        long leading() {
            return terms.lastEntry().getValue();
        }

        boolean isImpossible() {
            BigInteger divisor =
                    terms.values().stream().map(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::gcd);
            return terms.isEmpty() ? constant != 0 : constant % divisor.longValueExact() != 0;
        }
    }

    private HeightEquations(UnionFind store) {
        this.store = store;
    }

    /** Why the stuck frames among these cannot all hold, if counting shows it; otherwise null. */
    static @Nullable Refutation refute(List<FrameConstraint> frames, UnionFind store) {
        HeightEquations balance = new HeightEquations(store);
        try {
            for (FrameConstraint frame : frames) {
                store.budget.spend(1);
                Reason why = frame.isStuck() ? balance.include(balance.equationOf(frame)) : null;
                if (why != null) {
                    return new Refutation(why, frame.call.binder(), frame.span.location);
                }
            }
            return null;
        } catch (ArithmeticException tooLarge) {
            return null;
        }
    }

    private Equation equationOf(FrameConstraint frame) {
        Equation equation = new Equation();
        store.because = frame.why;
        addLength(equation, frame.outputs.part, -1);
        addLength(equation, frame.inputs.part, 1);
        addLength(equation, frame.inputs.whole, -1);
        addLength(equation, frame.outputs.whole, 1);
        equation.why = store.because;
        return equation;
    }

    private void addLength(Equation equation, Row row, int sign) {
        store.budget.spend(STEP_COST);
        equation.add(unknowns.computeIfAbsent(store.find(row.height), height -> unknowns.size()), sign);
        equation.constant += sign * RowLengths.aboveRoot(row);
    }

    /** Eliminates by Euclid's algorithm, which keeps to integers. Gives the reason for a contradiction, or null. */
    private @Nullable Reason include(Equation added) {
        stepsLeft += STEPS_PER_FRAME;
        Equation equation = added;
        while (!equation.isImpossible()) {
            if (equation.terms.isEmpty() || stepsLeft < 0) {
                return null;
            }
            int unknown = equation.terms.lastKey();
            Equation pivot = pivots.putIfAbsent(unknown, equation);
            if (pivot == null) {
                return null;
            }
            if (Math.absExact(equation.leading()) < Math.absExact(pivot.leading())) {
                pivots.put(unknown, equation);
                equation = subtract(pivot, equation);
            } else {
                equation = subtract(equation, pivot);
            }
        }
        return equation.why;
    }

    /** Reduces the leading coefficient of an equation modulo that of a pivot. */
    private Equation subtract(Equation equation, Equation pivot) {
        long times = -(equation.leading() / pivot.leading());
        int steps = pivot.terms.size() + equation.terms.size();
        stepsLeft -= steps;
        store.budget.spend((long) STEP_COST * steps);
        pivot.terms.forEach((unknown, coefficient) -> equation.add(unknown, Math.multiplyExact(times, coefficient)));
        equation.constant = Math.addExact(equation.constant, Math.multiplyExact(times, pivot.constant));
        equation.why = equation.why.and(pivot.why);
        return equation;
    }
}
