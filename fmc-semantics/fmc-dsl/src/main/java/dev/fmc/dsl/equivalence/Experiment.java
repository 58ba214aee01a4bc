package dev.fmc.dsl.equivalence;

import dev.fmc.core.Arrow;
import dev.fmc.core.Limit;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.dsl.MachineVerdict.Probe;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.dsl.inputs.Ingredients;
import dev.fmc.dsl.inputs.Inhabitants;
import dev.fmc.machine.HostFailure;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Stuck;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.stream.Stream;

/** One trial of two terms, on the inputs that some choices make. */
final class Experiment {
    private static final long FIRST_ALLOWANCE = 500;
    /**
     * The work, for each action, of substituting into a term or of preparing it. The machine does not count the latter.
     */
    private static final long ACTION_COST = 15;

    /** The difference that a trial found, if any, and whether all its inputs were booleans. */
    record Result(Option<Witness> witness, boolean onlyBooleans) {}

    /** Two terms to run, and the probes that led to them, last first. */
    private record Pair(Machine left, Machine right, Arrow type, List<Probe> probes, Memory inputs) {}

    private final Function<SortedMap<String, Term>, Machine> left;
    private final Function<SortedMap<String, Term>, Machine> right;
    private final Arrow type;
    private final SortedMap<String, Type> variables;

    /** It grows with the terms, as does the cost of starting or resuming a run. */
    private final long firstAllowance;

    private final Ingredients ingredients;
    private final Budget budget;

    Experiment(TypedTerm left, TypedTerm right, Ingredients ingredients, Budget budget) {
        this.left = machines(runnable(left), budget);
        this.right = machines(runnable(right), budget);
        this.type = left.type() instanceof Arrow arrow ? arrow : Arrow.empty().pushes(left.type());
        this.variables = freeVariables(left).merge(freeVariables(right));
        this.firstAllowance =
                FIRST_ALLOWANCE + left.term().size() + right.term().size();
        this.ingredients = ingredients;
        this.budget = budget;
    }

    private static Term runnable(TypedTerm typed) {
        return typed.type() instanceof Arrow
                ? typed.term()
                : TermBuilder.empty().push(typed.term()).build();
    }

    private static SortedMap<String, Type> freeVariables(TypedTerm typed) {
        return typed.context().variables().filterKeys(typed.term().freeVariables()::contains);
    }

    /** None if the inputs could not be made, or are to blame for the end of a run. */
    Option<Result> run(Choices choices, int round) {
        try {
            return run(new Inhabitants(ingredients, choices, round, budget));
        } catch (Inhabitants.Uninhabited noInputs) {
            return Option.none();
        }
    }

    private Option<Result> run(Inhabitants made) {
        SortedMap<String, Term> valuation = variables.mapValues(made::term);
        Memory inputs = made.memory(type.inputs());
        Deque<Pair> pending = new ArrayDeque<>();
        pending.add(new Pair(left.apply(valuation), right.apply(valuation), type, List.empty(), inputs));
        while (!pending.isEmpty()) {
            Pair pair = pending.remove();
            Run first = run(pair.left, pair.inputs);
            Run second = run(pair.right, pair.inputs);
            if (Stream.of(first, second).anyMatch(run -> failedOperator(run).exists(made::uses))) {
                return Option.none();
            }
            if (first.isHalted() != second.isHalted()
                    || (first.isHalted() && outputsDiffer(pair, first.memory(), second.memory(), made, pending))) {
                Witness witness =
                        new Witness(valuation, inputs, pair.probes.reverse().toVector(), first, second);
                return Option.some(new Result(Option.some(witness), made.madeOnlyBooleans()));
            }
        }
        return Option.some(new Result(Option.none(), made.madeOnlyBooleans()));
    }

    /** Whether some outputs of base type differ. Those of arrow type that differ as terms are left to be run. */
    private boolean outputsDiffer(Pair pair, Memory first, Memory second, Inhabitants made, Deque<Pair> pending) {
        for (Tuple2<Location, Seq<Type>> stack : pair.type.outputs().stacks()) {
            Seq<Term> ours = first.stack(stack._1());
            Seq<Term> theirs = second.stack(stack._1());
            for (int i = 0; i < ours.size(); i++) {
                budget.spend(20);
                if (!(stack._2().get(i) instanceof Arrow arrow)) {
                    if (!ours.get(i).equals(theirs.get(i))) {
                        return true;
                    }
                } else if (ours.get(i).hashCode() != theirs.get(i).hashCode() || !same(ours.get(i), theirs.get(i))) {
                    Probe probe = new Probe(stack._1(), i, made.memory(arrow.inputs()));
                    pending.add(new Pair(
                            prepare(ours.get(i), budget),
                            prepare(theirs.get(i), budget),
                            arrow,
                            pair.probes.prepend(probe),
                            probe.inputs()));
                }
            }
        }
        return false;
    }

    private boolean same(Term ours, Term theirs) {
        budget.spend(ours.size());
        return ours.equals(theirs);
    }

    /** The machine for a term under each valuation. A closed term is prepared only once. */
    private static Function<SortedMap<String, Term>, Machine> machines(Term term, Budget budget) {
        if (term.isClosed()) {
            Machine machine = prepare(term, budget);
            return valuation -> machine;
        }
        return valuation -> {
            budget.spend(ACTION_COST * term.size());
            return prepare(budget.require(term.substitute(valuation, budget.inner())), budget);
        };
    }

    private static Machine prepare(Term term, Budget budget) {
        budget.spend(ACTION_COST * term.size());
        return Machine.of(term);
    }

    /** A run does not tell its work, so it is given doubling allowances, each paid for in advance. */
    private Run run(Machine machine, Memory inputs) {
        long allowance = firstAllowance;
        budget.spend(allowance);
        Run run = machine.within(budget.inner().withWork(allowance)).run(inputs);
        while (run.limit().exists(reached -> reached.limit() == Limit.WORK)) {
            allowance = Sizes.add(allowance, allowance);
            budget.spend(allowance);
            run = run.resume(budget.inner().withWork(allowance));
        }
        if (run.limit().isDefined()) {
            throw budget.exceeded(run.limit().get().limit());
        }
        return run;
    }

    private static Option<Term> failedOperator(Run run) {
        return run.stuck()
                .map(Stuck::action)
                .orElse(() -> run.hostFailure().flatMap(HostFailure::operator).map(Operator::toTerm));
    }
}
