package dev.fmc.measure;

import static dev.fmc.core.testing.Terms.term;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded terms that are well typed by construction, with redexes and calls at higher types. */
final class TypedTerms {
    private record Binder(String name, Type type) {}

    private final Random random;
    private final boolean conditionals;
    private int names;

    TypedTerms(long seed, boolean conditionals) {
        this.random = new Random(seed);
        this.conditionals = conditionals;
    }

    Arrow arrow(int order) {
        return Arrow.of(memory(order - 1), memory(order - 1));
    }

    MemoryType memory(int order) {
        MemoryType memory = MemoryType.empty();
        for (int i = random.nextInt(3); i > 0; i--) {
            memory = memory.push(location(), order > 0 && random.nextInt(3) > 0 ? arrow(order) : Type.Z);
        }
        return memory;
    }

    Context context() {
        return Context.of("f", arrow(1)).with("g", arrow(2));
    }

    TypedTerm next(Context context, Type type, int fuel) {
        List<Binder> scope = context.variables()
                .toList()
                .map(variable -> new Binder(variable._1(), variable._2()))
                .asJava();
        return Typed.typed(context, term(text(type, scope, fuel)), type);
    }

    private Location location() {
        return random.nextInt(3) == 0 ? Location.of("a") : Location.MAIN;
    }

    private String text(Type type, List<Binder> outer, int fuel) {
        List<Binder> fitting = outer.stream().filter(x -> x.type().equals(type)).toList();
        if (!fitting.isEmpty() && random.nextInt(3) > 0) {
            return fitting.get(random.nextInt(fitting.size())).name();
        }
        if (!(type instanceof Arrow arrow)) {
            return "" + random.nextInt(5);
        }
        List<Binder> scope = new ArrayList<>(outer);
        List<String> actions = new ArrayList<>();
        pop(arrow.inputs(), scope, actions);
        for (int i = 0; i < fuel; i++) {
            middle(scope, actions, fuel - 1 - i);
        }
        push(arrow.outputs(), scope, actions, fuel - 1);
        return actions.isEmpty() ? "*" : String.join(".", actions);
    }

    private void middle(List<Binder> scope, List<String> actions, int fuel) {
        List<Binder> callable =
                scope.stream().filter(x -> x.type() instanceof Arrow).toList();
        if (!callable.isEmpty() && random.nextInt(5) < 3) {
            Binder callee = callable.get(random.nextInt(callable.size()));
            push(((Arrow) callee.type()).inputs(), scope, actions, fuel);
            actions.add(callee.name());
            pop(((Arrow) callee.type()).outputs(), scope, actions);
        } else if (conditionals && random.nextInt(3) == 0) {
            Arrow branch = arrow(2);
            push(MemoryType.of(branch, branch, Type.Z, Type.Z), scope, actions, fuel);
            actions.add("lt.if");
            pop(MemoryType.of(branch), scope, actions);
        } else {
            MemoryType defined = MemoryType.of(location(), arrow(1 + random.nextInt(3)));
            push(defined, scope, actions, fuel);
            pop(defined, scope, actions);
        }
    }

    private void push(MemoryType memory, List<Binder> scope, List<String> actions, int fuel) {
        memory.stacks()
                .forEach((location, types) ->
                        types.forEach(type -> actions.add("[" + text(type, scope, fuel) + "]" + location)));
    }

    private void pop(MemoryType memory, List<Binder> scope, List<String> actions) {
        memory.stacks()
                .forEach((location, types) -> types.reverse().forEach(type -> {
                    Binder binder = new Binder("x" + names++, type);
                    scope.add(binder);
                    actions.add(location + "<" + binder.name() + ":" + (type instanceof Arrow ? "(" + type + ")" : type)
                            + ">");
                }));
    }
}
