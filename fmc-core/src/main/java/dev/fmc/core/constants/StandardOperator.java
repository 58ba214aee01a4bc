package dev.fmc.core.constants;

import dev.fmc.core.BaseType;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that is known of each standard operator: its name, type, totality, δ-rule and form on longs. */
public enum StandardOperator implements Function<Seq<Literal>, Option<Seq<Literal>>> {
    ADD("+"),
    SUB("-"),
    MUL("mul"),
    DIV("div"),
    MOD("mod"),
    EQ("eq"),
    LT("lt"),
    LE("le"),
    NOT("not"),
    AND("and"),
    OR("or");

    /** No answer on longs. A true result that happens to equal it is left to the δ-rule too. */
    public static final long NONE = Long.MIN_VALUE;

    private final String spelling;

    StandardOperator(String spelling) {
        this.spelling = spelling;
    }

    /** Null for any other constant, and so for a host's operator that has a standard name and type. */
    public static @Nullable StandardOperator of(Constant constant) {
        return constant instanceof Operator operator && operator.function() instanceof StandardOperator standard
                ? standard
                : null;
    }

    public String spelling() {
        return spelling;
    }

    public int arity() {
        return this == NOT ? 1 : 2;
    }

    /** The type of each operand. */
    public BaseType operand() {
        return switch (this) {
            case ADD, SUB, MUL, DIV, MOD, EQ, LT, LE -> Type.Z;
            case NOT, AND, OR -> Type.B;
        };
    }

    public BaseType result() {
        return switch (this) {
            case ADD, SUB, MUL, DIV, MOD -> Type.Z;
            case EQ, LT, LE, NOT, AND, OR -> Type.B;
        };
    }

    /** The others are undefined just when their second operand is 0. */
    public boolean isTotal() {
        return switch (this) {
            case ADD, SUB, MUL, EQ, LT, LE, NOT, AND, OR -> true;
            case DIV, MOD -> false;
        };
    }

    /** Whether its work grows with the product of its operands' lengths. */
    boolean isQuadratic() {
        return switch (this) {
            case MUL, DIV, MOD -> true;
            case ADD, SUB, EQ, LT, LE, NOT, AND, OR -> false;
        };
    }

    /** The δ-rule, on operands of the right types, as they are popped. */
    @Override
    public Option<Seq<Literal>> apply(Seq<Literal> operands) {
        BigInteger a = number(operands.head());
        BigInteger b = number(operands.last());
        if (!isTotal() && b.signum() == 0) {
            return Option.none();
        }
        return Option.some(Vector.of(
                switch (this) {
                    case ADD -> Literal.of(a.add(b));
                    case SUB -> Literal.of(a.subtract(b));
                    case MUL -> Literal.of(a.multiply(b));
                    case DIV -> Literal.of(a.subtract(floorMod(a, b)).divide(b));
                    case MOD -> Literal.of(floorMod(a, b));
                    case EQ -> Literal.of(a.equals(b));
                    case LT -> Literal.of(a.compareTo(b) < 0);
                    case LE -> Literal.of(a.compareTo(b) <= 0);
                    case NOT, AND, OR -> Literal.of(onLongs(a.longValue(), b.longValue()) != 0);
                }));
    }

    /** The result on longs, with 1 for true and 0 for false; or {@link #NONE}. {@code not} ignores {@code b}. */
    public long onLongs(long a, long b) {
        return switch (this) {
            case ADD -> ((a ^ (a + b)) & (b ^ (a + b))) < 0 ? NONE : a + b;
            case SUB -> ((a ^ b) & (a ^ (a - b))) < 0 ? NONE : a - b;
            case MUL -> Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1) ? a * b : NONE;
            // The one quotient that overflows wraps round to NONE.
            case DIV -> b == 0 ? NONE : Math.floorDiv(a, b);
            case MOD -> b == 0 ? NONE : Math.floorMod(a, b);
            case EQ -> a == b ? 1 : 0;
            case LT -> a < b ? 1 : 0;
            case LE -> a <= b ? 1 : 0;
            case NOT -> a ^ 1;
            case AND -> a & b;
            case OR -> a | b;
        };
    }

    private static BigInteger number(Literal operand) {
        return operand.value() instanceof Boolean truth
                ? BigInteger.valueOf(truth ? 1 : 0)
                : (BigInteger) operand.value();
    }

    private static BigInteger floorMod(BigInteger a, BigInteger b) {
        BigInteger remainder = a.remainder(b);
        return remainder.signum() * b.signum() < 0 ? remainder.add(b) : remainder;
    }
}
