package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.constants.DirectFunction;
import dev.fmc.core.constants.MeteredFunction;
import dev.fmc.core.constants.StandardOperator;
import dev.fmc.core.lexical.Names;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A partial function on literals, which pops its operands from the main location and pushes its results there. The
 * first operand is on top: {@code [3].[10].-} leaves 7.
 *
 * <p>A host's function must be pure, as reduction may fold it, repeat it or drop it. Two operators of a host's are
 * equal when their names and types are, so a host must give such operators the same function. None equals one of the library's.
 */
public final class Operator implements Constant {
    /** {@code + : Z Z > Z}. */
    public static final Operator ADD = standard(StandardOperator.ADD);
    /** {@code - : Z Z > Z}. */
    public static final Operator SUB = standard(StandardOperator.SUB);
    /** {@code mul : Z Z > Z}. */
    public static final Operator MUL = standard(StandardOperator.MUL);
    /** {@code div : Z Z > Z}, rounding down; undefined when the second operand is 0. */
    public static final Operator DIV = standard(StandardOperator.DIV);
    /** {@code mod : Z Z > Z}, with the sign of the second operand; undefined when that is 0. */
    public static final Operator MOD = standard(StandardOperator.MOD);
    /** {@code eq : Z Z > B}. */
    public static final Operator EQ = standard(StandardOperator.EQ);
    /** {@code lt : Z Z > B}: whether the first operand is less than the second. */
    public static final Operator LT = standard(StandardOperator.LT);
    /** {@code le : Z Z > B}: whether the first operand is at most the second. */
    public static final Operator LE = standard(StandardOperator.LE);
    /** {@code not : B > B}. */
    public static final Operator NOT = standard(StandardOperator.NOT);
    /** {@code and : B B > B}. */
    public static final Operator AND = standard(StandardOperator.AND);
    /** {@code or : B B > B}. */
    public static final Operator OR = standard(StandardOperator.OR);

    private final String name;
    private final Seq<BaseType> operands;
    private final Seq<BaseType> results;
    private final Function<Seq<Literal>, Option<Seq<Literal>>> function;
    private final Arrow type;
    private final boolean total;
    /** Whether this is one of the library's, whose name alone says what it does. */
    private final boolean builtIn;

    private Operator(
            String name,
            Seq<BaseType> operands,
            Seq<BaseType> results,
            Function<Seq<Literal>, Option<Seq<Literal>>> function,
            boolean total,
            boolean builtIn) {
        this.total = total;
        this.builtIn = builtIn;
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
        // Engines know a function by its class, which must not carry over from another operator's function().
        Function<Seq<Literal>, Option<Seq<Literal>>> plain =
                requireNonNull(function, "function").andThen(Function.identity());
        return new Operator(name, baseTypes(arrow.inputs()).reverse(), baseTypes(arrow.outputs()), plain, false, false);
    }

    /** An operator with one operand and one result. */
    public static <A, R> Operator unary(String name, Carrier<A> operand, Carrier<R> result, Function<A, R> function) {
        requireNonNull(function, "function");
        return new Operator(
                name,
                Vector.of(operand.type()),
                Vector.of(result.type()),
                new DirectFunction.Unary<>(operand, result, function),
                false,
                false);
    }

    /** An operator with two operands, the first on top, and one result. */
    public static <A, B, R> Operator binary(
            String name, Carrier<A> first, Carrier<B> second, Carrier<R> result, BiFunction<A, B, R> function) {
        requireNonNull(function, "function");
        return new Operator(
                name,
                Vector.of(first.type(), second.type()),
                Vector.of(result.type()),
                new DirectFunction.Binary<>(first, second, result, function),
                false,
                false);
    }

    /**
     * This operator, with the host's word that it gives a result for all operands of its types, and never throws. Only then
     * does the optimiser drop or move a call of it.
     *
     * @throws IllegalStateException for a partial operator of the library's, such as {@code div}
     */
    public Operator total() {
        if (!total && builtIn) {
            throw new IllegalStateException(name + " is undefined on some operands");
        }
        return total ? this : new Operator(name, operands, results, function, true, false);
    }

    /** Whether this is declared {@link #total}, or is an operator of the library's that is never undefined. */
    public boolean isTotal() {
        return total;
    }

    /** The function on literals, without the checks of {@link #apply}: its operands must have the operator's types. */
    public Function<Seq<Literal>, Option<Seq<Literal>>> function() {
        return function;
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

    private static Operator standard(StandardOperator known) {
        return new Operator(
                known.spelling(),
                Vector.fill(known.arity(), known.operand()),
                Vector.of(known.result()),
                known,
                known.isTotal(),
                true);
    }

    static Operator metered(String name, Seq<BaseType> operands, BaseType result, MeteredFunction function) {
        return new Operator(name, operands, Vector.of(result), function, false, false);
    }

    Operator asBuiltIn() {
        return new Operator(name, operands, results, function, total, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Operator that
                        && name.equals(that.name)
                        && type.equals(that.type)
                        && builtIn == that.builtIn);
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
