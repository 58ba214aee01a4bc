package dev.fmc.laws.judging;

import dev.fmc.ccc.CccEquality;
import dev.fmc.ccc.CccError;
import dev.fmc.ccc.CccVerdict;
import dev.fmc.ccc.Morphism;
import dev.fmc.ccc.lambda.LambdaError;
import dev.fmc.ccc.lambda.LambdaNormalizer;
import dev.fmc.ccc.lambda.LambdaTranslation;
import dev.fmc.core.Arrow;
import dev.fmc.core.Constant;
import dev.fmc.core.Failure;
import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.MemoryType;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedScript;
import dev.fmc.dsl.inputs.Ingredients;
import dev.fmc.dsl.source.SourceDecodingError;
import dev.fmc.laws.Verdict;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.sampling.ConstantSettings;
import dev.fmc.laws.sampling.RandomMemories;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Trace;
import dev.fmc.measure.CertificateFailure;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.InliningFailure;
import dev.fmc.types.TypeError;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Seq;
import io.vavr.collection.Stream;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a law has at hand while it tests one sample: the engines within the law's limits, and inputs. A limit is thrown
 * as an {@link FmcException}, which skips the case in hand.
 *
 * @param changes is told whether a pass changed the sample
 */
public record Trial(SamplePalette palette, ConstantSettings constants, Limits limits, Consumer<Boolean> changes) {
    public static final int MEMORIES = 4;

    private static final long PATIENCE = 20;
    private static final long LEAST_WORK = 200_000;
    private static final long LEAST_SIZE = 20_000;

    public static Verdict skippingLimits(Supplier<Verdict> test) {
        try {
            return test.get();
        } catch (FmcException thrown) {
            return Verdict.skipped(
                    limitOf(thrown.failure()).getOrElseThrow(() -> thrown).message());
        }
    }

    /** The first failure among the cases; skipped, for the given reason, if there are none. */
    public static <C> Verdict forAll(Iterable<C> cases, String ifNone, Function<C, Verdict> test) {
        Verdict verdict = Verdict.skipped(ifNone);
        for (C each : cases) {
            verdict = verdict.and(() -> skippingLimits(() -> test.apply(each)));
        }
        return verdict;
    }

    public static Verdict equal(Object actual, Object expected, String what) {
        return Verdict.of(actual.equals(expected), () -> what + " is " + actual + ", not " + expected);
    }

    public static <R> R get(Either<? extends Failure, R> result) {
        return Budget.orThrow(result);
    }

    /** The limit that a failure is, or only wraps. */
    private static Option<LimitExceeded> limitOf(Failure failure) {
        if (failure instanceof SyntaxError error) {
            return error.limit();
        } else if (failure instanceof TypeError error) {
            return error.limit();
        } else if (failure instanceof InliningFailure error) {
            return error.limit();
        } else if (failure instanceof CccError error) {
            return error.limit();
        } else if (failure instanceof LambdaError error) {
            return error.limit();
        } else if (failure instanceof CertificateFailure error) {
            return error.limit();
        } else if (failure instanceof SourceDecodingError error) {
            return error.limit();
        }
        return failure instanceof LimitExceeded limit ? Option.some(limit) : Option.none();
    }

    public static void stopAt(Option<LimitExceeded> limit) {
        if (limit.isDefined()) {
            throw new FmcException(limit.get());
        }
    }

    public static Arrow arrow(TypedTerm typed) {
        if (typed.type() instanceof Arrow arrow) {
            return arrow;
        }
        throw new IllegalArgumentException("this law is for terms of arrow type, not " + typed);
    }

    public static List<Constant> constantsOf(Term term) {
        return get(Budget.run(Limits.defaults(), budget -> Ingredients.constantsOf(List.of(term), budget)));
    }

    /** A name that a context lacks. It is likely to be that of a binder. */
    public static String unusedVariable(Context context) {
        return Stream.of("x", "y", "z")
                .appendAll(Stream.from(1).map(i -> "x" + i))
                .find(name -> context.typeOf(name).isEmpty())
                .get();
    }

    public Reducer beta() {
        return Reducer.beta().within(limits);
    }

    public Checker checker(Context context) {
        return Checker.standard().in(context).within(limits);
    }

    public LambdaTranslation translation() {
        return LambdaTranslation.standard().within(limits);
    }

    public LambdaNormalizer lambda() {
        return LambdaNormalizer.standard().within(limits);
    }

    public CccEquality theory() {
        return CccEquality.standard().within(limits);
    }

    /** Whether two morphisms are equal in the equational theory. */
    public Verdict equalInTheory(Morphism left, Morphism right) {
        return decided(theory().compare(left, right)).given(() -> "for " + left + " and " + right);
    }

    public static Verdict decided(Either<CccError, CccVerdict> decision) {
        CccVerdict verdict = get(decision);
        return Verdict.of(verdict.isEqual(), verdict::message);
    }

