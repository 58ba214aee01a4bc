package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.lexical.Names;
import dev.fmc.core.lexical.Numerals;
import dev.fmc.core.nameless.Node;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.function.Function;

/**
 * The Java values of a base type, and how they are written. A literal is written as its word if it has one, and
 * otherwise as the type's name and a string: {@code Text"hello"}.
 *
 * <p>Values must be immutable, with an {@code equals} and a {@code hashCode} that compare contents: one
 * value may stand in for any that equals it. A type is known by its name, so give each name one carrier.
 *
 * @param <T> the class of the values
 */
public final class Carrier<T> {
    /** The carrier of {@code Z}. */
    public static final Carrier<BigInteger> INTEGER = standard("Z", BigInteger.class);
    /** The carrier of {@code B}. */
    public static final Carrier<Boolean> BOOLEAN =
            standard("B", Boolean.class).withWord("true", true).withWord("false", false);
    /** The carrier of {@code Text} in {@link Signature#extended()}: {@code Text"two\nlines"}. */
    public static final Carrier<String> TEXT = of("Text", String.class, Option::some, text -> text);
    /** The carrier of {@code Double} in {@link Signature#extended()}: {@code Double"1.5"}, {@code Double"-2e-9"}. */
    public static final Carrier<Double> DOUBLE =
            of("Double", Double.class, Numerals::readDouble, Numerals::writeDouble);

    private final BaseType type;
    private final Class<T> valueClass;
    private final Function<String, Option<T>> read;
    private final Function<T, String> show;
    private final LinkedHashMap<String, T> words;

    private Carrier(
            BaseType type,
            Class<T> valueClass,
            Function<String, Option<T>> read,
            Function<T, String> show,
            LinkedHashMap<String, T> words) {
        this.type = type;
        this.valueClass = requireNonNull(valueClass, "valueClass");
        this.read = requireNonNull(read, "read");
        this.show = requireNonNull(show, "show");
        this.words = words;
    }

    /**
     * A base type of the host's.
     *
     * @param name the type's name: a plain name other than {@code Z} and {@code B}
     * @param valueClass the class of its values; for a primitive, the wrapper class
     * @param read the value that a string stands for, if any; the inverse of {@code show}
     * @param show the string that stands for a value
     */
    public static <T> Carrier<T> of(
            String name, Class<T> valueClass, Function<String, Option<T>> read, Function<T, String> show) {
        if (name.equals("Z") || name.equals("B") || valueClass.isPrimitive()) {
            throw new IllegalArgumentException(
                    valueClass.isPrimitive() ? "use the wrapper class of " + valueClass : name + " is a standard type");
        }
        return new Carrier<>(BaseType.of(Names.requirePlain(name)), valueClass, read, show, LinkedHashMap.empty());
    }

    /**
     * A base type for objects that only the host makes, such as an account or a connection. A literal prints with the
     * object's {@code toString}, and cannot be read back unless it has a {@linkplain #withWord word}.
     *
     * @param name the type's name: a plain name other than {@code Z} and {@code B}
     * @param valueClass the class of its values
     */
    public static <T> Carrier<T> opaque(String name, Class<T> valueClass) {
        return of(name, valueClass, text -> Option.none(), Object::toString);
    }

    private static <T> Carrier<T> standard(String name, Class<T> valueClass) {
        return new Carrier<>(
                BaseType.of(name), valueClass, text -> Option.none(), Object::toString, LinkedHashMap.empty());
    }

    /** This carrier, with a plain name that is read as the value and printed for it. */
    public Carrier<T> withWord(String word, T value) {
        if (words.containsKey(Names.requirePlain(word))) {
            throw new IllegalArgumentException(type + " already has the word " + word);
        }
        return new Carrier<>(type, valueClass, read, show, words.put(word, requireNonNull(value, "value")));
    }

    /** The base type. */
    public BaseType type() {
        return type;
    }

    /** The class of the values. */
    public Class<T> valueClass() {
        return valueClass;
    }

    /** The literal for a value. */
    public Literal literal(T value) {
        return new Literal(this, valueClass.cast(requireNonNull(value, "value")));
    }

    /** The value of a literal, if it has this type. */
    public Option<T> valueOf(Literal literal) {
        return holds(literal) ? Option.some(valueClass.cast(literal.value())) : Option.none();
    }

    /** The value of a term, if it is just a literal of this type. */
    public Option<T> valueOf(Term term) {
        return Option.of(Node.of(term).asLiteral()).flatMap(this::valueOf);
    }

    /**
     * The literal that the string in {@code Type"string"} stands for, if any. A reader that throws, as {@code
     * LocalDate.parse} does, gives none. So do the two standard carriers, whose literals are not written that way.
     */
    public Option<Literal> read(String text) {
        requireNonNull(text, "text");
        try {
            return read.apply(text).map(this::literal);
        } catch (RuntimeException rejected) {
            return Option.none();
        }
    }

    boolean holds(Literal literal) {
        return literal.type().equals(type) && valueClass.isInstance(literal.value());
    }

    /** Values of two classes can be equal, as two kinds of list are, while an operator takes only one of them. */
    boolean agreesWith(Carrier<?> other) {
        return type.equals(other.type) && valueClass.equals(other.valueClass);
    }

    Seq<Tuple2<String, Literal>> words() {
        return words.iterator()
                .map(word -> Tuple.of(word._1(), literal(word._2())))
                .toVector();
    }

    private Option<String> wordFor(Object value) {
        return words.find(word -> word._2().equals(value)).map(Tuple2::_1);
    }

    String spell(Object value) {
        if (type.equals(Type.Z)) {
            return value.toString();
        }
        return wordFor(value).getOrElse(() -> {
            String text = show.apply(valueClass.cast(value));
            return type.name() + (equals(TEXT) ? Names.quoteText(text) : Names.quote(text, '"'));
        });
    }

    @Override
    public String toString() {
        return "Carrier(" + type + ", " + valueClass.getSimpleName() + ")";
    }
}
