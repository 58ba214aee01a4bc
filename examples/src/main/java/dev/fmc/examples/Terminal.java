package dev.fmc.examples;

import dev.fmc.compiler.CompiledScript;
import dev.fmc.core.Term;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.Scanner;

/** Runs a script with {@code in} and {@code out} on the terminal: a word of input for each pop, a line for each push. */
final class Terminal {
    private Terminal() {}

    /** Gives 0 if the script halts, and otherwise 1. All but the script's own output goes to {@code err}. */
    static int run(Script script, Memory memory, InputStream in, PrintStream out, PrintStream err) {
        Iterator<Term> input = new Scanner(in, Charset.defaultCharset())
                .tokens()
                .map(Fmc::term)
                .iterator();
        Streams streams = Streams.none().withInput(Fmc.IN, input).withOutput(Fmc.OUT, out::println);
        Run run = script.check()
                .peekLeft(error -> err.println("running without types, since " + error.message()))
                .fold(
                        error -> script.run(memory, streams),
                        typed -> CompiledScript.of(typed.optimize()).run(memory, streams));
        if (!run.isHalted()) {
            err.println(run);
        }
        if (!run.memory().isEmpty()) {
            err.println("memory: " + Tour.brief(run.memory()));
        }
        return run.isHalted() ? 0 : 1;
    }
}
