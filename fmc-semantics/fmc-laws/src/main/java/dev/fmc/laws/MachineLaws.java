package dev.fmc.laws;

import static dev.fmc.laws.judging.Trial.equal;
import static dev.fmc.laws.judging.Trial.forAll;
import static dev.fmc.laws.judging.Trial.get;
import static java.util.Objects.requireNonNull;

import dev.fmc.core.Term;
import dev.fmc.core.TermView;
import dev.fmc.laws.judging.Behaviour;
import dev.fmc.laws.judging.Trial;
import dev.fmc.laws.sampling.SampleKinds;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.State;
import dev.fmc.machine.Stuck;
import dev.fmc.machine.Trace;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.Function;

/** The laws of the machine, on closed untyped terms. Each sample is run from a few memories. */
public final class MachineLaws {
    private MachineLaws() {}

    /** The machine with environments takes as many steps to the same end as the paper's, which substitutes. */
    public static Law<Term> runAgreesWithTrace() {
        return Law.stating(
                "a run agrees with its trace",
                Generators::closedTerms,
                (term, trial) -> trial.onMemories(term, memory -> {
                    Run traced = trial.trace(term, memory).run();
                    Run run = trial.run(term, memory);
                    return equal(run.steps(), traced.steps(), "the number of steps")
                            .and(() -> equal(
                                    run.stuck().map(Stuck::reason),
                                    traced.stuck().map(Stuck::reason),
                                    "why it is stuck"))
                            .and(() -> equal(run.state(), traced.state(), "the last state"));
                }));
    }

    /** Running {@code M;N} is running {@code M}, and then {@code N} from the memory that it leaves. */
    public static Law<Tuple2<Term, Term>> runsCompose() {
        return Law.stating(
                "runs compose", generators -> SampleKinds.termPairs(generators.drafts(), false), (terms, trial) -> {
                    Term both = terms._1().then(terms._2());
                    return trial.onMemories(both, memory -> {
                        Run first = trial.run(terms._1(), memory);
                        Run last = first.isHalted() ? trial.run(terms._2(), first.memory()) : first;
                        Run whole = trial.run(both, memory);
                        return equal(whole.isHalted(), last.isHalted(), "whether M;N halts")
                                .and(() -> equal(whole.memory(), last.memory(), "the memory after M;N"))
                                .and(() -> equal(
                                        whole.steps(),
                                        first.steps() + (first.isHalted() ? last.steps() : 0),
                                        "its length"));
                    });
                });
    }

    /**
     * With a state read as the term {@code [S].M}, a pop is a step of β and a push changes nothing, up to permutation.
     */
    public static Law<Term> stepsAreReductions() {
        return Law.stating(
                "a step of the machine is a step of beta",
                Generators::closedTerms,
                (term, trial) -> trial.onMemories(term, memory -> {
                    Trace trace = trial.trace(term, memory);
                    return forAll(
                            trace.states().zip(trace.states().tail()),
                            "the machine takes no step",
                            step -> isReduction(step._1(), step._2(), trial));
                }));
    }

    /**
     * If a term halts, so does each reduct by β or η, in a memory of βη-equivalent terms. The converse fails for η,
     * which removes a pop that may be stuck.
     */
    public static Law<Term> reductionKeepsRuns(Function<Term, Seq<Term>> reducts) {
        requireNonNull(reducts, "reducts");
        return Law.stating("reduction keeps the results of runs", Generators::closedTerms, (term, trial) -> {
            Seq<Term> next = reducts.apply(term);
            return next.isEmpty()
                    ? Verdict.skipped("the term is normal")
                    : trial.onMemories(
                            term,
                            memory -> forAll(
                                    trial.run(term, memory).result(),
                                    "the term does not halt",
                                    result -> forAll(
                                            next,
                                            "the term is normal",
                                            reduct -> haltsLike(result, reduct, memory, trial))));
        });
    }

    private static Verdict haltsLike(Memory result, Term reduct, Memory memory, Trial trial) {
        Run run = trial.runToEnd(reduct, memory);
        return Verdict.of(run.isHalted(), () -> "the term halts, but the reduct is " + run)
                .and(() -> Behaviour.convertible(result, run.memory(), trial))
                .given(() -> "for the reduct " + reduct);
    }

    private static Verdict isReduction(State before, State after, Trial trial) {
        TermView action = before.term().view();
        if (action instanceof TermView.Primitive) {
            return Verdict.skipped("the step is an operator's");
        }
        Term from = before.memory().toTerm().then(before.term());
        Term to = after.memory().toTerm().then(after.term());
        Seq<Term> candidates = action instanceof TermView.Pop ? trial.beta().reducts(from) : Vector.of(from);
        return Verdict.of(
                candidates.exists(candidate -> get(trial.beta().permutationEquivalent(candidate, to))),
                () -> "the machine goes from " + from + " to " + to + ", and reduction does not");
    }
}
