package dev.fmc.compiler.translation;

import static dev.fmc.core.constants.StandardOperator.NONE;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSUB;

import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.Helper;
import dev.fmc.compiler.symbolic.Relation;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.Symbol.Atom;
import dev.fmc.compiler.symbolic.Symbol.Immediate;
import dev.fmc.core.Type;
import dev.fmc.core.constants.StandardOperator;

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
            case DIV -> divide(lowering.expression(first), lowering.atom(second));
            case MOD -> remainder(lowering.expression(first), lowering.atom(second));
            case EQ -> compare(Relation.EQ, first, second);
            case LT -> compare(Relation.LT, first, second);
            case LE -> compare(Relation.LE, first, second);
            case NOT -> negate(lowering.condition(first));
            case AND -> combine(LAND, first, second);
            case OR -> combine(LOR, first, second);
        };
    }

    private Symbol add(Atom a, Atom b) {
        if (b instanceof Immediate constant) {
            return addConstant(Expression.of(a), constant.number());
        }
        return a instanceof Immediate ? add(b, a) : checked(LADD, Helper.SUM_OVERFLOW, a, b);
    }

    private Symbol subtract(Atom a, Atom b) {
        return b instanceof Immediate constant && constant.number() != NONE
                ? addConstant(Expression.of(a), -constant.number())
                : checked(LSUB, Helper.DIFFERENCE_OVERFLOW, a, b);
    }

    private Symbol addConstant(Expression a, long constant) {
        if (constant > 0) {
            strand.guard(a, Relation.LE, Long.MAX_VALUE - constant);
        } else {
            strand.guard(a, Relation.GT, NONE - constant);
        }
        return integer(compute(LADD, a, constant));
    }

    private Symbol multiply(Atom a, Atom b) {
        if (b instanceof Immediate constant && constant.number() != 0 && constant.number() != NONE) {
            // One unsigned comparison says whether a lies between -largest and largest.
            long largest = Long.MAX_VALUE / Math.abs(constant.number());
            strand.guard(compute(LADD, Expression.of(a), largest + NONE), Relation.LE, 2 * largest + NONE);
            return integer(compute(LMUL, Expression.of(a), constant.number()));
        }
        return a instanceof Immediate && !(b instanceof Immediate)
                ? multiply(b, a)
                : checked(LMUL, Helper.PRODUCT_OVERFLOW, a, b);
    }

    private Symbol checked(int opcode, Helper overflow, Atom a, Atom b) {
        strand.guard(overflow.of(Expression.of(a), Expression.of(b)), Relation.GE, 0);
        return notNone(integer(new Expression.Compute(opcode, Expression.of(a), Expression.of(b))));
    }

    private Symbol divide(Expression a, Atom b) {
        int shift = exponentOfTwo(b);
        return shift > 0
                ? integer(Helper.SHIFT_RIGHT.of(a, Expression.of(shift)))
                : notNone(integer(Helper.FLOOR_DIV.of(a, divisor(b))));
    }

    private Symbol remainder(Expression a, Atom b) {
        int shift = exponentOfTwo(b);
        return integer(shift > 0 ? compute(LAND, a, (1L << shift) - 1) : Helper.FLOOR_MOD.of(a, divisor(b)));
    }

    private Expression divisor(Atom b) {
        if (!(b instanceof Immediate constant && constant.number() != 0)) {
            strand.guard(Expression.of(b), Relation.NE, 0);
        }
        return Expression.of(b);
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

    private static Symbol negate(Symbol.Comparison truth) {
        return new Symbol.Comparison(truth.relation().negated(), truth.left(), truth.right());
    }

    private Symbol combine(int opcode, Symbol first, Symbol second) {
        return strand.assign(
                new Symbol.Register(Type.B),
                new Expression.Compute(opcode, lowering.expression(first), lowering.expression(second)));
    }

    private Atom notNone(Atom result) {
        strand.guard(Expression.of(result), Relation.NE, NONE);
        return result;
    }

    private Atom integer(Expression value) {
        return strand.assign(new Symbol.Register(Type.Z), value);
    }

    private static Expression compute(int opcode, Expression left, long right) {
        return new Expression.Compute(opcode, left, Expression.of(right));
    }
}
