package dev.fmc.compiler.translation;

import static java.util.Objects.requireNonNull;

import dev.fmc.compiler.bytecode.MethodWriter;
import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.runtime.DeclaredStack;
import dev.fmc.compiler.runtime.EntryPoint;
import dev.fmc.compiler.survey.CodeSurvey;
import dev.fmc.compiler.survey.TypedBody;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.LiveRegisters;
import dev.fmc.compiler.symbolic.Symbol.Register;
import dev.fmc.compiler.symbolic.SymbolicFrame;
import dev.fmc.compiler.symbolic.SymbolicLocals;
import dev.fmc.compiler.symbolic.SymbolicStacks;
import dev.fmc.compiler.symbolic.SymbolicState;
import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.script.Definitions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates all of a script: every definition, and every argument that is needed as a closure. */
public final class ScriptTranslator {
    /** Where a method is split at the first attempt, in estimated bytes. Each further attempt halves it. */
    private static final int FIRST_LENGTH = 5_000;

    private static final int LAST_LENGTH = 300;
    /** The actions that a method may inline beyond a multiple of its own, until the script has had its share. */
    private static final int INLINED = 1_000;

    private static final int INLINED_LATER = 16;

    /** A method that has yet to be translated. */
    private record Job(FlowGraph graph, TypedBody body, boolean isWhole, long allowance) {}

    final CodeSurvey survey;

    private final Definitions definitions;
    private final Map<Location, DeclaredStack> declared = new LinkedHashMap<>();
    private final Map<TypedBody, FlowGraph> methods = new LinkedHashMap<>();
    private final Map<Arrow, Dispatcher> dispatchers = new LinkedHashMap<>();
    private final Map<String, Set<Obstacle>> obstacles = new LinkedHashMap<>();
    private final Set<TypedBody> inlined = new HashSet<>();
    private final List<FlowGraph> finished = new ArrayList<>();
    private final Deque<Job> jobs = new ArrayDeque<>();
    /** The actions after which inlining is cut back, so that the work stays linear in the size of the script. */
    private final long share;

    private long translated;

    private ScriptTranslator(CodeSurvey survey, Definitions definitions) {
        this.survey = survey;
        this.definitions = definitions;
        this.share = 50_000
                + 8 * survey.definitions().stream().mapToLong(TypedBody::size).sum();
    }

    /** The script gives the declared locations. */
    public static Translation translate(CodeSurvey survey, Definitions script) {
        return new ScriptTranslator(survey, script).translate();
    }

    private Translation translate() {
        survey.definitions().stream().filter(ScriptTranslator::hasMethod).forEach(this::method);
        drain();
        // What no method has met is in code that is left to the machine, and may still be called often.
        for (TypedBody body : survey.bodies()) {
            if (!inlined.contains(body)) {
                escapes(body);
                drain();
            }
        }
        Map<TypedBody, EntryPoint> entries = new LinkedHashMap<>();
        Map<Type, List<TypedBody>> closures = new HashMap<>();
        methods.forEach((body, graph) -> {
            entries.put(body, new EntryPoint(body.type, body.captured() > 0));
            if (!body.isDefinition) {
                closures.computeIfAbsent(body.type, absent -> new ArrayList<>()).add(body);
            }
        });
        for (Dispatcher dispatcher : dispatchers.values()) {
            for (Type type : survey.typesWithin(dispatcher.type())) {
                closures.getOrDefault(type, List.of())
                        .forEach(body -> dispatcher.admit(body, requireNonNull(entries.get(body))));
            }
            dispatcher.write();
        }
        return new Translation(finished, methods, entries, List.copyOf(declared.values()), obstacles);
    }

    /** Notes that a body may be called where translation cannot see it, so that it needs a method. */
    void escapes(TypedBody body) {
        if (!hasMethod(body)) {
            note(body, Set.of(Obstacle.MANY_PARAMETERS));
        } else if (body.isDefinition || body.size() > 0) {
            method(body);
        }
    }

    FlowGraph method(TypedBody body) {
        if (!hasMethod(body)) {
            throw new Untranslatable(Obstacle.MANY_PARAMETERS);
        }
        return methods.computeIfAbsent(body, absent -> {
            FlowGraph graph = graph(entry(body), body.type);
            jobs.add(new Job(graph, body, true, 4 * body.size() + INLINED));
            return graph;
        });
    }

