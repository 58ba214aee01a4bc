package dev.fmc.core.syntax;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Writes types: outputs as they are pushed, and inputs in the reverse of that order, as they are popped. */
final class TypeWriter {
    private final Notation notation;
    private final MeteredText out;
    /** Types still to write, and the text between them. */
    private final Deque<Object> pending = new ArrayDeque<>();

    TypeWriter(Notation notation, MeteredText out) {
        this.notation = notation;
        this.out = out;
    }

    /** Writes a type that stands alone. */
    void write(Type type) {
        if (type instanceof Arrow arrow && arrow.size() > 1) {
            schedule(arrow);
            drain();
        } else {
            writeAtom(type);
        }
    }

    /** Writes a type, in parentheses if it is an arrow. */
    void writeAtom(Type type) {
        pending.push(type);
        drain();
    }

    private void drain() {
        while (!pending.isEmpty()) {
            out.budget().spend(1);
            Object next = pending.pop();
            if (next instanceof Arrow arrow) {
                out.write("(");
                pending.push(")");
                schedule(arrow);
            } else {
                out.write(next instanceof BaseType base ? notation.baseType(base) : (String) next);
            }
        }
    }

    private void schedule(Arrow arrow) {
        out.budget().spend(8);
        List<Object> pieces = new ArrayList<>();
        for (Location location : arrow.inputs().locations().reverse()) {
            addStack(location, arrow.inputs().stack(location).reverse(), pieces);
            pieces.add(notation.space);
        }
        pieces.add(notation.arrow);
        for (Tuple2<Location, Seq<Type>> stack : arrow.outputs().stacks()) {
            pieces.add(notation.space);
            addStack(stack._1(), stack._2(), pieces);
        }
        for (int i = pieces.size() - 1; i >= 0; i--) {
            pending.push(pieces.get(i));
        }
    }

    private void addStack(Location location, Seq<Type> entries, List<Object> pieces) {
        String before = location.isMain() ? "" : notation.locationInType(location) + "(";
        for (Type entry : entries) {
            pieces.add(before);
            pieces.add(entry);
            before = notation.space;
        }
        pieces.add(location.isMain() ? "" : ")");
    }
}
