package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.BiPredicate;

/**
 * The constants that text may name. Immutable.
 *
 * <p>Only the parser needs a signature. A term holds its constants themselves, so the checker, the machine and
 * δ-reduction honour a host's literals and operators without being told of them.
 */
public final class Signature {
    private static final Signature LITERALS = new Signature(LinkedHashMap.empty(), LinkedHashMap.empty())
            .with(Carrier.INTEGER)
            .with(Carrier.BOOLEAN);
    private static final Signature STANDARD = LITERALS.define("if", Conditional.IF)
            .with(Operator.ADD, Operator.SUB, Operator.MUL, Operator.DIV, Operator.MOD)
            .with(Operator.EQ, Operator.LT, Operator.LE, Operator.NOT, Operator.AND, Operator.OR);

    /** Made when it is first asked for. */
    private static final class Extended {
        static final Signature SIGNATURE = TextOperators.all()
                .appendAll(DoubleOperators.all())
                .foldLeft(STANDARD.with(Carrier.TEXT).with(Carrier.DOUBLE), (sum, next) -> sum.with(next.asBuiltIn()));

        private Extended() {}
    }

    private final LinkedHashMap<String, Constant> constants;
    private final LinkedHashMap<String, Carrier<?>> carriers;

    private Signature(LinkedHashMap<String, Constant> constants, LinkedHashMap<String, Carrier<?>> carriers) {
        this.constants = constants;
        this.carriers = carriers;
    }

    /** Integers, booleans, {@code + - mul div mod}, {@code eq lt le}, {@code not and or} and {@code if}. */
    public static Signature standard() {
        return STANDARD;
    }

    /**
     * The standard signature with {@link Carrier#TEXT} and {@link Carrier#DOUBLE}. Like it, this never grows.
     *
     * <ul>
     *   <li>Text, in code points: {@code ++}, {@code length}, {@code textEq textLt textLe}, {@code indexOf : Text Text >
     *       Z} (where the second first occurs in the first, or -1) and {@code substring : Text Z Z > Text} (from the
     *       first index to before the second).
     *   <li>Doubles, by IEEE 754: {@code fadd fsub fmul fdiv fpow}, {@code fneg fabs fsqrt ffloor fexp flog fsin fcos}
     *       and {@code feq flt fle}.
     *   <li>Conversions: {@code intToText textToInt}, {@code doubleToText textToDouble}, {@code intToDouble doubleToInt}
     *       (towards zero).
     * </ul>
     *
     * <p>{@code substring} is undefined out of range, {@code textToInt} and {@code textToDouble} on what is no numeral,
     * and {@code doubleToInt} on what is not finite; the others are total. Making a text is charged as work, and bounded
     * by {@link Limit#TEXT_LENGTH}.
     */
    public static Signature extended() {
        return Extended.SIGNATURE;
    }

    /** Integers and booleans, with no operators and no {@code if}. */
    public static Signature literalsOnly() {
        return LITERALS;
    }

    /** This signature with more operators, whose names must be new. */
    public Signature with(Operator... operators) {
        return Vector.of(operators).foldLeft(this, (result, operator) -> result.define(operator.name(), operator));
    }

    /** This signature with one more base type and its literals. The type's name and its words must be new. */
    public Signature with(Carrier<?> carrier) {
        String name = carrier.type().name();
        if (carriers.containsKey(name)) {
            throw new IllegalArgumentException("the signature already has the type " + name);
        }
        Signature extended = new Signature(constants, carriers.put(name, carrier));
        return carrier.words().foldLeft(extended, (result, word) -> result.define(word._1(), word._2()));
    }

    /** This signature with all of another. They must agree on any name that both have. */
    public Signature with(Signature other) {
        return new Signature(
                union(constants, other.constants, Object::equals),
                union(carriers, other.carriers, Carrier::agreesWith));
    }

    private static <V> LinkedHashMap<String, V> union(
            LinkedHashMap<String, V> left, LinkedHashMap<String, V> right, BiPredicate<V, V> agree) {
        return right.foldLeft(left, (sum, entry) -> {
            if (sum.get(entry._1()).exists(earlier -> !agree.test(earlier, entry._2()))) {
                throw new IllegalArgumentException("the signatures differ on " + entry._1());
            }
            return sum.containsKey(entry._1()) ? sum : sum.put(entry);
        });
    }

    /** The constant with this name, if there is one. */
    public Option<Constant> constant(String name) {
        return constants.get(requireNonNull(name, "name"));
    }

    /** The operator with this name, if there is one. */
    public Option<Operator> operator(String name) {
        return constant(name).filter(Operator.class::isInstance).map(Operator.class::cast);
    }

    /** Every constant that has a name, in the order they were added: operators, {@code if} and literals with words. */
    public Seq<Constant> constants() {
        return constants.values();
    }

    /** The operators, in the order they were added. */
    public Seq<Operator> operators() {
        return constants().filter(Operator.class::isInstance).map(Operator.class::cast);
    }

    /** The carriers of the base types, in the order they were added. */
    public Seq<Carrier<?>> carriers() {
        return carriers.values();
    }

    private Signature define(String name, Constant constant) {
        if (constants.containsKey(name)) {
            throw new IllegalArgumentException("the signature already has the constant " + name);
        }
        return new Signature(constants.put(name, constant), carriers);
    }

    @Override
    public String toString() {
        return carriers.keysIterator().concat(constants.keysIterator()).mkString("Signature(", " ", ")");
    }
}
