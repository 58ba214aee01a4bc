package dev.fmc.laws;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.BaseType;
import dev.fmc.core.Constant;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.TermFold;
import dev.fmc.core.Type;
import dev.fmc.laws.sampling.Palette;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Predicate;

/**
 * The constants that generators use.
 *
 * @param chosen the user's literals, which replace the signature's for their types
 * @param pure whether the signature is ignored
 */
record Constants(Signature signature, Seq<Literal> chosen, boolean pure) {
    static final Constants STANDARD = new Constants(Signature.standard(), Vector.empty(), false);
    static final Constants NONE = new Constants(Signature.literalsOnly(), Vector.empty(), true);

    /** Small ones first; then those at which an int and a long overflow. */
    static final Seq<Literal> INTEGERS = Vector.ofAll(
                    0L,
                    1L,
                    2L,
                    3L,
                    -1L,
                    -2L,
                    5L,
                    7L,
                    10L,
                    -13L,
                    100L,
                    Integer.MAX_VALUE,
                    Long.MAX_VALUE,
                    Long.MIN_VALUE)
            .map(Literal::of);

    /** Whether a term has such a constant. One that is too large to search has none. */
    static boolean anyIn(Term term, Predicate<Constant> wanted) {
        TermFold<Boolean> search = new TermFold<>() {
            @Override
            public Boolean nil() {
                return false;
            }

            @Override
            public Boolean call(String variable, Boolean rest) {
                return rest;
            }

            @Override
            public Boolean primitive(Constant constant, Boolean rest) {
                return rest || wanted.test(constant);
            }

            @Override
            public Boolean push(Boolean argument, Location location, Boolean rest) {
                return argument || rest;
            }

            @Override
            public Boolean pop(Location location, String variable, Option<Type> annotation, Boolean rest) {
                return rest;
            }
        };
        return term.fold(search, Limits.defaults()).getOrElse(false);
    }

    Constants with(Signature other) {
        return new Constants(requireNonNull(other, "signature"), chosen, false);
    }

    Constants with(List<Literal> literals) {
        Seq<Literal> added = Vector.ofAll(literals).distinct();
        Seq<BaseType> replaced = added.map(Literal::type);
        return new Constants(
                signature, chosen.filter(old -> !replaced.contains(old.type())).appendAll(added), pure);
    }

    Palette palette(int maxSize, int maxDepth, Seq<Location> locations, Fragment fragment) {
        Seq<Constant> named = pure ? Vector.empty() : signature.constants();
        Seq<Literal> standard = (pure ? Vector.<Literal>empty() : INTEGERS)
                .appendAll(named.filter(Literal.class::isInstance).map(Literal.class::cast));
        Seq<BaseType> types = standard.appendAll(chosen).map(Literal::type).distinct();
        boolean operates = fragment.hasSequencing() && locations.contains(Location.MAIN);
        return new Palette(
                maxSize,
                maxDepth,
                locations.toJavaList(),
                !fragment.hasSequencing(),
                types.toJavaList(),
                types.toMap(
                                type -> type,
                                type -> (chosen.exists(literal -> literal.type().equals(type)) ? chosen : standard)
                                        .filter(literal -> literal.type().equals(type))
                                        .toJavaList())
                        .toJavaMap(),
                named.filter(constant -> operates && !(constant instanceof Literal))
                        .toJavaList(),
                Palette.NAMES);
    }
}
