package dev.fmc.laws.judging;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.laws.Verdict;
import dev.fmc.laws.writing.RandomTypes;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Stuck;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.BiFunction;

/**
 * Compares what two terms do on the machine, and by no other means, so that it can judge the theory.
 *
 * @param memories how many inputs are tried
 */
public record Behaviour(Trial trial, Demand demand, int memories) {
    /** What is asked of the second term. */
    public enum Demand {
        /** The same results where both halt. The theory drops and reorders operators as if they were total. */
        AGREES,
        /** The same results where the first halts: it adds no failure, nor a loop. */
        HALTS_TOO,
        /** No result where an operator is undefined in the first. The results themselves do not count. */
        FAILS_TOO
    }

    public Behaviour(Trial trial, Demand demand) {
        this(trial, demand, Trial.MEMORIES);
    }

    public static boolean isUndefined(Run run) {
        return run.stuck().exists(stuck -> stuck.reason() == Stuck.Reason.UNDEFINED_OPERATOR);
    }

    public Verdict equivalent(TypedTerm first, Term second) {
        return equivalent(first.context(), first.term(), second, first.type());
    }

    /** Open terms first pop their variables, and so are given the same values for them. One of base type is pushed. */
    public Verdict equivalent(Context context, Term first, Term second, Type type) {
        if (!(type instanceof Arrow arrow)) {
            return equivalent(
                    context, pushed(first), pushed(second), Arrow.empty().pushes(type));
        }
        // A binder named _ binds nothing, so that variable is renamed.
        String blank = context.typeOf("_").isDefined() ? Trial.unusedVariable(context) : "_";
        TermBuilder pops = context.variables()
                .keySet()
                .foldRight(TermBuilder.empty(), (name, chain) -> chain.pop(name.equals("_") ? blank : name));
        MemoryType values = MemoryType.of(Location.MAIN, context.variables().values());
        return equivalent(
                pops.call(first.substitute("_", Term.variable(blank))).build(),
                pops.call(second.substitute("_", Term.variable(blank))).build(),
                Arrow.of(arrow.inputs().concat(values), arrow.outputs()));
    }

    public static Term pushed(Term argument) {
        return TermBuilder.empty().push(argument).build();
    }

    /** The paper's machine equivalence of closed terms, on a few inputs. */
    public Verdict equivalent(Term first, Term second, Type type) {
        return equivalent(first, second, type, memories);
    }

    /** Recurses on a shallow type. The inputs halve at each level, or the runs would be exponential in its depth. */
    private Verdict equivalent(Term first, Term second, Type type, int count) {
        if (!(type instanceof Arrow arrow)) {
            return Verdict.of(
                    demand == Demand.FAILS_TOO || first.equals(second),
                    () -> "one gives " + first + " and the other " + second);
        } else if (!RandomTypes.isShallow(type)) {
            return Verdict.skipped("the type is too large to draw inputs for");
        }
        return trial.onMemories(first, arrow.inputs(), count, memory -> {
            Run run = trial.run(first, memory);
            if (!run.isHalted()) {
                return isUndefined(run) ? undefined(first, run, second, memory) : Verdict.fails(first + " is " + run);
            }
            Run other = demand == Demand.HALTS_TOO ? trial.runToEnd(second, memory) : trial.run(second, memory);
            if (!other.isHalted()) {
                return demand == Demand.FAILS_TOO || (demand == Demand.AGREES && isUndefined(other))
                        ? Verdict.skipped(other.toString())
                        : Verdict.fails(first + " halts, but " + second + " is " + other);
            }
            return entrywise(run.memory(), other.memory(), (location, index) -> {
                Term one = run.memory().stack(location).get(index);
                Term another = other.memory().stack(location).get(index);
                return one.equals(another)
                        ? Verdict.holds()
                        : equivalent(
                                one, another, arrow.outputs().stack(location).get(index), (count + 1) / 2);
            });
        });
    }

    private Verdict undefined(Term first, Run run, Term second, Memory memory) {
        return demand == Demand.FAILS_TOO
                ? Verdict.of(
                        !trial.run(second, memory).isHalted(),
                        () -> first + " is " + run + ", but " + second + " halts")
                : Verdict.skipped(run.toString());
    }

    /** Whether two memories hold βη-equivalent terms. Annotations do not count. */
    public static Verdict convertible(Memory first, Memory second, Trial trial) {
        return entrywise(
                first,
                second,
                (location, index) -> convertible(
                        first.stack(location).get(index), second.stack(location).get(index), trial));
    }

    public static Verdict convertible(Term first, Term second, Trial trial) {
        return Verdict.of(
                first.equals(second) || Trial.get(trial.beta().withEta().convertible(first, second)),
                () -> first + " is not " + second);
    }

    static Verdict entrywise(Memory first, Memory second, BiFunction<Location, Integer, Verdict> compare) {
        Seq<Location> locations = first.locations().union(second.locations()).toVector();
        Verdict heights = Verdict.of(
                locations.forAll(
                        at -> first.stack(at).size() == second.stack(at).size()),
                () -> "their heights differ");
        return heights.and(() -> Trial.forAll(
                        locations,
                        "both are empty",
                        location -> Trial.forAll(
                                Vector.range(0, first.stack(location).size()),
                                "both are empty",
                                index -> compare.apply(location, index))))
                .given(() -> "the results are " + first + " and " + second);
    }
}
