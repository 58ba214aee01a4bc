package dev.fmc.dsl;

import dev.fmc.ccc.CccEquality;
import dev.fmc.ccc.CccError;
import dev.fmc.ccc.CccVerdict;
import dev.fmc.ccc.diagram.StringDiagram;
import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaTranslation;
import dev.fmc.core.Carrier;
import dev.fmc.core.Failure;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import dev.fmc.measure.Measure;
import dev.fmc.optimizer.OptimizationReport;
import dev.fmc.optimizer.rounds.Optimized;
import dev.fmc.optimizer.rounds.Optimizer;
import dev.fmc.types.Derivation;
import dev.fmc.types.Disciplines;
import dev.fmc.types.EffectSummary;
import dev.fmc.types.TypeError;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import java.math.BigInteger;

/**
 * A {@link Program} that has a type, and what a type makes possible: measures, equality, translation and diagrams.
 * Immutable. For the options of each, pass {@link #typedTerm} to the engine that the method names.
 */
public final class TypedProgram {
    private final TypedTerm typed;
    private final Program program;

    TypedProgram(TypedTerm typed, Program program) {
        this.typed = typed;
        this.program = program;
    }

    /** The program for a term that an engine or a generator has typed, within the default limits. */
    public static TypedProgram of(TypedTerm typed) {
        return new TypedProgram(typed, Program.of(typed.term()).in(typed.context()));
    }

    /** The term, with every binder annotated. */
    public Term term() {
        return typed.term();
    }

    /** The type. */
    public Type type() {
        return typed.type();
    }

    /** The derivation of the type. */
    public Derivation derivation() {
        return typed.derivation();
    }

    /** The term with its type and context, as the engines take it. */
    public TypedTerm typedTerm() {
        return typed;
    }

    /** The annotated term, with the same options, to run or reduce. */
    public Program program() {
        return program;
    }

    /** This program, within other limits. */
    public TypedProgram within(Limits newLimits) {
        return new TypedProgram(typed, program.within(newLimits));
    }

    /** Runs the machine from the empty memory. */
    public Run run() {
        return program.run();
    }

    /** Runs the machine from a memory. */
    public Run run(Memory memory) {
        return program.run(memory);
    }

    /** Runs the machine from a memory, with some locations bound to the host. */
    public Run run(Memory memory, Streams streams) {
        return program.run(memory, streams);
    }

    /** Runs on Java values; see {@link Program#call}. */
    public Either<Failure, Seq<Object>> call(Object... arguments) {
        return program.call(arguments);
    }

    /** Runs on Java values, for one result; see {@link Program#callFor}. */
    public <R> Either<Failure, R> callFor(Carrier<R> result, Object... arguments) {
        return program.callFor(result, arguments);
    }

    /**
     * A program of the same type that ends in the same memory, is stuck just when this one is, and acts on {@code in},
     * {@code out}, {@code rnd} and {@code nd} in the same order. Cannot fail: at a limit it is the best that was found.
     */
    public TypedProgram optimize() {
        return optimizeWithReport()._1();
    }

    /** As {@link #optimize}, with whether a limit cut the work short. */
    public Tuple2<TypedProgram, OptimizationReport> optimizeWithReport() {
        Optimized<TypedTerm> optimized = Optimizer.optimize(typed, program.limits());
        return Tuple.of(program.typed(optimized.result()), optimized.report());
    }

    /** What the term consumes and produces on each location. */
    public EffectSummary effects() {
        return typed.effects();
    }

    /** This program, if it uses each location as declared; see {@link Disciplines#check}. */
    public Either<TypeError, TypedProgram> check(Disciplines disciplines) {
        return disciplines.within(program.limits()).check(typed).map(kept -> this);
    }

    /** Gandy's bound on the length of every β-reduction of the term; see {@link Measure#reductionBound}. */
    public Either<LimitExceeded, BigInteger> reductionBound() {
        return Measure.reductionBound().within(program.limits()).collapse(typed);
    }

    /**
     * The length of a run, found without running; see {@link Measure#machineSteps}. It is exact for a closed term that
     * has no {@code if} and only inputs of base type.
     */
    public Either<LimitExceeded, BigInteger> machineSteps() {
        return Measure.machineSteps().within(program.limits()).collapse(typed);
    }

    /**
     * Whether a program of the same type is equal to this one in the equational theory; see {@link CccEquality}. Constants
     * are uninterpreted, unless this one came from {@link Program#withDelta}.
     */
    public Either<CccError, Boolean> equalInCcc(TypedProgram other) {
        return program.equality().equal(typed, other.typed);
    }

    /** As {@link #equalInCcc}, and where the two differ if they do. */
    public Either<CccError, CccVerdict> compareInCcc(TypedProgram other) {
        return program.equality().compare(typed, other.typed);
    }

    /** Whether the machine can tell a program of the same type from this one; see {@link MachineEquivalence}. */
    public Either<CccError, MachineVerdict> compareOnMachine(TypedProgram other) {
        return MachineEquivalence.standard()
                .asking(program.equality())
                .within(program.limits())
                .compare(typed, other.typed);
    }

    /** The outputs as a λ-term of the inputs; see {@link LambdaTranslation#toLambda}. */
    public Either<LimitExceeded, LambdaJudgement> toLambda() {
        return LambdaTranslation.standard().within(program.limits()).toLambda(typed);
    }

    /** The string diagram. */
    public StringDiagram diagram() {
        return StringDiagram.of(typed).within(program.limits());
    }

    /** The term and the type, each cut short if it is long. */
    @Override
    public String toString() {
        return Abbreviation.of(term()) + " : " + Abbreviation.of(type());
    }
}
