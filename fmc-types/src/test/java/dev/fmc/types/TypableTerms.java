package dev.fmc.types;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Operator;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.testing.Terms;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes random terms that have a given type by construction, rich in calls of variables at several depths. */
final class TypableTerms {
    private final Random random;
    private final List<Location> locations;
    private final double annotated;
    private final List<Tuple2<String, Type>> scope = new ArrayList<>();
    private int names;

    record Sample(Context context, Term term, Type type) {}

    /** Uses so many locations, and annotates each binder with this probability. */
    TypableTerms(long seed, int locations, double annotated) {
        this.random = new Random(seed);
        this.locations =
                List.of(Location.MAIN, Location.of("a"), Location.of("b")).subList(0, locations);
        this.annotated = annotated;
    }

    Sample next(int freeVariables, int length) {
        Context context = Context.empty();
        scope.clear();
        for (int i = 0; i < freeVariables; i++) {
            scope.add(Tuple.of("free" + i, type(2)));
            context = context.with("free" + i, scope.get(i)._2());
        }
        Arrow type = arrow(3);
        return new Sample(context, Terms.term(term(type, length)), type);
    }

    /** Definitions with their types, each of which may call itself and those before it, and if mutual any other. */
    List<Sample> definitions(int count, boolean mutual, int length) {
        List<Tuple2<String, Type>> all = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            all.add(Tuple.of("d" + i, arrow(2)));
        }
        List<Sample> bodies = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            scope.clear();
            scope.addAll(all.subList(0, mutual ? count : i + random.nextInt(2)));
            Type type = all.get(i)._2();
            bodies.add(new Sample(Context.empty(), Terms.term(term(type, length)), type));
        }
        return bodies;
    }

    private Type type(int depth) {
        return depth > 0 && random.nextInt(5) < 3 ? arrow(depth) : random.nextInt(3) == 0 ? Type.B : Type.Z;
    }

    private Arrow arrow(int depth) {
        return Arrow.of(memory(random.nextInt(3), depth - 1), memory(random.nextInt(3), depth - 1));
    }

    private MemoryType memory(int entries, int depth) {
        return entries == 0 ? MemoryType.empty() : memory(entries - 1, depth).push(location(), type(depth));
    }

    private Location location() {
        return random.nextBoolean() ? Location.MAIN : pick(locations);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private String term(Type type, int length) {
        List<Tuple2<String, Type>> fitting =
                scope.stream().filter(variable -> expands(variable._2(), type)).toList();
        if (!fitting.isEmpty() && random.nextInt(4) > 0) {
            return pick(fitting)._1();
        }
        if (!(type instanceof Arrow arrow)) {
            return type.equals(Type.Z) ? "1" : "true";
        }
        int depth = scope.size();
        Sequence sequence = new Sequence(arrow.inputs(), length);
        for (int i = 0; i < length; i++) {
            sequence.act();
        }
        sequence.end(arrow.outputs());
        scope.subList(depth, scope.size()).clear();
        return sequence.actions.isEmpty() ? "*" : String.join(".", sequence.actions);
    }

    private boolean expands(Type small, Type large) {
        if (!(small instanceof Arrow from && large instanceof Arrow to)) {
            return small.equals(large);
        }
        MemoryType frame = MemoryType.empty();
        for (Location location : locations) {
            frame = frame.pushAll(
                    location,
                    to.inputs()
                            .stack(location)
                            .dropRight(from.inputs().stack(location).size()));
        }
        return from.expand(frame).equals(to);
    }

    private final class Sequence {
        final List<String> actions = new ArrayList<>();
        final Map<Location, Seq<Type>> stacks = new HashMap<>();
        final int length;

        Sequence(MemoryType inputs, int length) {
            locations.forEach(location -> stacks.put(location, inputs.stack(location)));
            this.length = length;
        }

        void act() {
            List<Tuple2<String, Type>> functions = scope.stream()
                    .filter(variable -> variable._2() instanceof Arrow)
                    .toList();
            Location location = location();
            int choice = random.nextInt(12);
            if (choice < 4 && !stack(location).isEmpty()) {
                pop(location);
            } else if (choice < 9 && !functions.isEmpty()) {
                Tuple2<String, Type> function = pick(functions);
                call(function._1(), (Arrow) function._2());
            } else if (choice == 9) {
                call(
                        "if",
                        Conditional.IF.typeAt(stack(Location.MAIN).lastOption().getOrElse(() -> type(2))));
            } else if (choice == 10) {
                Operator operator = pick(List.of(Operator.ADD, Operator.NOT, Operator.LT));
                call(operator.name(), operator.type());
            } else if (!functions.isEmpty() && random.nextBoolean()) {
                push(location, ((Arrow) pick(functions)._2()).expand(memory(random.nextInt(2), 1)));
            } else {
                push(location, type(2));
            }
        }

        /** Takes as many of the inputs as it can from what the stacks hold already. */
        void call(String name, Arrow type) {
            for (Location location : locations) {
                Seq<Type> wanted = type.inputs().stack(location);
                int held = wanted.size();
                while (!stack(location).endsWith(wanted.take(held))) {
                    held--;
                }
                wanted.drop(held).forEach(entry -> push(location, entry));
                stacks.put(
                        location,
                        stack(location)
                                .dropRight(wanted.size())
                                .appendAll(type.outputs().stack(location)));
            }
            actions.add(name);
        }

        void end(MemoryType outputs) {
            for (Location location : locations) {
                while (!outputs.stack(location).startsWith(stack(location))) {
                    pop(location);
                }
            }
            for (Location location : locations) {
                outputs.stack(location).drop(stack(location).size()).forEach(entry -> push(location, entry));
            }
        }

        void push(Location location, Type type) {
            actions.add("[" + term(type, random.nextInt(1 + length * 2 / 3)) + "]" + prefix(location));
            stacks.put(location, stack(location).append(type));
        }

        void pop(Location location) {
            Type type = stack(location).last();
            String name = "x" + names++;
            String annotation = type instanceof Arrow && type.size() > 1 ? "(" + type + ")" : type.toString();
            actions.add(
                    prefix(location) + "<" + name + (random.nextDouble() < annotated ? ":" + annotation : "") + ">");
            scope.add(Tuple.of(name, type));
            stacks.put(location, stack(location).init());
        }

        Seq<Type> stack(Location location) {
            return requireNonNull(stacks.get(location));
        }

        String prefix(Location location) {
            return location.isMain() ? "" : location.name();
        }
    }
}
