package dev.fmc.laws.programs;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.laws.drafts.ActionLists;
import dev.fmc.laws.drafts.SamplePalette;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Draws scripts: declarations, a few definitions that each may call the earlier ones, and a {@code main}. */
public final class RandomScripts {
    static final String TWICE = "twice";
    static final String OVER = "over";

    private static final Map<String, String> GENERICS = Map.of(TWICE, "<f>.f.f", OVER, "<y>.<x>.[x].[y].[x]");
    private static final int DEPTH = 7;
    private static final int MOST_DEFINITIONS = 4;

    private final ProgramPlan plan;
    private final Choices choices;
    private final Map<String, Type> defined = new LinkedHashMap<>();
    private Script script;

    private RandomScripts(SamplePalette palette, Signature signature, Choices choices) {
        this.plan = new ProgramPlan(palette, choices, true, choices.chance(10));
        this.choices = choices;
        this.script = Script.empty(signature);
    }

    /** A script whose size is about the palette's at most. */
    public static Script draw(SamplePalette palette, Signature signature, Choices choices) {
        return new RandomScripts(palette, signature, choices).draw();
    }

    private Script draw() {
        choices.part(this::locations);
        plan.annotated = choices.pick(List.<Predicate<Type>>of(type -> false, Arrow.class::isInstance, type -> true));
        choices.part(() -> {
            for (int i = 0; i < MOST_DEFINITIONS; i++) {
                String name = "f" + i;
                choices.part(() -> definition(name));
            }
            return script;
        });
        choices.part(this::main);
        for (String generic : List.of(TWICE, OVER)) {
            if (script.names()
                    .flatMap(script::body)
                    .exists(body -> body.freeVariables().contains(generic))) {
                script = script.define(generic, Fmc.term(requireNonNull(GENERICS.get(generic))));
            }
        }
        return script;
    }

    private Script locations() {
        stream(Location.IN, Type.Z, choices.weighted(3, 6, 1, 1), true, false);
        stream(Location.OUT, Type.Z, choices.weighted(1, 5, 1, 3), false, true);
        stream(Location.RND, Type.B, choices.weighted(7, 2, 1), true, false);
        stream(Location.of("s"), Type.Z, choices.weighted(4, 1), true, true);
        stream(Location.of("fs"), ProgramPlan.Z_TO_Z, choices.weighted(7, 1), true, true);
        cell("c", Type.Z, 65);
        cell("d", Type.Z, 30);
        cell("e", Type.B, 15);
        cell("h", ProgramPlan.Z_TO_Z, 15);
        return script;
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
            script = use == 3 ? script.declareAny(location) : script.declare(location, entry);
        }
    }

    private void cell(String name, Type type, int percent) {
        if (choices.chance(percent)) {
            plan.cells.put(Location.of(name), type);
        }
    }

    /** Nothing, a constant, a function, one that recurses, or two that call each other. */
    private Script definition(String name) {
        plan.room = choices.below(plan.palette.maxSize() / 6 + 1);
        int kind = choices.weighted(8, 1, 5, 4, 2);
        if (kind == 1) {
            BaseType type = plan.palette.baseType(choices);
            define(name, type, plan.literals.of(type).toTerm());
            defined.put(name, type);
        } else if (kind == 2) {
            Arrow type = plan.functionType(2);
            define(name, type, ActionLists.toTerm(block(type).body(type).actions));
            defined.put(name, type);
        } else if (kind > 2) {
            recursion(kind == 3 ? List.of(name) : List.of(name, name + "b"));
        }
        return script;
    }

    private void recursion(List<String> group) {
        MemoryType inputs = plan.values(choices.below(3), 1).push(Location.MAIN, Type.Z);
        Arrow type =
                plan.effects(plan.cells.keySet(), false, Arrow.of(inputs, plan.values(choices.weighted(1, 6, 1), 1)));
        for (String name : group) {
            List<String> callees = Lists.without(Lists.concat(group, List.of(name)), group.indexOf(name));
            define(
                    name,
                    type,
                    ActionLists.toTerm(
                            choices.part(() -> new LoopWriter(block(type)).recursion(type, callees)).actions));
        }
        group.forEach(name -> defined.put(name, type));
        plan.recursive.addAll(group);
    }

    /** With a signature it is a function like the others; without one it does as it likes. It calls most definitions. */
    private Script main() {
        plan.room = choices.below(plan.palette.maxSize() / 2 + 1);
        List<Location> cells =
                plan.cells.keySet().stream().filter(cell -> !choices.chance(15)).toList();
        Arrow type =
                plan.withCells(cells, Arrow.of(plan.values(choices.below(4), 1), plan.values(choices.below(3), 2)));
        boolean isFree = !choices.chance(35);
        ProgramBlock main = new ProgramBlock(plan, defined, cells, isFree, DEPTH);
        main.bindAll(MemoryType.of(Location.MAIN, type.inputs().stack(Location.MAIN)));
        StatementWriter statements = new StatementWriter(main);
        for (String callee : main.callees(results -> true)) {
            choices.part(() -> defined.containsKey(callee) && choices.chance(60) ? statements.call(callee) : main);
        }
        statements.some(95);
        Term body = ActionLists.toTerm(main.pushAll(type.outputs()).actions);
        script = isFree ? script.define("main", body) : script.define("main", type, body);
        return script;
    }

    private ProgramBlock block(Arrow type) {
        return new ProgramBlock(plan, defined, List.of(), false, DEPTH).inner(type);
    }

    private void define(String name, Type type, Term body) {
        script = choices.chance(50) ? script.define(name, type, body) : script.define(name, body);
    }
}
