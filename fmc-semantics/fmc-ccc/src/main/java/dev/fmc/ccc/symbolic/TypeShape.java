package dev.fmc.ccc.symbolic;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as the engines use it. Within one {@link ShapeTable}, equal types have the same shape. */
public final class TypeShape {
    /** A memory type as a product: its entries in order, each with its location. */
    public record Side(List<Location> locations, List<TypeShape> factors) {
        static final Side EMPTY = new Side(List.of(), List.of());

        private static final List<Location> MAIN = List.of(Location.MAIN);

        static Side onMain(List<TypeShape> factors) {
            return of(Collections.nCopies(factors.size(), Location.MAIN), factors);
        }

        /** Shares the commonest parts, since a deep type has very many sides. */
        static Side of(List<Location> locations, List<TypeShape> factors) {
            return factors.isEmpty()
                    ? EMPTY
                    : new Side(locations.equals(MAIN) ? MAIN : List.copyOf(locations), List.copyOf(factors));
        }

        public int width() {
            return factors.size();
        }
    }

    private final Type type;
    private final Side inputs;
    private final Side outputs;
    private final TypeShape gathered;
    private final boolean terminal;

    /** With {@code gathered} null, the type is already on the main location throughout. */
    TypeShape(Type type, Side inputs, Side outputs, @Nullable TypeShape gathered) {
        this.type = type;
        this.inputs = inputs;
        this.outputs = outputs;
        this.gathered = gathered == null ? this : gathered;
        this.terminal = type instanceof Arrow && outputs.factors().stream().allMatch(TypeShape::isTerminal);
    }

    public Type type() {
        return type;
    }

    public boolean isArrow() {
        return type instanceof Arrow;
    }

    public Side inputs() {
        return inputs;
    }

    public Side outputs() {
        return outputs;
    }

    /** The same type with every entry, at any depth, moved to the main location: its type in the λ-calculus. */
    public TypeShape gathered() {
        return gathered;
    }

    /** Whether no base type can ever be got out of this type, so that all its values are equal. */
    public boolean isTerminal() {
        return terminal;
    }
}
