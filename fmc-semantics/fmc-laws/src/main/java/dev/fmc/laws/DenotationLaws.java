package dev.fmc.laws;

import static dev.fmc.laws.judging.Trial.equal;
import static dev.fmc.laws.judging.Trial.forAll;

import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.laws.judging.Behaviour;
import dev.fmc.laws.judging.Trial;
import dev.fmc.laws.sampling.SampleKinds;
import dev.fmc.machine.Memory;
import dev.fmc.machine.denotation.Denotation;
import dev.fmc.machine.denotation.EffectMonad;
import dev.fmc.machine.denotation.Outcomes;
import dev.fmc.machine.denotation.StackTransformer;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** The laws of the domain-theoretic semantics, on untyped terms. Each sample is applied to a few memories. */
public final class DenotationLaws {
    private DenotationLaws() {}

    /** Every state of a run denotes what the first does. */
    public static Law<Term> soundness() {
        return Law.stating(
                "the denotation is sound",
                Generators::closedTerms,
                (term, trial) -> trial.onMemories(term, memory -> {
                    Option<Memory> first = result(term, memory, trial);
                    return forAll(
                            trial.trace(term, memory).states().tail(),
                            "the machine takes no step",
                            state -> equal(
                                    result(state.term(), state.memory(), trial), first, "what " + state + " denotes"));
                }));
    }

    /** A term denotes a result exactly when the machine halts, and it is the machine's. */
    public static Law<Term> adequacy() {
        return Law.stating(
                "the denotation is adequate",
                Generators::closedTerms,
                (term, trial) -> trial.onMemories(
                        term,
                        memory -> equal(
                                result(term, memory, trial),
                                trial.run(term, memory).result().toOption(),
                                "the denotation")));
    }

    /**
     * The denotation of {@code M} depends on its free variables only: giving them the value of {@code N} is
     * substituting {@code N}, whatever the environment says of other names.
     */
    public static Law<Tuple2<Term, Term>> onlyFreeVariablesMatter() {
        return Law.stating(
                "a denotation depends on the free variables only",
                generators -> SampleKinds.termPairs(generators.drafts(), true),
                (terms, trial) -> terms.apply((m, open) -> {
                    Term n = open.substitute(open.freeVariables().toMap(name -> name, name -> Term.nil()));
                    Map<String, Term> free = m.freeVariables().toMap(name -> name, name -> n);
                    Map<String, StackTransformer> environment = free.mapValues(StackTransformer::of)
                            .merge(HashMap.ofAll(
                                    trial.palette().names().stream(),
                                    name -> name,
                                    name -> StackTransformer.identity()));
                    return agree(StackTransformer.of(m, environment), m.substitute(free), trial);
                }));
    }

    /** Composition denotes Kleisli composition, and {@code *} its unit. */
    public static Law<Tuple2<Term, Term>> compositionIsKleisli() {
        return Law.stating(
                "composition denotes Kleisli composition",
                generators -> SampleKinds.termPairs(generators.drafts(), false),
                (terms, trial) -> terms.apply((m, n) -> agree(
                        StackTransformer.of(m).then(StackTransformer.identity()).then(StackTransformer.of(n)),
                        m.then(n),
                        trial)));
    }

    /** Where a term denotes a result, its reducts by β and η denote one with βη-equivalent entries. */
    public static Law<Term> validatesReduction() {
        return Law.stating(
                "the denotation validates beta and eta",
                Generators::closedTerms,
                (term, trial) -> trial.onMemories(
                        term,
                        memory -> forAll(
                                result(term, memory, trial),
                                "the term denotes no result",
                                before -> forAll(
                                        trial.beta().withEta().reducts(term),
                                        "the term is normal",
                                        reduct -> result(reduct, memory, trial)
                                                .map(after -> Behaviour.convertible(before, after, trial))
                                                .getOrElse(Verdict.fails("there is no result"))
                                                .given(() -> "for the reduct " + reduct)))));
    }

    /** The state monad gives the same results as one more location does. */
    public static Law<Term> stateIsALocation() {
        return Law.stating(
                "state is one more location",
                Generators::closedTerms,
                (term, trial) -> trial.onMemories(
                        term,
                        memory -> forAll(
                                term.locations().remove(Location.MAIN),
                                "the term uses the main location only",
                                location -> equal(
                                        result(EffectMonad.state(location), StackTransformer.of(term), memory, trial),
                                        result(term, memory, trial),
                                        "with " + location + " as the state, the result"))));
    }

    private static Verdict agree(StackTransformer transformer, Term term, Trial trial) {
        return trial.onMemories(
                term,
                memory -> equal(
                        result(EffectMonad.lifting(), transformer, memory, trial),
                        result(term, memory, trial),
                        "the result"));
    }

    private static Option<Memory> result(Term term, Memory memory, Trial trial) {
        return result(EffectMonad.lifting(), StackTransformer.of(term), memory, trial);
    }

    /** None for ⊥. */
    private static Option<Memory> result(
            EffectMonad<Boolean> monad, StackTransformer transformer, Memory memory, Trial trial) {
        Outcomes<Boolean> outcomes = Denotation.of(monad).within(trial.limits()).apply(transformer, memory);
        Trial.stopAt(outcomes.limit());
        return outcomes.halted().keySet().headOption();
    }
}
