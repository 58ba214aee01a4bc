package dev.fmc.laws;

import static dev.fmc.laws.judging.Trial.equal;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedScript;
import dev.fmc.laws.judging.ScriptBehaviour;
import dev.fmc.laws.judging.Trial;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Stuck;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** The laws of scripts. Each sample is run from a few memories of its type. */
public final class ScriptLaws {
    private ScriptLaws() {}

    /** The text of a script parses to an equal script, and so does that of the checked script. */
    public static Law<Script> scriptsPrintThenParse() {
        return Law.of(
                "a printed script parses back",
                Generators::scripts,
                script -> readsBack(script).and(() -> Trial.checked(script, typed -> readsBack(typed.script()))));
    }

    /** The machine with environments takes as many steps to the same end as the paper's. */
    public static Law<Script> runAgreesWithTrace() {
        return Law.stating(
                "a script's run agrees with its trace",
                Generators::scripts,
                (script, trial) -> trial.onMemories(script, (typed, memory) -> {
                    Run run = trial.run(script, memory);
                    Run traced = script.within(trial.limits()).trace(memory).run();
                    Trial.stopAt(traced.limit());
                    return endsLike(run, traced).and(() -> equal(run.memory(), traced.memory(), "the memory"));
                }));
    }

    /**
     * A well-typed script checks, unless the search gives up. The checked script has a signature on each definition,
     * needs no prelude, checks to itself, and takes the same steps to the same literals.
     */
    public static Law<Script> checkingKeepsRuns() {
        return Law.stating(
                "a checked script takes the same steps",
                Generators::scripts,
                (script, trial) -> Trial.checked(script, typed -> isExplicit(typed.script()))
                        .and(() -> trial.onMemories(script, (typed, memory) -> {
                            Run written = trial.run(script, memory);
                            Run checked = trial.run(typed.script(), memory);
                            return endsLike(checked, written)
                                    .and(() -> equal(
                                            literals(typed.script(), checked.memory()),
                                            literals(script, written.memory()),
                                            "the memory"));
                        })));
    }

    /**
     * A typed script halts with outputs of its type, or is stuck on a partial operator, on an empty declared location,
     * or by a false claim about {@code ?}.
     */
    public static Law<Script> stuckOnlyAsAllowed() {
        return Law.stating(
                "a typed script is stuck only as its types allow",
                Generators::scripts,
                (script, trial) -> trial.onMemories(script, (typed, memory) -> {
                    Run run = trial.run(script, memory);
                    boolean claims = script.declarations().values().exists(Option::isEmpty);
                    return Verdict.of(
                            run.isHalted()
                                    ? hasOutputs(script, (Arrow) typed.type(), run.memory(), claims)
                                    : run.stuck().exists(stuck -> isAllowed(stuck, script, claims)),
                            () -> "at the type " + typed.type() + " it is " + run);
                }));
    }

    /** A script that {@linkplain TypedScript#surelyEnds() surely ends} does, within twenty times the law's limits. */
    public static Law<Script> endsIfItSurelyDoes() {
        return Law.stating(
                "a script that surely ends does",
                Generators::scripts,
                (script, trial) -> trial.onMemories(script, (typed, memory) -> {
                    if (!typed.surelyEnds()) {
                        return Verdict.skipped("the script may not end");
                    }
                    Run run = script.within(trial.patientLimits()).run(memory);
                    Trial.stopUnlessLooping(run);
                    return Verdict.of(run.limit().isEmpty(), () -> "it is " + run);
                }));
    }

    /** {@link TypedScript#optimize()} is a {@linkplain Contracts#correctScriptPass correct pass}. */
    public static Law<Script> optimizingKeepsBehavior() {
        return Contracts.ofScriptPass("optimising keeps a script's behaviour", TypedScript::optimize);
    }

    private static Verdict readsBack(Script script) {
        return SyntaxLaws.readsBack(script, script.toString(), Script.empty(script.signature())::parse);
    }

    private static Verdict endsLike(Run run, Run expected) {
        return equal(run.steps(), expected.steps(), "the number of steps")
                .and(() -> equal(run.isHalted(), expected.isHalted(), "whether it halts"))
                .and(() ->
                        equal(run.stuck().map(Stuck::reason), expected.stuck().map(Stuck::reason), "why it is stuck"));
    }

    private static Verdict isExplicit(Script checked) {
        return Verdict.of(
                        checked.names()
                                .forAll(name -> checked.type(name).isDefined()
                                        && checked.names()
                                                .containsAll(
                                                        checked.body(name).get().freeVariables())),
                        () -> "checking leaves a generic or a use of the prelude in\n" + checked)
                .and(() ->
                        Trial.checked(checked, again -> equal(again.script(), checked, "the script, checked twice,")));
    }

    /** Instances have names and annotations of their own, so functions are left out. */
    private static Map<Location, Seq<Option<Literal>>> literals(Script script, Memory memory) {
        return memory.locations()
                .toMap(at -> at, at -> memory.stack(at).map(value -> ScriptBehaviour.literal(script, value)));
    }

    private static boolean hasOutputs(Script script, Arrow main, Memory memory, boolean claims) {
        Map<Location, Seq<Option<Literal>>> found = literals(script, memory);
        return memory.locations()
                .addAll(main.outputs().locations())
                .removeAll(script.declarations().keySet())
                .forAll(at -> main.outputs()
                        .stack(at)
                        .corresponds(
                                found.getOrElse(at, Vector.empty()),
                                (type, value) -> value.fold(
                                        () -> type instanceof Arrow,
                                        literal -> claims
                                                ? type instanceof BaseType
                                                : literal.type().equals(type))));
    }

    private static boolean isAllowed(Stuck stuck, Script script, boolean claims) {
        return switch (stuck.reason()) {
            case EMPTY_STACK -> script.declarations().containsKey(stuck.location());
            case UNDEFINED_OPERATOR ->
                claims
                        || Trial.constantsOf(stuck.action()).stream()
                                .anyMatch(constant -> constant instanceof Operator operator && !operator.isTotal());
            case FREE_VARIABLE, LITERAL, WRONG_OUTPUT -> false;
        };
    }
}
