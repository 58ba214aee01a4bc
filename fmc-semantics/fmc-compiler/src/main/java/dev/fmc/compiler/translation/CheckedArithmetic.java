package dev.fmc.compiler.translation;

import static dev.fmc.core.constants.StandardOperator.NONE;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSUB;

import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.Helper;
import dev.fmc.compiler.symbolic.Relation;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.Symbol.Atom;
import dev.fmc.compiler.symbolic.Symbol.Immediate;
import dev.fmc.core.Type;
import dev.fmc.core.constants.StandardOperator;
import java.math.BigInteger;

/**
 * The standard operators on longs. Each gives up just where {@link StandardOperator#onLongs} has no answer, and so where
 * the machine leaves its own fast path. The checks are comparisons, since a JVM exception for each overflow would make a
 * loop that often overflows far slower than the machine.
 */
final class CheckedArithmetic {
    private final Strand strand;
    private final Lowering lowering;

    CheckedArithmetic(Strand strand, Lowering lowering) {
        this.strand = strand;
        this.lowering = lowering;
    }

    /** The first operand is the one on top. A sole operand is passed twice. */
    Symbol apply(StandardOperator operator, Symbol first, Symbol second) {
        return switch (operator) {
            case ADD -> add(lowering.atom(first), lowering.atom(second));
            case SUB -> subtract(lowering.atom(first), lowering.atom(second));
            case MUL -> multiply(lowering.atom(first), lowering.atom(second));
            case DIV -> divide(lowering.atom(first), lowering.atom(second));
            case MOD -> remainder(lowering.atom(first), lowering.atom(second));
            case EQ -> compare(Relation.EQ, first, second);
            case LT -> compare(Relation.LT, first, second);
            case LE -> compare(Relation.LE, first, second);
            case NOT -> lowering.condition(first).negated();
            case AND -> combine(LAND, first, second);
            case OR -> combine(LOR, first, second);
        };
    }

    private Symbol add(Atom a, Atom b) {
        if (a instanceof Immediate && !(b instanceof Immediate)) {
            return add(b, a);
        }
        Interval.Results sums = strand.interval(a).apply(BigInteger::add, strand.interval(b));
        if (!sums.isAll() && b instanceof Immediate constant) {
            long c = constant.number();
            strand.guard(Expression.of(a), c > 0 ? Relation.LE : Relation.GT, (c > 0 ? Long.MAX_VALUE : NONE) - c);
        } else if (!sums.isAll()) {
            return checked(LADD, Helper.SUM_OVERFLOW, a, b, sums.within());
        }
        return integer(compute(LADD, a, b), sums.within());
    }

    private Symbol subtract(Atom a, Atom b) {
        if (b instanceof Immediate constant && constant.number() != NONE) {
            return add(a, Immediate.of(-constant.number()));
        }
        Interval.Results differences = strand.interval(a).apply(BigInteger::subtract, strand.interval(b));
        return differences.isAll()
                ? integer(compute(LSUB, a, b), differences.within())
                : checked(LSUB, Helper.DIFFERENCE_OVERFLOW, a, b, differences.within());
    }

    private Symbol multiply(Atom a, Atom b) {
        if (a instanceof Immediate && !(b instanceof Immediate)) {
            return multiply(b, a);
        }
        Interval.Results products = strand.interval(a).apply(BigInteger::multiply, strand.interval(b));
        if (!products.isAll() && b instanceof Immediate constant && constant.number() != NONE) {
            // One unsigned comparison says whether a lies between -largest and largest.
            long largest = Long.MAX_VALUE / Math.abs(constant.number());
            strand.guard(compute(LADD, a, Immediate.of(largest + NONE)), Relation.LE, 2 * largest + NONE);
        } else if (!products.isAll()) {
            return checked(LMUL, Helper.PRODUCT_OVERFLOW, a, b, products.within());
        }
        return integer(compute(LMUL, a, b), products.within());
    }

    private Symbol checked(int opcode, Helper overflow, Atom a, Atom b, Interval results) {
        strand.guard(overflow.of(Expression.of(a), Expression.of(b)), Relation.GE, 0);
        Atom result = integer(compute(opcode, a, b), results);
        if (results.low() == -Long.MAX_VALUE) {
            strand.guard(Expression.of(result), Relation.NE, NONE);
        }
        return result;
    }

    private Symbol divide(Atom a, Atom b) {
        Interval dividends = strand.interval(a);
        int shift = exponentOfTwo(b);
        if (shift > 0) {
            return integer(
                    Helper.SHIFT_RIGHT.of(Expression.of(a), Expression.of(shift)),
                    new Interval(dividends.low() >> shift, dividends.high() >> shift));
        } else if (!guardDivisor(a, b)) {
            Atom quotient = integer(Helper.FLOOR_DIV.of(Expression.of(a), Expression.of(b)), Interval.ANY);
            strand.guard(Expression.of(quotient), Relation.NE, NONE);
            return quotient;
        }
        return integer(compute(LDIV, a, b), new Interval(0, dividends.high()));
    }

    private Symbol remainder(Atom a, Atom b) {
        Interval divisors = strand.interval(b);
        Interval results = new Interval(Math.min(-1, divisors.low()) + 1, Math.max(1, divisors.high()) - 1);
        if (exponentOfTwo(b) > 0) {
            return integer(compute(LAND, a, Immediate.of(results.high())), results);
        }
        return integer(
                guardDivisor(a, b) ? compute(LREM, a, b) : Helper.FLOOR_MOD.of(Expression.of(a), Expression.of(b)),
                results);
    }

    /** Gives up on a divisor of 0, and says whether neither operand is negative, so that the JVM rounds down too. */
    private boolean guardDivisor(Atom a, Atom b) {
        Interval divisors = strand.interval(b);
        if (divisors.low() <= 0 && divisors.high() >= 0) {
            strand.guard(Expression.of(b), Relation.NE, 0);
        }
        return strand.interval(a).low() >= 0 && divisors.low() >= 0;
    }

    /** 0 unless this is a constant power of two. */
    private static int exponentOfTwo(Atom atom) {
        return atom instanceof Immediate constant && constant.number() > 0 && Long.bitCount(constant.number()) == 1
                ? Long.numberOfTrailingZeros(constant.number())
                : 0;
    }

    private Symbol compare(Relation relation, Symbol first, Symbol second) {
        return new Symbol.Comparison(relation, lowering.atom(first), lowering.atom(second));
    }

    private Symbol combine(int opcode, Symbol first, Symbol second) {
        return strand.assign(new Symbol.Register(Type.B), compute(opcode, lowering.atom(first), lowering.atom(second)));
    }

    private Atom integer(Expression value, Interval interval) {
        Atom result = strand.assign(new Symbol.Register(Type.Z), value);
        strand.know(result, interval);
        return result;
    }

    private static Expression compute(int opcode, Atom left, Atom right) {
        return new Expression.Compute(opcode, Expression.of(left), Expression.of(right));
    }
}
