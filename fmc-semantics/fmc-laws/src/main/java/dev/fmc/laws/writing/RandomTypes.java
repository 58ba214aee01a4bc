package dev.fmc.laws.writing;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.SamplePalette;
import java.util.LinkedHashMap;
import java.util.Map;

/** Draws types. The order of a type bounds the nesting of its arrows. */
public final class RandomTypes {
    private final SamplePalette palette;
    private final Choices choices;

    /** Types from this palette. */
    public RandomTypes(SamplePalette palette, Choices choices) {
        this.palette = palette;
        this.choices = choices;
    }

    /** Whether terms of this type can be drawn without deep recursion. */
    public static boolean isShallow(Type type) {
        return isShallow(type, SamplePalette.DEEPEST);
    }

    private static boolean isShallow(Type type, int depth) {
        return !(type instanceof Arrow arrow)
                || (depth > 0
                        && type.size() <= SamplePalette.LARGEST
                        && arrow.inputs()
                                .entries()
                                .appendAll(arrow.outputs().entries())
                                .forAll(entry -> isShallow(entry, depth - 1)));
    }

    /** Any type. Where the palette has no base type, {@code (>)} serves as one. */
    public Type type(int order) {
        return choices.part(() -> {
            if (order > 0 && choices.chance(40)) {
                return arrow(order);
            }
            return palette.baseTypes().isEmpty() ? Arrow.empty() : palette.baseType(choices);
        });
    }

    /** An arrow. In the poly-λ-calculus it has no outputs. */
    public Arrow arrow(int order) {
        MemoryType inputs = memory(choices.weighted(3, 5, 2), order - 1);
        return Arrow.of(inputs, memory(palette.polyLambda() ? 0 : choices.weighted(2, 6, 2), order - 1));
    }

    /** A memory type with so many entries. */
    public MemoryType memory(int entries, int order) {
        MemoryType memory = MemoryType.empty();
        for (int i = 0; i < entries; i++) {
            Location location = palette.location(choices);
            memory = memory.push(location, type(order));
        }
        return memory;
    }

    /** Up to four variables, half of them functions. */
    public Map<String, Type> context() {
        Map<String, Type> context = new LinkedHashMap<>();
        for (int i = choices.weighted(1, 3, 3, 2, 1); i > 0; i--) {
            Type type = choices.chance(40) ? arrow(2) : type(1);
            context.put(choices.pick(palette.names()), type);
        }
        return context;
    }
}
