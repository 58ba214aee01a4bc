package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.support.Names;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A partial function on literals, which pops its operands from the main location and pushes its results there. The
 * first operand is on top: {@code [3].[10].-} leaves 7.
 *
 * <p>A host's function must be pure, as reduction may fold it, repeat it or drop it. Operators are equal when their
 * names and types are.
 */
public final class Operator implements Constant {
    /** {@code + : Z Z > Z}. */
    public static final Operator ADD = arithmetic("+", BigInteger::add);
    /** {@code - : Z Z > Z}. */
    public static final Operator SUB = arithmetic("-", BigInteger::subtract);
    /** {@code mul : Z Z > Z}. */
    public static final Operator MUL = arithmetic("mul", BigInteger::multiply);
    /** {@code div : Z Z > Z}, rounding down; undefined when the second operand is 0. */
    public static final Operator DIV =
            division("div", (a, b) -> a.subtract(floorMod(a, b)).divide(b));
    /** {@code mod : Z Z > Z}, with the sign of the second operand; undefined when that is 0. */
    public static final Operator MOD = division("mod", Operator::floorMod);
    /** {@code eq : Z Z > B}. */
    public static final Operator EQ = comparison("eq", order -> order == 0);
    /** {@code lt : Z Z > B}: whether the first operand is less than the second. */
    public static final Operator LT = comparison("lt", order -> order < 0);
    /** {@code le : Z Z > B}: whether the first operand is at most the second. */
    public static final Operator LE = comparison("le", order -> order <= 0);
    /** {@code not : B > B}. */
    public static final Operator NOT = unary("not", Carrier.BOOLEAN, Carrier.BOOLEAN, a -> !a);
    /** {@code and : B B > B}. */
    public static final Operator AND = logic("and", Boolean::logicalAnd);
    /** {@code or : B B > B}. */
    public static final Operator OR = logic("or", Boolean::logicalOr);

    private final String name;
    private final Seq<BaseType> operands;
    private final Seq<BaseType> results;
    private final Function<Seq<Literal>, Option<Seq<Literal>>> function;
    private final Arrow type;

    private Operator(
            String name,
            Seq<BaseType> operands,
            Seq<BaseType> results,
            Function<Seq<Literal>, Option<Seq<Literal>>> function) {
        this.name = Names.requireOperator(name);
        this.operands = operands;
        this.results = results;
        this.function = requireNonNull(function, "function");
        this.type = Arrow.of(MemoryType.of(Location.MAIN, operands.reverse()), MemoryType.of(Location.MAIN, results));
    }

    /**
     * An operator with any number of operands and results.
     *
     * @param name a plain name, or a run of the symbols {@code + - / % ^ & | ! ? ~ = @ $}
     * @param type base types on the main location only
     * @param function from the operands as they are popped to the results as they are pushed; none where undefined
     */
    public static Operator of(String name, Type type, Function<Seq<Literal>, Option<Seq<Literal>>> function) {
        if (!(requireNonNull(type, "type") instanceof Arrow arrow)) {
            throw new IllegalArgumentException("an operator's type is an arrow, not " + type);
        }
        return new Operator(name, baseTypes(arrow.inputs()).reverse(), baseTypes(arrow.outputs()), function);
    }

    /** A total operator with one operand and one result. */
    public static <A, R> Operator unary(String name, Carrier<A> operand, Carrier<R> result, Function<A, R> function) {
        requireNonNull(function, "function");
        return new Operator(
                name,
                Vector.of(operand.type()),
                Vector.of(result.type()),
                in -> operand.valueOf(in.get(0)).map(a -> Vector.of(result.literal(function.apply(a)))));
    }

    /** A total operator with two operands, the first on top, and one result. */
    public static <A, B, R> Operator binary(
            String name, Carrier<A> first, Carrier<B> second, Carrier<R> result, BiFunction<A, B, R> function) {
        requireNonNull(function, "function");
        return new Operator(
                name,
                Vector.of(first.type(), second.type()),
                Vector.of(result.type()),
                in -> first.valueOf(in.get(0))
                        .flatMap(a ->
                                second.valueOf(in.get(1)).map(b -> Vector.of(result.literal(function.apply(a, b))))));
    }

    /** The name, as it is written. */
    public String name() {
        return name;
    }

    /** The type. */
    public Arrow type() {
        return type;
    }

    /** The types of the operands, as they are popped. */
    public Seq<BaseType> operands() {
        return operands;
    }

    /** The types of the results, as they are pushed. */
    public Seq<BaseType> results() {
        return results;
    }

    /**
     * The results as they are pushed, for operands as they are popped. None if the operands have other types, or the
     * operator is undefined on them. An exception in the host's function reaches the caller.
     *
     * @throws IllegalStateException if the host's function gives results that disagree with the declared type
     */
    public Option<Seq<Literal>> apply(Seq<Literal> arguments) {
        if (!haveTypes(arguments, operands)) {
            return Option.none();
        }
        Option<Seq<Literal>> outcome = function.apply(arguments);
        if (outcome.exists(literals -> !haveTypes(literals, results))) {
            throw new IllegalStateException("the operator " + name + " : " + type + " gave "
                    + outcome.get().mkString("[", ", ", "]"));
        }
        return outcome;
    }

    private static boolean haveTypes(Seq<Literal> literals, Seq<BaseType> types) {
        return literals.corresponds(types, (literal, type) -> literal.type().equals(type));
    }

    private static Seq<BaseType> baseTypes(MemoryType side) {
        if (!side.locations().forAll(Location::isMain) || !side.entries().forAll(BaseType.class::isInstance)) {
            throw new IllegalArgumentException(
                    "an operator takes and gives base types on the main location, not " + side);
        }
        return side.entries().map(BaseType.class::cast);
    }

    private static Operator arithmetic(String name, BinaryOperator<BigInteger> function) {
        return binary(name, Carrier.INTEGER, Carrier.INTEGER, Carrier.INTEGER, function);
    }

    private static Operator division(String name, BinaryOperator<BigInteger> function) {
        Operator total = arithmetic(name, function);
        Literal zero = Literal.of(0);
        return of(name, total.type, in -> in.get(1).equals(zero) ? Option.none() : total.function.apply(in));
    }

    private static Operator comparison(String name, IntPredicate test) {
        return binary(name, Carrier.INTEGER, Carrier.INTEGER, Carrier.BOOLEAN, (a, b) -> test.test(a.compareTo(b)));
    }

    private static Operator logic(String name, BinaryOperator<Boolean> function) {
        return binary(name, Carrier.BOOLEAN, Carrier.BOOLEAN, Carrier.BOOLEAN, function);
    }

    private static BigInteger floorMod(BigInteger a, BigInteger b) {
        BigInteger remainder = a.remainder(b);
        return remainder.signum() * b.signum() < 0 ? remainder.add(b) : remainder;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Operator that && name.equals(that.name) && type.equals(that.type));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
