package dev.fmc.types.generics;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.inference.Constraints;
import dev.fmc.types.solver.Glimpse;
import dev.fmc.types.solver.PartialType;
import dev.fmc.types.solver.PartialType.Range;
import dev.fmc.types.solver.Schemes;
import dev.fmc.types.solver.SequenceStacks;
import dev.fmc.types.solver.SolutionReader;
import dev.fmc.types.solver.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One try at typing a definition, on a solver of its own. */
final class Attempt {
    private static final int ENTRIES_GLIMPSED = 100;

    /** How the root takes the other members of its group. */
    enum Siblings {
        /** They are solved with it. */
        UNFOLDED,
        /** Each has the type that was last found for it, if any. */
        AS_LAST_FOUND,
        /** Each call of one may have any type. */
        UNKNOWN
    }

    /**
     * What to try.
     *
     * @param goal null for the least type
     * @param inputs what the root is called on, as far as that is known
     * @param specialised gives a typing of a generic for such inputs
     */
    record Task(
            ScriptMember root,
            @Nullable Type goal,
            UnfoldingPolicy policy,
            Siblings siblings,
            MemoryType inputs,
            BiFunction<ScriptMember, MemoryType, Typing> specialised) {}

    final Task task;
    final ScriptOutline outline;
    final Solver solver;
    final Budget budget;
    /** The root first. */
    final List<DefinitionBody> bodies = new ArrayList<>();

    Attempt(Task task, ScriptOutline outline, Solver solver, Budget budget) {
        this.task = task;
        this.outline = outline;
        this.solver = solver;
        this.budget = budget;
    }

    DefinitionBody root() {
        DefinitionBody root = new DefinitionBody(this, task.root());
        if (!task.inputs().isEmpty()) {
            SequenceStacks caller = new SequenceStacks(solver, null);
            Function<BaseType, PartialType> bases = bases(variable -> Range.ANY);
            task.inputs()
                    .stacks()
                    .forEach((location, entries) ->
                            entries.forEach(entry -> caller.push(location, Schemes.entry(solver, entry, bases))));
            root.calledOn(caller);
        }
        return root;
    }

    boolean isDetermined() {
        return !solver.isAssuming()
                && bodies.stream()
                        .filter(body -> body.member.group == task.root().group)
                        .allMatch(body -> solver.arrows.isDetermined(body.type()));
    }

    List<Typing> read(SolutionReader reader) {
        List<Typing> typings =
                bodies.stream().map(body -> body.readType(reader)).toList();
        bodies.forEach(body -> body.readRest(reader));
        Set<BaseType> baseOnly = reader.baseOnly();
        typings.forEach(typing -> typing.baseOnly = baseOnly);
        return typings.stream()
                .filter(typing -> typing.member.group == task.root().group)
                .toList();
    }

    /** Whether a definition is of the root's group, and the root is solved without the others. */
    boolean isAlone(ScriptMember member) {
        return task.siblings() != Siblings.UNFOLDED && member.group == task.root().group;
    }

    PartialType inOwnGroup(ScriptMember callee) {
        return task.siblings() == Siblings.AS_LAST_FOUND && callee.least != null
                ? instanceOf(callee.least)
                : new PartialType.Unknown(Range.ANY);
    }

    /** The typing for a use that is not unfolded. The type of a higher-order generic depends on the functions it gets. */
    Typing typingFor(ScriptMember callee, Constraints constraints) {
        Typing least = callee.least();
        if (least.isFirstOrder()) {
            return least;
        }
        Glimpse glimpse = new Glimpse(solver, ENTRIES_GLIMPSED);
        Map<PartialType, Type> variables = new HashMap<>();
        Function<PartialType, Type> naming =
                unknown -> variables.computeIfAbsent(unknown, key -> outline.variable(variables.size()));
        MemoryType inputs = ((Arrow) least.type).inputs().stacks().foldLeft(MemoryType.empty(), (known, stack) -> {
            List<Type> entries = new ArrayList<>();
            constraints.peek(stack._1(), stack._2().size()).forEach(entry -> entries.add(glimpse.type(entry, naming)));
            Collections.reverse(entries);
            return known.pushAll(stack._1(), entries);
        });
        return inputs.entries().exists(Arrow.class::isInstance)
                ? task.specialised().apply(callee, inputs)
                : least;
    }

    PartialType instanceOf(Typing typing) {
        if (!typing.member.principal) {
            solver.assume();
        }
        return typing.isGround()
                ? solver.arrows.of(typing.type)
                : Schemes.callee(
                        solver,
                        typing.type,
                        bases(variable -> typing.baseOnly.contains(variable) ? Range.BASE : Range.MERGED));
    }

    /** A new unknown for each variable. */
    private Function<BaseType, PartialType> bases(Function<BaseType, Range> ranges) {
        Map<BaseType, PartialType> unknowns = new HashMap<>();
        return type -> outline.writes(type)
                ? solver.arrows.of(type)
                : unknowns.computeIfAbsent(type, variable -> new PartialType.Unknown(ranges.apply(variable)));
    }
}