    Dispatcher dispatcher(Arrow type) {
        if (!fitsMethod(type)) {
            throw new Untranslatable(Obstacle.MANY_PARAMETERS);
        }
        return dispatchers.computeIfAbsent(type, absent -> new Dispatcher(this, type));
    }

    /** Null if the location is one whose entries the types track. */
    @Nullable
    DeclaredStack declared(Location location) {
        return location.isMain() || definitions.declaration(location) == null
                ? null
                : declared.computeIfAbsent(location, absent -> new DeclaredStack(declared.size(), location));
    }

    FlowGraph graph(Checkpoint entry, Arrow type) {
        return new FlowGraph(entry, type.outputs().entries().toJavaList());
    }

    /** Makes a draft the code of a method, if it is short enough. */
    boolean accept(FlowGraph graph, Draft draft) {
        graph.blocks = draft.blocks;
        graph.pushed = draft.pushed;
        graph.loopHeads = draft.loopHeads;
        Reservations.fillIn(draft.blocks);
        graph.length = MethodWriter.length(graph);
        return graph.length <= MethodWriter.LONGEST && finished.add(graph);
    }

    /** The state in which the machine is once it has called a body. A closure's environment is still one object. */
    static Checkpoint entry(TypedBody body) {
        List<Register> inputs = registers(body.type.inputs());
        SymbolicStacks stacks = SymbolicStacks.EMPTY.pushAll(body.type.inputs(), inputs);
        if (body.captured() == 0) {
            return Checkpoint.entry(
                    new SymbolicState(SymbolicFrame.entering(body, SymbolicLocals.EMPTY, null), stacks), inputs);
        }
        Register environment = Register.untyped();
        SymbolicLocals whole = SymbolicLocals.EMPTY.bind(environment);
        SymbolicState state = new SymbolicState(SymbolicFrame.entering(body, whole, null), stacks);
        return Checkpoint.entry(
                state.building(whole, environment),
                Stream.concat(Stream.of(environment), inputs.stream()).toList());
    }

    static List<Register> registers(MemoryType type) {
        return type.entries().map(Register::new).toJavaList();
    }

    /** A dispatcher takes two more parameters than the inputs. */
    static boolean fitsMethod(Arrow type) {
        return Math.max(type.inputs().entries().size(), type.outputs().entries().size()) <= LiveRegisters.MOST - 2;
    }

    private static boolean hasMethod(TypedBody body) {
        return fitsMethod(body.type) && body.captured() <= LiveRegisters.LARGEST_STATE;
    }

    private void drain() {
        while (!jobs.isEmpty()) {
            Job job = jobs.remove();
            Draft draft = draft(job);
            job.graph.isResumable = draft.dispatches || !job.body.isDefinition || job.body.reachesRecursion();
            inlined.addAll(draft.inlined);
            note(job.body, draft.obstacles);
            long left = job.allowance - draft.actions;
            draft.remainders.forEach(rest -> jobs.add(new Job(rest, job.body, false, left)));
        }
    }

    /** The first attempt that is short enough, or else a method that gives up at once. */
    private Draft draft(Job job) {
        long allowance =
                translated > 4 * share ? 0 : job.allowance - (translated > share ? INLINED - INLINED_LATER : 0);
        for (int length = FIRST_LENGTH; length >= LAST_LENGTH; length /= 2) {
            MethodTranslator translator = new MethodTranslator(this, job.body, allowance, length);
            Draft draft = job.isWhole ? translator.whole(job.graph) : translator.remainder(job.graph);
            translated += draft.actions;
            if (accept(job.graph, draft)) {
                return draft;
            }
        }
        Draft draft = new Draft();
        draft.obstacles.add(Obstacle.UNSPLITTABLE);
        Strand.startingAt(draft, job.graph.entry).giveUp();
        accept(job.graph, draft);
        return draft;
    }

    private void note(TypedBody body, Set<Obstacle> met) {
        if (!met.isEmpty()) {
            obstacles
                    .computeIfAbsent(body.definition, absent -> new LinkedHashSet<>())
                    .addAll(met);
        }
    }
}
