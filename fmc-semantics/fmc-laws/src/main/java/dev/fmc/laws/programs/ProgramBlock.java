package dev.fmc.laws.programs;

import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.TypeStacks;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** A sequence of a program that is being written, with the variables and the cells that it may use. */
final class ProgramBlock {
    /** A binder that is never in scope. */
    static final String UNUSED = "u";

    final ProgramPlan plan;
    final Choices choices;
    final List<Action> actions = new ArrayList<>();
    final Map<String, Type> scope;
    final Set<Location> cells;

    /** The variables that a phrase is yet to use, which are not to be shadowed until then. */
    final Set<String> pinned = new HashSet<>();

    /** Whether its type is whatever it turns out to be, so that it may read, write and leave values as it likes. */
    boolean isFree;

    /** How deep pushes may still nest. */
    final int depth;

    ProgramBlock(ProgramPlan plan, Map<String, Type> scope, Collection<Location> cells, boolean isFree, int depth) {
        this.plan = plan;
        this.choices = plan.choices;
        this.scope = new LinkedHashMap<>(scope);
        this.cells = new LinkedHashSet<>(cells);
        this.isFree = isFree;
        this.depth = depth;
    }

    /** An empty block to push here, which may use the cells in a type. */
    ProgramBlock inner(Arrow type) {
        List<Location> used =
                type.inputs().locations().filter(plan.cells::containsKey).toJavaList();
        return new ProgramBlock(plan, scope, used, false, depth - 1);
    }

    /** Writes a whole body of a type. */
    ProgramBlock body(Arrow type) {
        bindAll(streamsAndValues(type.inputs()));
        new RandomStatements(this).some();
        pushAll(type.outputs());
        return this;
    }

    /** Pushes a new block of a type. */
    ProgramBlock pushBlock(Arrow type) {
        return push(Location.MAIN, choices.part(() -> inner(type).body(type)).actions);
    }

    /** Computes entries of these types, but for the cells, which are there. */
    ProgramBlock pushAll(MemoryType types) {
        TypeStacks.forEach(streamsAndValues(types), (location, type) -> {
            if (location.isMain()) {
                value(type);
            } else {
                push(location, held(type));
            }
        });
        return this;
    }

    /** Pops entries of these types into variables. */
    ProgramBlock bindAll(MemoryType types) {
        types.stacks().forEach((location, stack) -> stack.reverse().forEach(type -> bind(location, type)));
        return this;
    }

    /** Adds a value to the main stack. */
    ProgramBlock value(Type type) {
        new RandomExpressions(this).write(type, RandomExpressions.DEEPEST);
        return this;
    }

    /** Computes a value, and gives what to push for it: a literal, a block or a variable. */
    List<Action> held(Type type) {
        value(type);
        if (actions.get(actions.size() - 1) instanceof Action.Push last
                && last.location().isMain()) {
            actions.remove(actions.size() - 1);
            return last.argument();
        }
        return variable(bind(Location.MAIN, type));
    }

    /** Names are few, so that they often shadow each other. */
    String bind(Location location, Type type) {
        String drawn = choices.pick(plan.palette.names());
        String name = pinned.contains(drawn) ? "v" + actions.size() : drawn;
        pop(location, name, type);
        return name;
    }

    ProgramBlock pop(Location location, String name, Type type) {
        boolean claims = plan.declared.getOrDefault(location, false);
        add(new Action.Pop(location, name, claims || plan.annotated.test(type) ? type : null));
        scope.remove(name);
        if (!name.equals(UNUSED)) {
            scope.put(name, type);
        }
        return this;
    }

    ProgramBlock push(Location location, List<Action> argument) {
        return add(new Action.Push(location, argument));
    }

    ProgramBlock push(Literal literal) {
        plan.room--;
        return push(Location.MAIN, List.of(new Action.Primitive(literal)));
    }

    ProgramBlock push(Location location, String name) {
        plan.room--;
        return push(location, variable(name));
    }

    ProgramBlock call(String name) {
        return add(new Action.Call(name));
    }

    ProgramBlock call(Constant constant) {
        return add(new Action.Primitive(constant));
    }

    /** Runs the block that is on top. */
    ProgramBlock force(Arrow type) {
        return call(bind(Location.MAIN, type));
    }

    /** After two blocks of a type and a condition, runs one of the two. */
    ProgramBlock branch(Arrow type) {
        if (plan.isScript && !choices.chance(25)) {
            call("branch");
        } else {
            call(Conditional.IF);
            force(type);
        }
        return this;
    }

    /** The variables of some types, the latest first. */
    List<String> variables(Predicate<Type> wanted) {
        List<String> names = new ArrayList<>();
        scope.forEach((name, type) -> {
            if (wanted.test(type)) {
                names.add(0, name);
            }
        });
        return names;
    }

    /** The functions that can be called here, and whose results on the main stack are as wanted. */
    List<String> callees(Predicate<Seq<Type>> results) {
        return variables(type -> type instanceof Arrow arrow
                && results.test(arrow.outputs().stack(Location.MAIN))
                && arrow.inputs()
                        .locations()
                        .appendAll(arrow.outputs().locations())
                        .forAll(at -> at.isMain() || (plan.cells.containsKey(at) ? cells.contains(at) : isFree)));
    }

    /** Favours the first, so that what has just been bound tends to be used. */
    <T> T recent(List<T> options) {
        return choices.chance(60) ? choices.pick(options) : options.get(0);
    }

    /** The locations among these that may be used here for values of some types. */
    List<Location> usable(Map<Location, Type> locations, Predicate<Type> wanted) {
        List<Location> usable = new ArrayList<>();
        locations.forEach((at, type) -> {
            boolean open = plan.cells.containsKey(at) ? cells.contains(at) : isFree || plan.declared.containsKey(at);
            if (open && wanted.test(type)) {
                usable.add(at);
            }
        });
        return usable;
    }

    boolean mayNest() {
        return depth > 2 && plan.room > 0;
    }

    ProgramBlock add(Action action) {
        actions.add(action);
        plan.room--;
        return this;
    }

    private MemoryType streamsAndValues(MemoryType types) {
        return types.stacks()
                .filterKeys(at -> !plan.cells.containsKey(at))
                .foldLeft(MemoryType.empty(), (memory, stack) -> stack.apply(memory::pushAll));
    }

    private static List<Action> variable(String name) {
        return List.of(new Action.Call(name));
    }
}
