package dev.fmc.dsl;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.CccEquality;
import dev.fmc.core.Carrier;
import dev.fmc.core.Failure;
import dev.fmc.core.FmcException;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import dev.fmc.machine.Trace;
import dev.fmc.machine.denotation.Denotation;
import dev.fmc.machine.denotation.EffectMonad;
import dev.fmc.machine.denotation.Outcomes;
import dev.fmc.reduction.Reducer;
import dev.fmc.reduction.Reduction;
import dev.fmc.reduction.Strategy;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypeError;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Seq;
import io.vavr.control.Either;

/**
 * A term, with the options under which to type, run and reduce it. Immutable. The first run prepares the term, and
 * later runs share that work, from any number of threads. Each operation has the limits to itself.
 */
public final class Program {
    private final Term term;
    private final Machine machine;
    private final Reducer reducer;
    private final CccEquality equality;
    private final Context context;
    private final Limits limits;

    private Program(Term term, Machine machine, Reducer reducer, CccEquality equality, Context context, Limits limits) {
        this.term = term;
        this.machine = machine.within(limits);
        this.reducer = reducer.within(limits);
        this.equality = equality.within(limits);
        this.context = requireNonNull(context, "context");
        this.limits = limits;
    }

    static Program of(Term term) {
        requireNonNull(term, "term");
        return new Program(
                term, Machine.of(term), Reducer.beta(), CccEquality.standard(), Context.empty(), Limits.defaults());
    }

    /** The term. */
    public Term term() {
        return term;
    }

    /** The limits of each operation. */
    public Limits limits() {
        return limits;
    }

    /** This program, within other limits. */
    public Program within(Limits newLimits) {
        return new Program(term, machine, reducer, equality, context, requireNonNull(newLimits, "limits"));
    }

    /** This program, with the types of its free variables. */
    public Program in(Context newContext) {
        return new Program(term, machine, reducer, equality, newContext, limits);
    }

    /** This program, which also reduces by η. */
    public Program withEta() {
        return new Program(term, machine, reducer.withEta(), equality, context, limits);
    }

    /** This program, which also applies operators to literals: by δ when it reduces, and in equality once it is typed. */
    public Program withDelta() {
        return new Program(term, machine, reducer.withDelta(), equality.withDelta(), context, limits);
    }

    /** The program at this type; see {@link Checker#check}. Binders need no annotations. */
    public Either<TypeError, TypedProgram> check(Type type) {
        return checker().check(term, type).map(this::typed);
    }

    /** The program at its least type; see {@link Checker#infer}. */
    public Either<TypeError, TypedProgram> infer() {
        return checker().infer(term).map(this::typed);
    }

    /** Runs the machine from the empty memory. */
    public Run run() {
        return machine.run();
    }

    /** Runs the machine from a memory. */
    public Run run(Memory memory) {
        return machine.run(memory);
    }

    /** Runs the machine from a memory, with some locations bound to the host. */
    public Run run(Memory memory, Streams streams) {
        return machine.run(memory, streams);
    }

    /**
     * Runs the machine on Java values, the first on top, and gives the main stack from the bottom to the top; or why the run
     * did not halt. An argument is an integer, a boolean, a string, a double, a constant or a term. A result is the value of
     * a literal, or else a term.
     *
     * @throws IllegalArgumentException for an argument of any other class: pass its {@link Carrier#literal}
     */
    public Either<Failure, Seq<Object>> call(Object... arguments) {
        return run(JavaValues.memory(arguments)).result().map(JavaValues::results);
    }

    /** As {@link #call}, for a run that leaves one value on the main stack. Any other is an {@link UnexpectedResult}. */
    public <R> Either<Failure, R> callFor(Carrier<R> result, Object... arguments) {
        requireNonNull(result, "result");
        return run(JavaValues.memory(arguments)).result().flatMap(memory -> JavaValues.result(memory, result));
    }

    /** As {@link #run()}, keeping every state. */
    public Trace trace() {
        return machine.trace();
    }

    /** As {@link #run(Memory)}, keeping every state. */
    public Trace trace(Memory memory) {
        return machine.trace(memory);
    }

    /** As {@link #run(Memory, Streams)}, keeping every state. */
    public Trace trace(Memory memory, Streams streams) {
        return machine.trace(memory, streams);
    }

    /** Every way in which the program can end from the empty memory, weighted as the monad says. */
    public <W> Outcomes<W> outcomes(EffectMonad<W> monad) {
        return outcomes(monad, Memory.empty());
    }

    /** Every way in which the program can end from a memory; see {@link Denotation}. */
    public <W> Outcomes<W> outcomes(EffectMonad<W> monad, Memory memory) {
        return Denotation.of(monad).within(limits).apply(term, memory);
    }

    /**
     * Every term that is one step away, made when it is first asked for; see {@link Reducer#reducts}.
     *
     * @throws FmcException here or from the sequence, when the reducts made so far exceed the limits
     */
    public Seq<Term> reducts() {
        return reducer.reducts(term);
    }

    /** The normal form; see {@link Reducer#normalize}. A term that has none reaches a limit. */
    public Either<LimitExceeded, Term> normalize() {
        return reducer.normalize(term);
    }

    /** Reduces one step at a time and keeps every step, until the term is normal or a limit is reached. */
    public Reduction reduce(Strategy strategy) {
        return reducer.reduce(term, strategy);
    }

    /** Whether another term has the same normal form by this program's rules; see {@link Reducer#convertible}. */
    public Either<LimitExceeded, Boolean> convertible(Term other) {
        return reducer.convertible(term, other);
    }

    CccEquality equality() {
        return equality;
    }

    private Checker checker() {
        return Checker.standard().in(context).within(limits);
    }

    TypedProgram typed(TypedTerm typed) {
        return new TypedProgram(
                typed, new Program(typed.term(), Machine.of(typed.term()), reducer, equality, context, limits));
    }

    /** The term, cut short if it is long. */
    @Override
    public String toString() {
        return Abbreviation.of(term);
    }
}
