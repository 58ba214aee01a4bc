package dev.fmc.laws.programs;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.ActionLists;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.drafts.ScriptDraft;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Draws scripts: declarations, a few definitions that each may call the earlier ones, and a {@code main}. */
public final class RandomScripts {
    static final String TWICE = "twice";
    static final String OVER = "over";

    private static final int DEPTH = 7;
    private static final int MOST_DEFINITIONS = 4;

    private final ProgramPlan plan;
    private final Choices choices;
    private final Map<String, Type> defined = new LinkedHashMap<>();
    private final List<Tuple2<Location, Option<Type>>> declarations = new ArrayList<>();
    private final List<ScriptDraft.Part> parts = new ArrayList<>();

    private RandomScripts(SamplePalette palette, Choices choices) {
        this.plan = new ProgramPlan(palette, choices, true, choices.chance(10));
        this.choices = choices;
    }

    /** A script whose size is about the palette's at most. */
    public static ScriptDraft draw(SamplePalette palette, Signature signature, Choices choices) {
        return new RandomScripts(palette, choices).draw(signature);
    }

    private ScriptDraft draw(Signature signature) {
        choices.group(this::locations);
        plan.annotated = choices.pick(List.<Predicate<Type>>of(type -> false, Arrow.class::isInstance, type -> true));
        choices.group(() -> {
            for (int i = 0; i < MOST_DEFINITIONS; i++) {
                String name = "f" + i;
                choices.group(() -> definition(name));
            }
        });
        choices.group(this::main);
        generic(TWICE, List.of("f"), List.of(new Action.Call("f"), new Action.Call("f")));
        generic(
                OVER,
                List.of("y", "x"),
                Stream.of("x", "y", "x")
                        .<Action>map(name -> new Action.Push(Location.MAIN, List.of(new Action.Call(name))))
                        .toList());
        return new ScriptDraft(signature, declarations, parts);
    }

    /** Defines a generic of the script's own, if it is used. */
    private void generic(String name, List<String> parameters, List<Action> body) {
        if (parts.stream()
                .anyMatch(part -> ActionLists.freeVariables(part.body()).contains(name))) {
            List<Action> pops = parameters.stream()
                    .<Action>map(parameter -> new Action.Pop(Location.MAIN, parameter, null))
                    .toList();
            parts.add(new ScriptDraft.Part(name, Option.none(), Lists.concat(pops, body)));
        }
    }

    private void locations() {
        stream(Location.IN, Type.Z, choices.weighted(3, 6, 1, 1), true, false);
        stream(Location.OUT, Type.Z, choices.weighted(1, 5, 1, 3), false, true);
        stream(Location.RND, Type.B, choices.weighted(7, 2, 1), true, false);
        stream(Location.of("s"), Type.Z, choices.weighted(4, 1), true, true);
        stream(Location.of("fs"), ProgramPlan.Z_TO_Z, choices.weighted(7, 1), true, true);
        cell("c", Type.Z, 65);
        cell("d", Type.Z, 30);
        cell("e", Type.B, 15);
        cell("h", ProgramPlan.Z_TO_Z, 15);
    }

    /** The uses are: none, declared with its type, tracked by the types, and declared as {@code ?}. */
    private void stream(Location location, Type entry, int use, boolean isRead, boolean isWritten) {
        if (use > 0 && isRead) {
            plan.inputs.put(location, entry);
        }
        if (use > 0 && isWritten) {
            plan.outputs.put(location, entry);
        }
        if (use == 1 || use == 3) {
            plan.declared.put(location, use == 3);
            declarations.add(Tuple.of(location, Option.when(use == 1, entry)));
        }
    }

    private void cell(String name, Type type, int percent) {
        if (choices.chance(percent)) {
            plan.cells.put(Location.of(name), type);
        }
    }

    /** Nothing, a constant, a function, one that recurses, or two that call each other. */
    private void definition(String name) {
        plan.room = choices.below(plan.palette.maxSize() / 6 + 1);
        int kind = choices.weighted(8, 1, 5, 4, 2);
        if (kind == 1) {
            BaseType type = plan.palette.baseType(choices);
            define(name, type, List.of(new Action.Primitive(plan.literals.of(type))));
            defined.put(name, type);
        } else if (kind == 2) {
            Arrow type = plan.functionType(2);
            define(name, type, block(type).body(type).actions);
            defined.put(name, type);
        } else if (kind > 2) {
            recursion(kind == 3 ? List.of(name) : List.of(name, name + "b"));
        }
    }

    private void recursion(List<String> group) {
        MemoryType inputs = plan.values(choices.below(3), 1).push(Location.MAIN, Type.Z);
        Arrow type =
                plan.effects(plan.cells.keySet(), false, Arrow.of(inputs, plan.values(choices.weighted(1, 6, 1), 1)));
        for (String name : group) {
            List<String> callees = Lists.without(Lists.concat(group, List.of(name)), group.indexOf(name));
            define(name, type, choices.part(() -> new RandomLoops(block(type)).recursion(type, callees)).actions);
        }
        group.forEach(name -> defined.put(name, type));
        plan.recursive.addAll(group);
    }

    /** With a signature it is a function like the others; without one it does as it likes. It calls most definitions. */
    private void main() {
        plan.room = choices.below(plan.palette.maxSize() / 2 + 1);
        List<Location> cells =
                plan.cells.keySet().stream().filter(cell -> !choices.chance(15)).toList();
        Arrow type =
                plan.withCells(cells, Arrow.of(plan.values(choices.below(4), 1), plan.values(choices.below(3), 2)));
        boolean isFree = !choices.chance(35);
        ProgramBlock main = new ProgramBlock(plan, defined, cells, isFree, DEPTH);
        main.bindAll(MemoryType.of(Location.MAIN, type.inputs().stack(Location.MAIN)));
        RandomStatements statements = new RandomStatements(main);
        for (String callee : main.callees(results -> true)) {
            choices.part(() -> defined.containsKey(callee) && choices.chance(60) ? statements.call(callee) : main);
        }
        statements.some(95);
        parts.add(new ScriptDraft.Part("main", Option.when(!isFree, type), main.pushAll(type.outputs()).actions));
    }

    private ProgramBlock block(Arrow type) {
        return new ProgramBlock(plan, defined, List.of(), false, DEPTH).inner(type);
    }

    private void define(String name, Type type, List<Action> body) {
        parts.add(new ScriptDraft.Part(name, Option.when(choices.chance(50), type), body));
    }
}
