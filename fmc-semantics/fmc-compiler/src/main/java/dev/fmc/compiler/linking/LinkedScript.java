package dev.fmc.compiler.linking;

import static java.util.Objects.requireNonNull;

import dev.fmc.compiler.bytecode.ScriptClasses;
import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.runtime.EntryPoint;
import dev.fmc.compiler.runtime.LoadedCode;
import dev.fmc.compiler.survey.CodeSurvey;
import dev.fmc.compiler.survey.TypedBody;
import dev.fmc.compiler.translation.ScriptTranslator;
import dev.fmc.compiler.translation.Translation;
import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.machine.code.PreparedScript;
import dev.fmc.machine.code.PreparedTerm;
import dev.fmc.types.TypedTerm;
import dev.fmc.types.script.CheckedScript;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A script or a term whose code offers its calls to loaded classes. Immutable once it is made. */
public final class LinkedScript {
    /** Entering compiled code costs about as much as the machine takes for so many actions. */
    private static final int WORTH_ENTERING = 16;

    private final Map<String, Type> types;
    private final Function<String, PreparedTerm> starts;
    private final Map<String, FlowGraph> methods = new HashMap<>();
    private final Translation translation;
    private final ScriptClasses classes;
    private final LoadedCode code;

    private LinkedScript(
            CodeSurvey survey, Definitions script, Map<String, Type> types, Function<String, PreparedTerm> starts) {
        survey.finish();
        this.types = types;
        this.starts = starts;
        this.translation = ScriptTranslator.translate(survey, script);
        this.classes = new ScriptClasses(translation.graphs());
        this.code = describe(survey);
        translation.methods().forEach(this::connect);
    }

    /** The script is one that the kernel has accepted. */
    public static LinkedScript of(CheckedScript script, Signature signature) {
        PreparedScript prepared = new PreparedScript(script.definitions());
        CodeSurvey survey = new CodeSurvey(signature);
        Map<String, Type> types = new LinkedHashMap<>();
        for (Definition definition : script.definitions().own()) {
            String name = definition.name();
            types.put(name, requireNonNull(definition.signature()));
            if (definition.signature() instanceof Arrow type) {
                survey.add(name, requireNonNull(prepared.routine(name)).code(), type, script.derivation(name));
            }
        }
        return new LinkedScript(survey, script.definitions(), types, name -> new PreparedTerm(prepared.link(name)));
    }

    /** A closed term, which is called {@code main}. */
    public static LinkedScript of(TypedTerm term) {
        PreparedTerm prepared = new PreparedTerm(term.term());
        CodeSurvey survey = new CodeSurvey(Signature.standard());
        if (term.type() instanceof Arrow type) {
            survey.add(Definitions.MAIN, prepared.code(), type, term.derivation());
        }
        return new LinkedScript(survey, Definitions.empty(), Map.of(Definitions.MAIN, term.type()), name -> prepared);
    }

    /** What a machine runs to call a definition. */
    public PreparedTerm start(String name) {
        return starts.apply(name);
    }

    /** Throws {@link IllegalArgumentException} if there is no such definition. */
    public Type type(String name) {
        Type type = types.get(name);
        if (type == null) {
            throw new IllegalArgumentException("the compiled script has no definition " + Names.spell(name)
                    + "; only main, and those with a signature, are sure to keep their names");
        }
        return type;
    }

    /** Null if the definition has no method. */
    public @Nullable FlowGraph method(String name) {
        return methods.get(name);
    }

    public Translation translation() {
        return translation;
    }

    public ScriptClasses classes() {
        return classes;
    }

    public LoadedCode code() {
        return code;
    }

    private LoadedCode describe(CodeSurvey survey) {
        List<FlowGraph> graphs = translation.graphs();
        Map<Location, List<Integer>> pushers = new HashMap<>();
        List<List<Integer>> callers = new ArrayList<>();
        graphs.forEach(graph -> callers.add(new ArrayList<>(1)));
        for (FlowGraph graph : graphs) {
            Integer number = classes.number(graph);
            graph.pushed.forEach(location -> pushers.computeIfAbsent(location, absent -> new ArrayList<>())
                    .add(number));
            graph.callees()
                    .forEach(callee -> callers.get(classes.number(callee)).add(number));
        }
        List<LoadedCode.Stop> stops = classes.stops();
        int widest = IntStream.concat(
                        graphs.stream()
                                .mapToInt(graph -> graph.loopHeads.stream()
                                        .mapToInt(head -> head.saved.size())
                                        .reduce(graph.results.size(), Math::max)),
                        stops.stream()
                                .mapToInt(stop -> stop.checkpoint().results.size()))
                .reduce(1, Math::max);
        int heaviest =
                stops.stream().mapToInt(stop -> stop.checkpoint().entries).reduce(0, Math::max);
        double entriesPerWord = graphs.stream()
                .flatMap(graph -> graph.instructions(Instruction.Invoke.class))
                .mapToDouble(call ->
                        call.after().entriesDuring / (1.0 + call.after().saved.size()))
                .reduce(0, Math::max);
        return new LoadedCode(
                stops, survey.carriers(), widest, translation.declared(), pushers, callers, heaviest, entriesPerWord);
    }

    private void connect(TypedBody body, FlowGraph graph) {
        EntryPoint entry = requireNonNull(translation.entries().get(body));
        boolean isMain = body.isDefinition && body.definition.equals(Definitions.MAIN);
        boolean isWorthIt = isMain || body.expandedSize() >= WORTH_ENTERING;
        if (body.isDefinition) {
            methods.put(body.definition, graph);
        }
        if (isWorthIt) {
            entry.connect(code, classes.start(graph));
        }
        // A dispatcher knows a closure by its entry point, connected or not.
        if (body.size() > 0 && (isWorthIt || !body.isDefinition)) {
            body.code.compiled = entry;
        }
    }
}
