package dev.fmc.dsl.source;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.metering.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Encodes simple types. */
final class TypeEncoder {
    /** The work charged for the memory that an arrow takes. */
    private static final int ARROW_COST = 200;

    private final Budget budget;

    private TypeEncoder(Budget budget) {
        this.budget = budget;
    }

    static Arrow encode(SourceType type, boolean byValue, Budget budget) {
        budget.checkSize(type.size());
        TypeEncoder encoder = new TypeEncoder(budget);
        Arrow encoded = byValue
                ? Arrow.empty().pushes(encoder.value(type).run(budget))
                : encoder.name(type).run(budget);
        budget.checkSize(encoded.size());
        return encoded;
    }

    /** {@code A -> B} is {@code A > B}, a base type is itself, and {@code o} is {@code (>)}. */
    private Rec<Type> value(SourceType type) {
        if (!type.isFunction()) {
            return Rec.done(type.base().<Type>map(base -> base).getOrElse(Arrow.empty()));
        }
        budget.spend(ARROW_COST);
        return Rec.traverse(List.of(type.domain().get(), type.codomain().get()), this::value)
                .map(parts -> Arrow.of(MemoryType.of(parts.get(0)), MemoryType.of(parts.get(1))));
    }

    /** {@code A1 -> ... -> An -> o} is {@code A1 ... An >}; a base type in the place of {@code o} is the output. */
    private Rec<Arrow> name(SourceType type) {
        budget.spend(ARROW_COST);
        List<SourceType> arguments = new ArrayList<>();
        SourceType result = type;
        while (result.isFunction()) {
            arguments.add(result.domain().get());
            result = result.codomain().get();
        }
        Collections.reverse(arguments);
        MemoryType outputs = MemoryType.of(Location.MAIN, result.base());
        return Rec.traverse(arguments, this::name)
                .map(inputs -> Arrow.of(MemoryType.of(Location.MAIN, inputs), outputs));
    }
}
