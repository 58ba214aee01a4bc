package dev.fmc.examples.imp;

import dev.fmc.compiler.CompiledScript;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedScript;
import dev.fmc.machine.Memory;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

/** Compiles a program and runs it on the terminal: {@code Imp FILE}. */
public final class Imp {
    private Imp() {}

    /** Exits with 1 on an error in the program, and with 2 if there is no file to read. */
    public static void main(String[] args) {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
        System.exit(run(List.of(args), in.lines().iterator(), System.out, System.err));
    }

    static int run(List<String> args, Iterator<String> in, PrintStream out, PrintStream err) {
        if (args.size() != 1) {
            err.println("usage: bin/imp FILE");
            return 2;
        }
        String file = args.get(0);
        String source = "";
        try {
            source = Files.readString(Path.of(file));
            compile(source)
                    .within(Fmc.defaultLimits().withWork(Long.MAX_VALUE)) // It may run for ever, but not fill the heap.
                    .run(Memory.empty(), Builtins.streams(in, out::print))
                    .result()
                    .getOrElseThrow(ImpException::of);
            return 0;
        } catch (ImpException error) {
            err.println(error.report(file, source));
            return 1;
        } catch (IOException | InvalidPathException unreadable) {
            err.println("cannot read " + file + ": " + unreadable);
            return 2;
        }
    }

    static CompiledScript compile(String source) {
        TypedScript typed = translate(source).check().getOrElseThrow(ImpException::of);
        return CompiledScript.of(typed.optimize());
    }

    static Script translate(String source) {
        return Translator.translate(ImpParser.parse(source));
    }
}
