package dev.fmc.ccc;

import dev.fmc.ccc.symbolic.AnnotatedTerm;
import dev.fmc.core.Arrow;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Substitution;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes the term of a morphism in the paper's vector notation, for any number of locations. */
final class MorphismWriter {
    /** A variable of a vector. */
    record Wire(Location location, int level) {}

    final Assembler out;

    private MorphismWriter(Budget budget) {
        this.out = new Assembler(budget);
    }

    /** The morphism whose term is written by {@code actions}, which the caller knows to have this type. */
    static Morphism morphism(MemoryType source, MemoryType target, Consumer<MorphismWriter> actions) {
        return Budget.orThrow(Budget.run(Limits.defaults(), budget -> {
            MorphismWriter writer = new MorphismWriter(budget);
            actions.accept(writer);
            return new Morphism(writer.out.finish().toTerm(), Arrow.of(source, target));
        }));
    }

    /** An open term as a morphism: it first pops its context, in which the last name is on top. */
    static Morphism close(AnnotatedTerm subject) {
        MemoryType source =
                subject.type().inputs().pushAll(Location.MAIN, subject.context().valuesIterator());
        return morphism(source, subject.type().outputs(), writer -> {
            Map<String, Substitution.Meaning> levels = writer.pop(subject.context());
            Substitution.write(Substitution.Instance.withFree(subject.term(), levels::get), writer.out);
        });
    }

    /** The paper's {@code <?x>}. */
    List<Wire> pop(MemoryType type, String name) {
        List<Wire> wires = new ArrayList<>();
        Seq<Location> locations = type.locations();
        int number = type.entries().size();
        boolean numbered = number > 1 && !name.equals("_");
        for (Location location : locations.reverse()) {
            for (Type entry : type.stack(location).reverse()) {
                wires.add(new Wire(location, out.pop(location, numbered ? name + number-- : name, entry)));
            }
        }
        Collections.reverse(wires);
        return wires;
    }

    /** The paper's {@code [!x]}. */
    void push(List<Wire> wires) {
        wires.forEach(wire -> push(wire.location(), () -> out.bound(wire.level())));
    }

    void push(Location location, Runnable argument) {
        out.open();
        argument.run();
        out.close(location);
    }

    void run(Morphism morphism) {
        out.splice(Node.of(morphism.term()));
    }

    private Map<String, Substitution.Meaning> pop(SortedMap<String, Type> context) {
        Map<String, Substitution.Meaning> levels = new HashMap<>();
        for (Tuple2<String, Type> variable : context.toVector().reverse()) {
            String name = variable._1().equals("_") ? "x" : variable._1();
            levels.put(variable._1(), new Substitution.Level(out.pop(Location.MAIN, name, variable._2())));
        }
        return levels;
    }
}
