package dev.fmc.examples;

import dev.fmc.core.Failure;
import dev.fmc.core.FmcException;
import dev.fmc.core.Parser;
import dev.fmc.core.Printer;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.SyntaxWarning;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Program;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Types, normalises and runs one term, or runs a script: {@code Tour ['TERM' | --file FILE | --script FILE] ['MEMORY']}. */
public final class Tour {
    private static final String COUNTER = "[<x>.[x]out.[x].[1].+].<f>.[0].f.f.f";
    private static final String USAGE = "usage: bin/example ['TERM' | --file FILE | --script FILE] ['MEMORY']";
    private static final int SHOWN_STEPS = 100;
    private static final int SHOWN_CHARACTERS = 2_000;

    private Tour() {}

    /** Exits with 2 on bad arguments or text, and with 1 if a script does not halt. A term that fails is a result like any other. */
    public static void main(String[] args) {
        System.exit(run(List.of(args), System.in, System.out, System.err));
    }

    static int run(List<String> args, InputStream in, PrintStream out, PrintStream err) {
        String option = args.isEmpty() || !args.get(0).startsWith("--") ? "" : args.get(0);
        List<String> inputs = option.isEmpty() ? args : args.subList(1, args.size());
        if (inputs.size() > 2
                || !(option.isEmpty() || (List.of("--file", "--script").contains(option) && !inputs.isEmpty()))) {
            err.println(USAGE);
            return 2;
        }
        String source = inputs.isEmpty() ? COUNTER : inputs.get(0);
        Consumer<Seq<SyntaxWarning>> warn = all -> all.forEach(warning -> err.println("warning: " + warning.message()));
        Parser parser = Parser.standard();
        try {
            Memory memory = memory(inputs.size() > 1 ? inputs.get(1) : "*")
                    .getOrElseThrow(problem -> new IllegalArgumentException(problem));
            if (option.equals("--script")) {
                Fmc.script().warnings(Path.of(source)).forEach(warn);
                return Terminal.run(orThrow(Fmc.script().parse(Path.of(source))), memory, in, out, err);
            }
            (option.isEmpty() ? parser.warnings(source) : parser.warnings(Path.of(source))).forEach(warn);
            show(Fmc.of(orThrow(option.isEmpty() ? parser.term(source) : parser.term(Path.of(source)))), memory, out);
            return 0;
        } catch (IOException | InvalidPathException unreadable) {
            err.println("cannot read " + source + ": " + unreadable);
        } catch (IllegalArgumentException | FmcException refused) {
            err.println(refused.getMessage());
        }
        return 2;
    }

    private static <T> T orThrow(Either<SyntaxError, T> read) {
        return read.getOrElseThrow(error -> new FmcException(error));
    }

    private static void show(Program program, Memory memory, PrintStream out) {
        out.println("term:        " + brief(program.term()));
        out.println("type:        " + program.infer().fold(Failure::message, typed -> brief(typed.type())));
        out.println("normal form: " + program.normalize().fold(Failure::message, Tour::brief));
        Run run = program.run(memory);
        out.println("run:         " + run);
        out.println("memory:      " + brief(run.memory()));
        if (run.steps() <= SHOWN_STEPS && run.limit().isEmpty()) {
            out.println();
            out.println(program.trace(memory).toTable(Printer.ascii()).fold(Failure::message, String::stripTrailing));
        }
    }

    private static Either<String, Memory> memory(String text) {
        return Fmc.parse(text)
                .mapLeft(error -> "in the memory, " + error.message())
                .flatMap(pushes -> Memory.tryOf(pushes).toEither("a memory is pushes alone, such as [3]rnd.[10]c"));
    }

    static String brief(Memory memory) {
        return memory.toTerm(Fmc.defaultLimits()).fold(Failure::message, Tour::brief);
    }

    private static String brief(Term term) {
        return Printer.ascii().abbreviate(term, SHOWN_CHARACTERS);
    }

    private static String brief(Type type) {
        return Printer.ascii().abbreviate(type, SHOWN_CHARACTERS);
    }
}
