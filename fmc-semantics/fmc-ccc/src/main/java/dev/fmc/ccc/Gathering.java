package dev.fmc.ccc;

import dev.fmc.ccc.symbolic.ShapeTable;
import dev.fmc.ccc.symbolic.TypeShape;
import dev.fmc.ccc.symbolic.TypeShape.Side;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.nameless.Assembler;
import io.vavr.collection.Iterator;

/** Wraps a term in the isomorphisms between a type and the same type on the main location, inside arrows too. */
final class Gathering {
    private static final int WRAPPER_COST = 60;

    private final Assembler out;

    private Gathering(Assembler out) {
        this.out = out;
    }

    static void write(Morphism morphism, MorphismWriter writer) {
        TypeShape type = new ShapeTable(writer.out.budget()).of(morphism.type());
        new Gathering(writer.out)
                .wrap(() -> writer.run(morphism), type, type.gathered())
                .run(writer.out.budget());
    }

    /** Writes a term of the type {@code outer} around a call of the type {@code inner}. */
    private Rec<Boolean> wrap(Runnable call, TypeShape inner, TypeShape outer) {
        if (inner.equals(outer)) {
            call.run();
            return Rec.done(true);
        }
        out.budget().spend(WRAPPER_COST);
        return move(outer.inputs(), inner.inputs()).flatMap(moved -> {
            call.run();
            return move(inner.outputs(), outer.outputs());
        });
    }

    private Rec<Boolean> move(Side from, Side to) {
        if (from.equals(to)) {
            return Rec.done(true);
        }
        int[] levels = new int[from.width()];
        for (int i = levels.length - 1; i >= 0; i--) {
            levels[i] =
                    out.pop(from.locations().get(i), "x", from.factors().get(i).type());
        }
        return Rec.traverse(Iterator.range(0, levels.length), (Integer i) -> {
                    out.open();
                    return wrap(
                                    () -> out.bound(levels[i]),
                                    from.factors().get(i),
                                    to.factors().get(i))
                            .map(written -> {
                                out.close(to.locations().get(i));
                                return written;
                            });
                })
                .map(all -> true);
    }
}
