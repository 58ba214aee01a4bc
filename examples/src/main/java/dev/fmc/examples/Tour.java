package dev.fmc.examples;

import dev.fmc.core.Failure;
import dev.fmc.core.Parser;
import dev.fmc.core.Printer;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Program;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import io.vavr.control.Either;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Types, normalises and runs one term: {@code Tour ['TERM' | --file FILE] ['MEMORY']}. */
public final class Tour {
    private static final String COUNTER = "[<x>.[x]out.[x].[1].+].<f>.[0].f.f.f";
    private static final String USAGE = "usage: bin/example ['TERM' | --file FILE] ['MEMORY']";
    private static final int SHOWN_STEPS = 100;
    private static final int SHOWN_CHARACTERS = 2_000;

    private Tour() {}

    /** Exits with 2 on bad arguments or text. A term that is ill typed or stuck is a result like any other. */
    public static void main(String[] args) {
        System.exit(run(List.of(args), System.out, System.err));
    }

    static int run(List<String> args, PrintStream out, PrintStream err) {
        boolean fromFile = !args.isEmpty() && args.get(0).equals("--file");
        List<String> inputs = fromFile ? args.subList(1, args.size()) : args;
        if (inputs.size() > 2 || (fromFile && inputs.isEmpty()) || args.contains("--help")) {
            err.println(USAGE);
            return 2;
        }
        String source = inputs.isEmpty() ? COUNTER : inputs.get(0);
        Either<String, Term> term = fromFile ? read(source) : Fmc.parse(source).mapLeft(Failure::message);
        Either<String, Memory> memory = memory(inputs.size() > 1 ? inputs.get(1) : "*");
        if (term.isLeft() || memory.isLeft()) {
            err.println(term.isLeft() ? term.getLeft() : memory.getLeft());
            return 2;
        }
        show(Fmc.of(term.get()), memory.get(), out);
        return 0;
    }

    private static void show(Program program, Memory memory, PrintStream out) {
        out.println("term:        " + brief(program.term()));
        out.println("type:        " + program.infer().fold(Failure::message, typed -> brief(typed.type())));
        out.println("normal form: " + program.normalize().fold(Failure::message, Tour::brief));
        Run run = program.run(memory);
        out.println("run:         " + run);
        out.println("memory:      " + run.memory().toTerm(program.limits()).fold(Failure::message, Tour::brief));
        if (run.steps() <= SHOWN_STEPS && run.limit().isEmpty()) {
            out.println();
            out.println(program.trace(memory).toTable(Printer.ascii()).fold(Failure::message, String::stripTrailing));
        }
    }

    private static Either<String, Term> read(String file) {
        try {
            return Parser.standard().term(Path.of(file)).mapLeft(error -> file + ": " + error.message());
        } catch (IOException | InvalidPathException unreadable) {
            return Either.left("cannot read " + file + ": " + unreadable);
        }
    }

    private static Either<String, Memory> memory(String text) {
        return Fmc.parse(text)
                .mapLeft(error -> "in the memory, " + error.message())
                .flatMap(pushes -> Memory.tryOf(pushes).toEither("a memory is pushes alone, such as [3]rnd.[10]c"));
    }

    private static String brief(Term term) {
        return Printer.ascii().abbreviate(term, SHOWN_CHARACTERS);
    }

    private static String brief(Type type) {
        return Printer.ascii().abbreviate(type, SHOWN_CHARACTERS);
    }
}