    public Run run(Term term, Memory memory) {
        Run run = Machine.of(term).within(limits).run(memory);
        stopAt(run.limit());
        return run;
    }

    /**
     * Runs a term that should halt because another did within the limits. It gets far more work and size, so that a run
     * which still reaches one of those counts as a loop, and is returned.
     */
    public Run runToEnd(Term term, Memory memory) {
        Run run = Machine.of(term).within(patientLimits()).run(memory);
        stopUnlessLooping(run);
        return run;
    }

    public Limits patientLimits() {
        return limits.withWork(patient(Limit.WORK, LEAST_WORK)).withSize(patient(Limit.SIZE, LEAST_SIZE));
    }

    private long patient(Limit limit, long least) {
        return PATIENCE * Math.min(Math.max(limits.bound(limit), least), Long.MAX_VALUE / PATIENCE);
    }

    public Trace trace(Term term, Memory memory) {
        Trace trace = Machine.of(term).within(limits).trace(memory);
        stopAt(trace.run().limit());
        return trace;
    }

    /** Passes a term on at a type, and fails if it definitely has no such type. */
    public Verdict typed(Context context, Term term, Type type, Function<TypedTerm, Verdict> next) {
        Either<TypeError, TypedTerm> checked = checker(context).check(term, type);
        return checked.fold(
                error -> error.isDefinite()
                        ? Verdict.fails(term + " does not have the type " + type + ": " + error.message())
                        : Verdict.skipped(error.message()),
                next);
    }

    /** Passes a reduct on in the context and at the type of its source. */
    public Verdict reduct(TypedTerm source, Term reduct, Function<TypedTerm, Verdict> next) {
        return typed(source.context(), reduct, source.type(), next).given(() -> "for the reduct " + reduct);
    }

    /** Tests each reduct by β or η that keeps the type. */
    public Verdict onTypedReducts(TypedTerm source, Function<TypedTerm, Verdict> test) {
        return forAll(
                beta().withEta().reducts(source.term()),
                "the term is normal",
                reduct -> checker(source.context())
                        .check(reduct, source.type())
                        .fold(error -> Verdict.skipped(error.message()), test)
                        .given(() -> "for the reduct " + reduct));
    }

    public Verdict hasType(Context context, Term term, Type type) {
        return typed(context, term, type, unused -> Verdict.holds());
    }

    /** The inputs for a term. They vary with its size, which is the same in every JVM. */
    public Inputs inputs(Term term) {
        return new Inputs(palette, RandomMemories.ingredients(palette, constants, List.of(term)), term.size());
    }

    /** The inputs for a script. They stay much the same as it shrinks. */
    Inputs inputs(Script script) {
        return new Inputs(palette, RandomMemories.ingredients(script, constants.forScripts()), 0);
    }

    /** Passes a script on, checked, and fails if it is definitely ill typed. */
    public static Verdict checked(Script script, Function<TypedScript, Verdict> next) {
        return script.check()
                .fold(
                        error -> error.isDefinite()
                                ? Verdict.fails("it does not check: " + error.message())
                                : Verdict.skipped(error.message()),
                        next);
    }

    /** Checks a script, and tests it on a few memories of its type. */
    public Verdict onMemories(Script script, BiFunction<TypedScript, Memory, Verdict> test) {
        return checked(script, typed -> {
            Inputs inputs = inputs(script);
            MemoryType type = ((Arrow) typed.type()).inputs();
            return from(
                    Vector.range(0, MEMORIES)
                            .flatMap(i -> inputs.memory(type, script))
                            .distinct(),
                    memory -> test.apply(typed, memory));
        });
    }

    public Run run(Script script, Memory memory) {
        Run run = script.within(limits).run(memory);
        stopAt(run.limit());
        return run;
    }

    /** Skips the case at any limit but those that a loop reaches. */
    public static void stopUnlessLooping(Run run) {
        stopAt(run.limit().filter(reached -> reached.limit() != Limit.WORK && reached.limit() != Limit.SIZE));
    }

    /** Tests up to so many memories of a type. */
    public Verdict onMemories(Term term, MemoryType type, int count, Function<Memory, Verdict> test) {
        Inputs inputs = inputs(term);
        return from(Vector.range(0, count).flatMap(i -> inputs.memory(type)).distinct(), test);
    }

    /** Tests a shallow and some deep memories, on the locations of an untyped term. */
    public Verdict onMemories(Term term, Function<Memory, Verdict> test) {
        Inputs inputs = inputs(term);
        return from(Vector.of(4, 4, 1).map(height -> inputs.memory(term.locations(), height)), test);
    }

    public static Verdict from(Seq<Memory> memories, Function<Memory, Verdict> test) {
        return forAll(
                memories,
                "no input memory was found; Generators.withLiterals gives values to a base type",
                memory -> test.apply(memory).given(() -> "from the memory " + memory.toTerm()));
    }
}
