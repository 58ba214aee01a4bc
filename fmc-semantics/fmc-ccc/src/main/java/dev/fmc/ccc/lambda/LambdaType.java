package dev.fmc.ccc.lambda;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.TypeFold;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import io.vavr.control.Option;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A type of the λ-calculus: a product of base types and function types. A product of one factor is that factor, and a
 * product of products is flat. Immutable. Equality is structural, and {@code toString} gives text that parses back.
 */
public final class LambdaType {
    /** The empty product, {@code ()}. */
    public static final LambdaType UNIT = new LambdaType(MemoryType.empty());
    /** The integers. */
    public static final LambdaType Z = gathered(Type.Z);
    /** The booleans. */
    public static final LambdaType B = gathered(Type.B);

    /** The factors, which use the main location only, at any depth. */
    private final MemoryType factors;

    LambdaType(MemoryType factors) {
        this.factors = factors;
    }

    static LambdaType gathered(Type factor) {
        return new LambdaType(MemoryType.of(factor));
    }

    /** The translation of an FMC type. A base type stays, and an arrow becomes a function between memory types. */
    public static LambdaType of(Type type) {
        return gathered(type.fold(new TypeFold<Type>() {
            @Override
            public Type base(BaseType base) {
                return base;
            }

            @Override
            public Type arrow(SortedMap<Location, Seq<Type>> inputs, SortedMap<Location, Seq<Type>> outputs) {
                return Arrow.of(gather(inputs), gather(outputs));
            }

            private MemoryType gather(SortedMap<Location, Seq<Type>> stacks) {
                return MemoryType.of(Location.MAIN, stacks.valuesIterator().flatMap(stack -> stack));
            }
        }));
    }

    /** The translation of a memory type: the product of its {@linkplain MemoryType#entries() entries}. */
    public static LambdaType of(MemoryType memory) {
        return of(Arrow.of(MemoryType.empty(), memory)).codomain().get();
    }

    /** As {@link #product(Iterable)}. */
    public static LambdaType product(LambdaType... types) {
        return product(Arrays.asList(types));
    }

    /**
     * The product of these types.
     *
     * @throws FmcException if it has more factors than the default size limit
     */
    public static LambdaType product(Iterable<LambdaType> types) {
        MemoryType product = MemoryType.empty();
        long width = 0;
        for (LambdaType type : types) {
            width += type.entries().size();
            requireWidth(width);
            product = product.concat(type.factors);
        }
        return new LambdaType(product);
    }

    /** Flat products cannot share, so doubling one would otherwise fill the heap. */
    static void requireWidth(long width) {
        if (width > Limits.defaults().bound(Limit.SIZE)) {
            throw new FmcException(LimitExceeded.of(Limit.SIZE, Limits.defaults()));
        }
    }

    /** The type of functions from this type to another. */
    public LambdaType to(LambdaType codomain) {
        return gathered(Arrow.of(factors, requireNonNull(codomain, "codomain").factors));
    }

    /** The factors, each a base type or a function type. */
    public Seq<LambdaType> factors() {
        return entries().map(LambdaType::gathered);
    }

    /** The base type that this is, if it is one. */
    public Option<BaseType> base() {
        return sole(BaseType.class);
    }

    /** The argument type, if this is a function type. */
    public Option<LambdaType> domain() {
        return sole(Arrow.class).map(arrow -> new LambdaType(arrow.inputs()));
    }

    /** The result type, if this is a function type. */
    public Option<LambdaType> codomain() {
        return sole(Arrow.class).map(arrow -> new LambdaType(arrow.outputs()));
    }

    /** The translation to the FMC: the factors on the main location, the last on top. */
    public MemoryType toFmc() {
        return factors;
    }

    Seq<Type> entries() {
        return factors.stack(Location.MAIN);
    }

    private <T> Option<T> sole(Class<T> kind) {
        return entries().singleOption().filter(kind::isInstance).map(kind::cast);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LambdaType that && factors.equals(that.factors);
    }

    @Override
    public int hashCode() {
        return factors.hashCode();
    }

    @Override
    public String toString() {
        return LambdaPrinter.describe(this);
    }
}
