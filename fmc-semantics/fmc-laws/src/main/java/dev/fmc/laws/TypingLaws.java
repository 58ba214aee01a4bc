package dev.fmc.laws;

import static dev.fmc.laws.judging.Trial.arrow;
import static dev.fmc.laws.judging.Trial.forAll;
import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.laws.judging.Behaviour;
import dev.fmc.laws.judging.Trial;
import dev.fmc.laws.sampling.SampleKinds;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.types.Context;
import dev.fmc.types.Judgement;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The laws of simple types. Those about a checker take it as a test of whether a judgement holds. */
public final class TypingLaws {
    private TypingLaws() {}

    /** A checker accepts every judgement that the typing rules derive, if its binders are annotated. */
    public static Law<TypedTerm> checkingIsComplete(Predicate<Judgement> accepts) {
        requireNonNull(accepts, "accepts");
        return Law.of(
                "checking is complete",
                Generators::openTypedTerms,
                typed -> Verdict.of(
                        accepts.test(new Judgement(typed.context(), typed.term(), typed.type())),
                        () -> "the checker rejects it"));
    }

    /** Without its annotations a term still checks at its type and has a type inferred, unless the search gives up. */
    public static Law<TypedTerm> inferenceIsComplete() {
        return Law.stating("inference is complete", Generators::openTypedTerms, (typed, trial) -> {
            Term erased = typed.term().erase();
            return trial.hasType(typed.context(), erased, typed.type())
                    .and(() -> trial.checker(typed.context())
                            .infer(erased)
                            .fold(
                                    error -> error.isDefinite()
                                            ? Verdict.fails(
                                                    "no type is inferred for " + erased + ": " + error.message())
                                            : Verdict.skipped(error.message()),
                                    inferred -> Trial.equal(
                                            inferred.term().erase(), erased, "the inferred term, erased,")));
        });
    }

    /** A step of β, such as {@code Reducer.beta()::reducts}, keeps the type. A step of η need not. */
    public static Law<TypedTerm> subjectReduction(Function<Term, Seq<Term>> reducts) {
        requireNonNull(reducts, "reducts");
        return Law.stating(
                "subject reduction",
                Generators::openTypedTerms,
                (typed, trial) -> forAll(
                        reducts.apply(typed.term()),
                        "the term is normal",
                        reduct -> trial.hasType(typed.context(), reduct, typed.type())
                                .given(() -> "after one step")));
    }

    /** A term keeps its type when a frame is put beneath its inputs and its outputs. */
    public static Law<TypedTerm> expansion() {
        return Law.stating("expansion", Generators::openTypedTerms, (typed, trial) -> {
            Arrow type = arrow(typed);
            MemoryType frame = type.outputs().concat(type.inputs()).concat(MemoryType.of(Arrow.empty()));
            return trial.hasType(typed.context(), typed.term(), type.expand(frame));
        });
    }

    /** Terms of types {@code r > s} and {@code s > t} compose to one of type {@code r > t}. */
    public static Law<ComposablePair> composition() {
        return Law.stating(
                "typed terms compose",
                Generators.drawing(SampleKinds::openComposablePairs),
                (pair, trial) -> trial.hasType(
                        pair.first().context(),
                        pair.first().term().then(pair.second().term()),
                        pair.type()));
    }

    /**
     * From a memory of its input type, a closed term halts in one of its output type, unless an operator is undefined.
     * This is tried at the sample's type, and at every near miss of it that the checker accepts.
     */
    public static Law<TypedTerm> termination(Predicate<Judgement> accepts) {
        requireNonNull(accepts, "accepts");
        return Law.stating(
                "typed terms terminate",
                Generators::typedTerms,
                (typed, trial) -> forAll(
                        nearMisses(arrow(typed))
                                .filter(type -> accepts.test(new Judgement(Context.empty(), typed.term(), type))),
                        "the checker accepts none of the types",
                        type -> trial.onMemories(
                                        typed.term(),
                                        type.inputs(),
                                        Trial.MEMORIES,
                                        memory -> halts(typed.term(), memory, type, trial))
                                .given(() -> "at the type " + type)));
    }

    private static Verdict halts(Term term, Memory memory, Arrow type, Trial trial) {
        Run run = trial.run(term, memory);
        if (!run.isHalted()) {
            return Behaviour.isUndefined(run) ? Verdict.skipped(run.toString()) : Verdict.fails("the run is " + run);
        }
        return trial.hasType(Context.empty(), run.memory().toTerm(), Arrow.of(MemoryType.empty(), type.outputs()));
    }

    private static Seq<Arrow> nearMisses(Arrow type) {
        Seq<UnaryOperator<Seq<Type>>> changes = Vector.of(stack -> stack, Seq::reverse, stack -> stack.drop(1));
        return changes.crossProduct(changes)
                .map(both -> Arrow.of(change(type.inputs(), both._1()), change(type.outputs(), both._2())))
                .toVector()
                .distinct();
    }

    private static MemoryType change(MemoryType memory, UnaryOperator<Seq<Type>> change) {
        return memory.stacks()
                .foldLeft(MemoryType.empty(), (result, stack) -> result.pushAll(stack._1(), change.apply(stack._2())));
    }
}
