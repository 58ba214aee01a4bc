package dev.fmc.bench.growth;

import static dev.fmc.dsl.Fmc.Z;
import static dev.fmc.dsl.Fmc.push;

import dev.fmc.core.Location;
import dev.fmc.core.Phrase;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import java.util.function.BiFunction;

/** Ways for a term to be big. Each has the type {@code > Z}, and a leaf that no traversal reaches before the end. */
public enum Shape {
    /** One long first-order spine, which counts. */
    LONG,
    /** Arguments inside arguments, each of them called. */
    DEEP,
    /** Pushes on as many locations, all pending until the pops that follow. */
    LOCATIONS,
    /** One variable, used again after each of many later binders. */
    FAR_VARIABLE;

    /** A fully annotated term of about so many actions. */
    Term build(int actions, Phrase leaf) {
        TermBuilder chain = switch (this) {
            case LONG ->
                repeat(
                                push(0),
                                actions / 6,
                                (so, i) -> so.push(1).add().pop("x", Z).push("x"))
                        .push(leaf)
                        .add();
            case DEEP ->
                repeat(
                        push(leaf),
                        actions / 4,
                        (inner, i) -> push(inner).pop("f", TYPE).call("f"));
            case LOCATIONS -> {
                TermBuilder pushes = repeat(Fmc.term(), actions / 3, (so, i) -> so.push(location(i), i));
                yield repeat(pushes, actions / 3, (so, i) -> so.pop(location(i), "x", Z))
                        .push(leaf);
            }
            case FAR_VARIABLE ->
                repeat(push(0).pop("x", Z), actions / 3, (so, i) -> so.push("x").pop("y", Z))
                        .push(leaf);
        };
        return chain.build();
    }

    static final Type TYPE = Fmc.type().pushes(Z);

    private static TermBuilder repeat(
            TermBuilder start, int times, BiFunction<TermBuilder, Integer, TermBuilder> step) {
        TermBuilder chain = start;
        for (int i = 0; i < times; i++) {
            chain = step.apply(chain, i);
        }
        return chain;
    }

    private static Location location(int number) {
        return Location.of("a" + number);
    }
}
