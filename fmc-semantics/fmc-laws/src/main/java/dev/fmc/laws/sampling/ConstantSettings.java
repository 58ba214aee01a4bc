package dev.fmc.laws.sampling;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.BaseType;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.laws.drafts.SamplePalette;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.math.BigInteger;
import java.util.List;

/**
 * The constants that generators use.
 *
 * @param chosen the user's literals, which replace the signature's for their types
 * @param pure whether the signature is ignored
 */
public record ConstantSettings(Signature signature, Seq<Literal> chosen, boolean pure) {
    public static final ConstantSettings STANDARD = new ConstantSettings(Signature.standard(), Vector.empty(), false);
    public static final ConstantSettings NONE = new ConstantSettings(Signature.literalsOnly(), Vector.empty(), true);

    /** Small ones first; then those at which an int and a long overflow. */
    public static final Seq<Literal> INTEGERS =
            integers("0 1 2 3 -1 -2 5 7 10 -13 100 2147483647 9223372036854775807 -9223372036854775808");

    /** For programs: both sides of each edge of the JVM's integers and of exact doubles, and roots of two of them. */
    public static final Seq<Literal> EDGY_INTEGERS = INTEGERS.take(11)
            .appendAll(integers("4 8 -3 -4 -7 127 128 -128 -129 255 256 32767 -32768 46341 65536"))
            .appendAll(integers("2147483647 2147483648 -2147483648 -2147483649 3037000500 4294967296"))
            .appendAll(integers("9007199254740992 9007199254740993 9223372036854775808 -9223372036854775809"))
            .appendAll(INTEGERS.takeRight(2));

    private static Seq<Literal> integers(String numerals) {
        return Vector.of(numerals.split(" ")).map(numeral -> Literal.of(new BigInteger(numeral)));
    }

    /** Loops count and test, so scripts need every standard constant. */
    public ConstantSettings forScripts() {
        return signature.constants().containsAll(Signature.standard().constants())
                ? this
                : STANDARD.with(chosen.filter(literal -> List.of(Type.Z, Type.B).contains(literal.type()))
                        .asJava());
    }

    /** For scripts and their inputs, which choose their own locations. */
    public SamplePalette scriptPalette(int maxSize) {
        return palette(maxSize, SamplePalette.DEEPEST, Vector.of(Location.MAIN), true, EDGY_INTEGERS);
    }

    /** Whether inputs may have integers beyond the palette's, as they may unless the user chose those. */
    public boolean inventsIntegers() {
        return !pure && !chosen.exists(literal -> literal.type().equals(Type.Z));
    }

    public ConstantSettings with(Signature other) {
        return new ConstantSettings(requireNonNull(other, "signature"), chosen, false);
    }

    public ConstantSettings with(List<Literal> literals) {
        Seq<Literal> added = Vector.ofAll(literals).distinct();
        Seq<BaseType> replaced = added.map(Literal::type);
        return new ConstantSettings(
                signature, chosen.filter(old -> !replaced.contains(old.type())).appendAll(added), pure);
    }

    public SamplePalette palette(
            int maxSize, int maxDepth, Seq<Location> locations, boolean sequences, Seq<Literal> integers) {
        Seq<Constant> named = pure ? Vector.empty() : signature.constants();
        Seq<Literal> standard = (pure ? Vector.<Literal>empty() : integers)
                .appendAll(named.filter(Literal.class::isInstance).map(Literal.class::cast));
        Seq<BaseType> types = standard.appendAll(chosen).map(Literal::type).distinct();
        boolean operates = sequences && locations.contains(Location.MAIN);
        return new SamplePalette(
                maxSize,
                maxDepth,
                locations.toJavaList(),
                !sequences,
                types.toJavaList(),
                types.toMap(
                                type -> type,
                                type -> (chosen.exists(literal -> literal.type().equals(type)) ? chosen : standard)
                                        .filter(literal -> literal.type().equals(type))
                                        .toJavaList())
                        .toJavaMap(),
                named.filter(constant -> operates && !(constant instanceof Literal))
                        .toJavaList(),
                SamplePalette.NAMES);
    }
}
