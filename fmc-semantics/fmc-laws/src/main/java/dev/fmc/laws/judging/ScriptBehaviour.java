package dev.fmc.laws.judging;

import dev.fmc.core.Arrow;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.TermView;
import dev.fmc.core.Type;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedScript;
import dev.fmc.laws.Verdict;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Stuck;
import io.vavr.collection.Iterator;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Map;

/** Compares a checked script with what a pass made of it, by what optimising promises. */
public final class ScriptBehaviour {
    private static final String MAIN = "main";

    /** The results of functions are compared in turn, this deep, on so many memories at each depth. */
    private static final int[] MEMORIES = {Trial.MEMORIES, 2, 1, 1};

    /** Of the functions that one run pushes to declared locations, so many are compared. */
    private static final int PUSHED_FUNCTIONS = 3;

    private final Trial trial;
    private final Script first;
    private final Script second;
    private final Map<Location, Option<Type>> declared;
    private final Inputs inputs;

    private ScriptBehaviour(Trial trial, Script first, Script second) {
        this.trial = trial;
        this.first = first;
        this.second = second;
        this.declared = first.declarations().toJavaMap();
        this.inputs = trial.inputs(first);
    }

    /** The definitions with a signature in the script as it was written, and {@code main}, keep type and behaviour. */
    public static Verdict isKept(Script written, TypedScript before, TypedScript after, Trial trial) {
        ScriptBehaviour both = new ScriptBehaviour(trial, before.script(), after.script());
        Seq<String> kept = written.names()
                .filter(name -> name.equals(MAIN) || written.type(name).isDefined());
        return Trial.forAll(
                kept.sortBy(name -> !name.equals(MAIN)),
                "the script has no main and no signature",
                name -> both.keeps(name, before.type(name)).given(() -> "for the definition " + name));
    }

    private Verdict keeps(String name, Type type) {
        return second.type(name).contains(type)
                ? alike(Term.variable(name), Term.variable(name), type, name.equals(MAIN) ? 0 : 1)
                : Verdict.fails("it is gone, or has another type");
    }

    private Verdict alike(Term one, Term other, Type type, int depth) {
        if (!(type instanceof Arrow arrow)) {
            return Verdict.of(
                    literal(first, one).equals(literal(second, other)),
                    () -> "one gives " + one + " and the other " + other);
        } else if (depth == MEMORIES.length) {
            return Verdict.holds();
        }
        Script left = running(first, one);
        Script right = running(second, other);
        return Trial.from(
                Vector.range(0, MEMORIES[depth])
                        .flatMap(i -> inputs.memory(arrow.inputs(), first))
                        .distinct(),
                memory -> runAlike(left, right, memory, arrow, depth));
    }

    /**
     * A run that goes on long after the other has ended counts as a loop. A pass may make a function exponentially
     * faster, though, so the first is held to that only in {@code main}, whose counts are small.
     */
    private Verdict runAlike(Script left, Script right, Memory memory, Arrow type, int depth) {
        ObservedRun one = observe(left, memory, trial.limits());
        ObservedRun other = observe(right, memory, one.isCut() ? trial.limits() : trial.patientLimits());
        if (one.isCut() && !other.isCut() && depth == 0) {
            one = observe(left, memory, trial.patientLimits());
        }
        Verdict events = eventsAlike(one, other, depth);
        if (events.isFailing()) {
            return events;
        }
        return one.isCut() && (other.isCut() || depth > 0)
                ? Verdict.skipped(one.run().toString())
                : endAlike(one.run(), other.run(), type, depth);
    }

    private Verdict endAlike(Run one, Run other, Arrow type, int depth) {
        Verdict ends = Verdict.of(
                one.isHalted() == other.isHalted()
                        && one.stuck().map(Stuck::reason).equals(other.stuck().map(Stuck::reason)),
                () -> "the runs differ:\n  script: " + one + "\n  result: " + other);
        return !one.isHalted()
                ? ends
                : ends.and(() -> Behaviour.entrywise(
                        one.memory(),
                        other.memory(),
                        (location, index) -> alike(
                                one.memory().stack(location).get(index),
                                other.memory().stack(location).get(index),
                                type.outputs().stack(location).get(index),
                                depth + 1)));
    }

    /** A run that was cut need only agree as far as it got. */
    private Verdict eventsAlike(ObservedRun one, ObservedRun other, int depth) {
        int shared = Math.min(one.events().size(), other.events().size());
        Verdict verdict = Verdict.holds();
        for (int i = 0, functions = 0; i < shared && !verdict.isFailing(); i++) {
            ObservedRun.Event ours = one.events().get(i);
            ObservedRun.Event theirs = other.events().get(i);
            Option<Literal> value = literal(first, ours.value());
            Option<Type> entry = declared.getOrDefault(ours.location(), Option.none());
            verdict = Verdict.of(
                    ours.location().equals(theirs.location())
                            && ours.isPush() == theirs.isPush()
                            && value.equals(literal(second, theirs.value())),
                    () -> "where the script " + ours + ", the result " + theirs);
            if (ours.isPush() && value.isEmpty() && entry.isDefined() && functions++ < PUSHED_FUNCTIONS) {
                verdict = verdict.and(() -> alike(ours.value(), theirs.value(), entry.get(), depth + 1));
            }
        }
        ObservedRun shorter = one.events().size() == shared ? one : other;
        ObservedRun longer = one.events().size() == shared ? other : one;
        return verdict.and(() -> Verdict.of(
                longer.events().size() == shared || shorter.isCut(),
                () -> "only the " + (one.events().size() == shared ? "result " : "script ")
                        + longer.events().get(shared)));
    }

    private ObservedRun observe(Script script, Memory memory, Limits limits) {
        return ObservedRun.of(script.within(limits), declared.keySet(), memory);
    }

    /** The literal that a value is, or that it names. */
    public static Option<Literal> literal(Script checked, Term value) {
        Term named = value.size() == 1 && value.view() instanceof TermView.Call call
                ? checked.body(call.variable()).getOrElse(value)
                : value;
        return named.size() == 1
                        && named.view() instanceof TermView.Primitive primitive
                        && primitive.constant() instanceof Literal literal
                ? Option.some(literal)
                : Option.none();
    }

    /** The script whose {@code main} is a term over another's definitions. */
    private static Script running(Script script, Term term) {
        if (term.equals(Term.variable(MAIN))) {
            return script;
        }
        String old = Iterator.iterate(MAIN + "'", name -> name + "'")
                .find(name -> script.body(name).isEmpty())
                .get();
        Script renamed = Script.empty(script.signature());
        for (String name : script.names()) {
            renamed = renamed.define(
                    name.equals(MAIN) ? old : name, script.body(name).get().substitute(MAIN, Term.variable(old)));
        }
        return renamed.define(MAIN, term.substitute(MAIN, Term.variable(old)));
    }
}
