package dev.fmc.laws;

import static dev.fmc.laws.judging.Trial.get;
import static java.util.Objects.requireNonNull;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Term;
import dev.fmc.dsl.source.SourceParser;
import dev.fmc.dsl.source.SourceTerm;
import dev.fmc.laws.judging.SourceInterpreter;
import dev.fmc.laws.judging.Trial;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Run;
import io.vavr.control.Either;
import java.util.function.Function;

/**
 * The laws of the effectful source language. An encoding, such as {@code SourceEncoding.callByValue()::encode}, is
 * compared with a direct interpreter: the same result, output and cells, from the same input and choices.
 */
public final class SourceLaws {
    private SourceLaws() {}

    /** An encoding evaluates by value: an application evaluates its argument, and then its function. */
    public static Law<SourceTerm> evaluatesByValue(Function<SourceTerm, Either<LimitExceeded, Term>> encode) {
        return evaluates("the encoding evaluates by value", requireNonNull(encode, "encode"), true);
    }

    /** An encoding evaluates by name: an argument is evaluated at each use. */
    public static Law<SourceTerm> evaluatesByName(Function<SourceTerm, Either<LimitExceeded, Term>> encode) {
        return evaluates("the encoding evaluates by name", requireNonNull(encode, "encode"), false);
    }

    /** The text of a program parses to an equal program. */
    public static Law<SourceTerm> programsPrintThenParse() {
        return Law.stating(
                "a printed program parses back",
                Generators::sourcePrograms,
                (program, trial) -> SyntaxLaws.readsBack(
                        program,
                        program.toString(),
                        SourceParser.of(trial.constants().signature())::term));
    }

    private static Law<SourceTerm> evaluates(
            String name, Function<SourceTerm, Either<LimitExceeded, Term>> encode, boolean byValue) {
        return Law.stating(name, Generators::sourcePrograms, (program, trial) -> {
            SourceInterpreter interpreter = new SourceInterpreter(byValue, program.size(), trial.limits());
            return Trial.forAll(interpreter.run(program), "the interpreter gives no result", expected -> {
                Term term = get(encode.apply(program));
                Run run = Machine.of(term)
                        .within(trial.limits())
                        .run(SourceInterpreter.cells(), SourceInterpreter.streams(program.size()));
                Trial.stopAt(run.limit());
                return Verdict.of(run.isHalted(), () -> "it is " + run)
                        .and(() -> Trial.equal(run.memory(), expected, "the memory"))
                        .given(() -> "for the encoding " + term);
            });
        });
    }
}
