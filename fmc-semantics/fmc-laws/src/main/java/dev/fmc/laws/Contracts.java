package dev.fmc.laws;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Literal;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedScript;
import dev.fmc.laws.judging.Behaviour;
import dev.fmc.laws.judging.ScriptBehaviour;
import dev.fmc.laws.judging.Trial;
import dev.fmc.laws.sampling.OperatorCalls;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.types.TypedTerm;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitrary;

/**
 * Laws for a host's own code: passes over terms and scripts, and operators. A pass over terms is given open, well-typed
 * terms with every binder annotated. One that throws fails the contract. Most are programs of what optimisers act on:
 * operators on literals at the edges of the JVM's integers, branches, cells, {@code in} and {@code out}. Until
 * {@link Generators} is given other bounds, they have up to 300 actions, nested 8 deep. A report says how many the pass
 * {@linkplain LawReport#changed() changed}.
 *
 * <pre>{@code
 * Contracts.correctPass(MyOptimiser::optimise).verify();
 * }</pre>
 */
public final class Contracts {
    private static final int MEMORIES = 6;

    /** Before a failure is put down to the theory, behaviour gets a harder look. */
    private static final int MEMORIES_ON_A_DOUBT = 64;

    private Contracts() {}

    /**
     * A pass keeps {@linkplain #keepsTypes types}, {@linkplain #keepsBehavior behaviour} and
     * {@linkplain #keepsMeaning meaning}.
     */
    public static Law<TypedTerm> correctPass(UnaryOperator<Term> pass) {
        return ofPass(
                "the pass keeps types, behaviour and meaning",
                pass,
                (typed, result, trial) -> types(typed, result, trial)
                        .and(() -> behaviour(typed, result, trial))
                        .and(() -> meaning(typed, result, trial)));
    }

    /** The result of a pass has the type of its argument, in the same context. */
    public static Law<TypedTerm> keepsTypes(UnaryOperator<Term> pass) {
        return ofPass("the pass keeps types", pass, Contracts::types);
    }

    /**
     * Where the argument of a pass halts, its result halts with equivalent outputs, on a few inputs and values of the
     * free variables. So a pass may remove a division by zero, but not add one. A result that is still running after
     * twenty times the law's limits on work and size counts as a loop.
     */
    public static Law<TypedTerm> keepsBehavior(UnaryOperator<Term> pass) {
        return ofPass("the pass keeps behaviour", pass, Contracts::behaviour);
    }

    /**
     * Where the argument of a pass is stuck on an undefined operator, its result does not halt: the pass drops no
     * division by zero, even one whose result is unused. This is no part of {@link #correctPass}, and has samples of
     * its own, many of which are stuck.
     */
    public static Law<TypedTerm> keepsFailures(UnaryOperator<Term> pass) {
        return ofPass(
                "the pass keeps failures",
                Generators::failingPassInputs,
                pass,
                (typed, result, trial) ->
                        new Behaviour(trial, Behaviour.Demand.FAILS_TOO, MEMORIES).equivalent(typed, result));
    }

    /**
     * The result of a pass is equal to its argument in the equational theory, with operators applied to literals. This
     * is decided for all inputs. It knows no arithmetic, so a pass that rewrites {@code x + 0} keeps behaviour only.
     */
    public static Law<TypedTerm> keepsMeaning(UnaryOperator<Term> pass) {
        return ofPass("the pass keeps meaning", pass, Contracts::meaning);
    }

    /**
     * A pass over scripts keeps what {@link TypedScript#optimize()} does. From a few memories, its result pushes and
     * pops the same values in the same order on the declared locations and on {@code in}, {@code out}, {@code rnd} and
     * {@code nd}; it halts with the same memory, or is stuck, exactly when the script does; and the functions that it
     * gives behave alike. {@code main} and each definition with a signature keep their names and types. A run that goes
     * on for twenty times the law's limits, when the other has ended, counts as a loop.
     *
     * <p>The samples are the {@linkplain Generators#scripts() scripts} as they were written, and the pass is given each
     * one checked.
     */
    public static Law<Script> correctScriptPass(UnaryOperator<TypedScript> pass) {
        return ofScriptPass("the pass keeps a script's behaviour", requireNonNull(pass, "pass"));
    }

