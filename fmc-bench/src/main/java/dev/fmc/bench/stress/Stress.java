package dev.fmc.bench.stress;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Printer;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.Term;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.MachineEquivalence;
import dev.fmc.dsl.MachineVerdict;
import dev.fmc.dsl.Program;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.machine.denotation.EffectMonad;
import dev.fmc.reduction.Strategy;
import dev.fmc.types.TypeError;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Puts each input through the operations of the front door, under the default limits, and prints a row for it: its
 * slowest operation, and the limits that were reached. Its arguments are {@link Input#named names of inputs}.
 */
public final class Stress {
    private static final int ACTIONS = Integer.getInteger("fmc.actions", 1_000_000);

    private final List<String> stops = new ArrayList<>();
    private String slowest = "";
    private double longest;

    private Stress() {}

    public static void main(String[] args) {
        System.out.println("| input | slowest operation | seconds | limits reached |\n| --- | --- | --- | --- |");
        Stream.of(args).flatMap(Input::named).forEach(input -> System.out.println(new Stress().row(input)));
    }

    private String row(Input input) {
        attempt("parse", () -> Fmc.parse(input.text(ACTIONS)), SyntaxError::limit)
                .forEach(term -> {
                    untyped(term);
                    attempt("infer", () -> Fmc.of(term).infer(), TypeError::limit)
                            .forEach(this::typed);
                });
        return String.format(
                Locale.ROOT, "| %s | %s | %.1f | %s |", words(input), slowest, longest, String.join(", ", stops));
    }

    private void untyped(Term term) {
        time("print", () -> limit(Printer.ascii().print(term, Fmc.defaultLimits())));
        time("run", () -> Fmc.of(term).run().limit());
        time("result", () -> limit(Fmc.of(term).run().memory().toTerm(Fmc.defaultLimits())));
        time("trace", () -> Fmc.of(term).trace().run().limit());
        time("outcomes", () -> Fmc.of(term).outcomes(EffectMonad.probability()).limit());
        time("normalize", () -> limit(Fmc.of(term).normalize()));
        time("normalize ηδ", () -> limit(Fmc.of(term).withEta().withDelta().normalize()));
        time("convertible", () -> limit(Fmc.of(term).convertible(term.then(Fmc.term("[0].<x>")))));
        time("reduce", () -> Fmc.of(term).reduce(Strategy.normalOrder()).limit());
    }

    private void typed(TypedProgram typed) {
        Program padded = Fmc.of(typed.term().then(Fmc.term("[0].<x:Z>")));
        time("bound", () -> limit(typed.reductionBound()));
        time("steps", () -> limit(typed.machineSteps()));
        time("toLambda", () -> limit(typed.toLambda()));
        time("diagram", () -> limit(typed.diagram().toSvg()));
        attempt("check", () -> padded.check(typed.type()), TypeError::limit).forEach(other -> {
            attempt("equality", () -> typed.equalInCcc(other), error -> error.limit());
            time("trials", () -> trials(typed, other));
        });
    }

    private static Option<LimitExceeded> trials(TypedProgram left, TypedProgram right) {
        MachineVerdict verdict = MachineEquivalence.standard()
                .test(left.typedTerm(), right.typedTerm())
                .get();
        return ((MachineVerdict.NotDistinguished) verdict).limit();
    }

    /** Times an operation whose result the next ones need. */
    private <E, T> Option<T> attempt(
            String name, Supplier<Either<E, T>> operation, Function<E, Option<LimitExceeded>> limit) {
        List<T> result = new ArrayList<>();
        time(name, () -> {
            Either<E, T> outcome = operation.get();
            outcome.forEach(result::add);
            return outcome.swap().toOption().flatMap(limit);
        });
        return Option.ofOptional(result.stream().findAny());
    }

    private void time(String name, Supplier<Option<LimitExceeded>> operation) {
        long start = System.nanoTime();
        Option<String> stop;
        try {
            stop = operation.get().map(reached -> words(reached.limit()));
        } catch (OutOfMemoryError | StackOverflowError error) {
            stop = Option.some("**" + error.getClass().getSimpleName() + "**");
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        stop.forEach(reason -> stops.add(name + " (" + reason + ")"));
        if (seconds > longest) {
            longest = seconds;
            slowest = name;
        }
    }

    private static Option<LimitExceeded> limit(Either<LimitExceeded, ?> result) {
        return result.swap().toOption();
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