    static Law<Script> ofScriptPass(String name, UnaryOperator<TypedScript> pass) {
        return Law.stating(
                name,
                Generators::scripts,
                (script, trial) -> Trial.checked(script, typed -> {
                    TypedScript result = requireNonNull(pass.apply(typed), "the result of the pass");
                    return ifChanged(typed.script(), result.script(), trial, () -> {
                        Verdict verdict = ScriptBehaviour.isKept(script, typed, result, trial);
                        return verdict.isFailing()
                                ? Verdict.fails(verdict.reason() + "\nThe pass gave\n"
                                        + result.script().toString().indent(4).stripTrailing())
                                : verdict;
                    });
                }));
    }

    /**
     * Each operator that a signature adds to the standard ones agrees with its declared type: on operands of that type
     * it does not throw, and it is undefined or gives results of that type, the same each time. The samples are terms
     * that apply one to literals, or to the results of other operators.
     *
     * @param literals values of the host's base types, as for {@link Generators#withLiterals}
     * @throws IllegalArgumentException if the signature adds no operator, or an operand can be given no value
     */
    public static Law<Term> operatorsAgreeWithTypes(Signature signature, Literal... literals) {
        Literal[] values = literals.clone();
        Generators generators = Generators.standard().withSignature(signature).withLiterals(values);
        OperatorCalls.of(generators.palette());
        return Law.<Term>stating(
                "operators agree with their types",
                any -> OperatorCalls.of(
                        any.withSignature(signature).withLiterals(values).palette()),
                Contracts::runsTwiceAlike);
    }

    /** The machine checks an operator's results against its type, and reports a mismatch as the host's failure. */
    private static Verdict runsTwiceAlike(Term call, Trial trial) {
        Run run = trial.run(call, Memory.empty());
        if (run.hostFailure().isDefined()) {
            return Verdict.threw(run.hostFailure().get().cause());
        }
        Run again = trial.run(call, Memory.empty());
        if (run.isHalted() != again.isHalted() || !run.memory().equals(again.memory())) {
            return Verdict.fails("one run is " + run + " and the next is " + again);
        }
        return run.isHalted() ? Verdict.holds() : Verdict.skipped(run.toString());
    }

    private interface Clause {
        Verdict test(TypedTerm typed, Term result, Trial trial);
    }

    private static Law<TypedTerm> ofPass(String name, UnaryOperator<Term> pass, Clause clause) {
        return ofPass(name, Generators::passInputs, pass, clause);
    }

    private static Law<TypedTerm> ofPass(
            String name, Function<Generators, Arbitrary<TypedTerm>> samples, UnaryOperator<Term> pass, Clause clause) {
        requireNonNull(pass, "pass");
        return Law.stating(name, samples, (typed, trial) -> {
            Term result = requireNonNull(pass.apply(typed.term()), "the result of the pass");
            return ifChanged(
                    typed.term(),
                    result,
                    trial,
                    () -> clause.test(typed, result, trial)
                            .given(() -> "with " + result + " as the result of the pass"));
        });
    }

    private static <T> Verdict ifChanged(T argument, T result, Trial trial, Supplier<Verdict> test) {
        boolean changed = !result.equals(argument);
        trial.changes().accept(changed);
        return changed ? test.get() : Verdict.holds();
    }

    private static Verdict types(TypedTerm typed, Term result, Trial trial) {
        return trial.hasType(typed.context(), result, typed.type());
    }

    private static Verdict behaviour(TypedTerm typed, Term result, Trial trial) {
        return new Behaviour(trial, Behaviour.Demand.HALTS_TOO, MEMORIES).equivalent(typed, result);
    }

    private static Verdict meaning(TypedTerm typed, Term result, Trial trial) {
        return trial.typed(typed.context(), result, typed.type(), after -> {
            Verdict inTheory = Trial.decided(trial.theory().withDelta().compare(typed, after));
            if (!inTheory.isFailing()) {
                return inTheory;
            }
            Verdict onMachine = Trial.skippingLimits(() ->
                    new Behaviour(trial, Behaviour.Demand.HALTS_TOO, MEMORIES_ON_A_DOUBT).equivalent(typed, result));
            return onMachine.isFailing()
                    ? inTheory
                    : Verdict.fails(inTheory.reason() + "\nNo run tells the two apart. The theory knows no arithmetic, "
                            + "so check a pass that uses some, such as x + 0 = x, with Contracts.keepsTypes and "
                            + "Contracts.keepsBehavior.");
        });
    }
}
