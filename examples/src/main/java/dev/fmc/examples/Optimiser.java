package dev.fmc.examples;

import dev.fmc.core.Failure;
import dev.fmc.core.FmcException;
import dev.fmc.core.Location;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.dsl.source.SourceEncoding;
import dev.fmc.dsl.source.SourceParser;
import dev.fmc.dsl.source.SourceTerm;
import dev.fmc.machine.Memory;
import io.vavr.control.Either;

/**
 * An optimising compiler for a small language with effects, which has no optimisation passes of its own.
 *
 * <p>A store followed by a lookup, or by another store, is a β-redex on the location of the cell. So the normaliser
 * that inlines functions also removes dead stores and repeated lookups.
 */
public final class Optimiser {
    static final String SOURCE = """
            let show = \\x. write x; x in
            let price = read * (2 + 3) in
            let old = !last in
            last := 0;                 # a dead store
            last := price;
            write !last;               # two lookups of what was just stored
            show (!last - old)
            """;

    private Optimiser() {}

    /** Compiles the program, and shows it before and after optimisation. */
    public static void main(String[] args) {
        Memory start = Memory.empty().push(Location.IN, 8).push(Location.of("last"), 33);
        TypedProgram before = compile(SOURCE);
        System.out.print(SOURCE);
        show("before", before, start);
        show("after", optimise(before), start);
    }

    /** Parses a program, encodes it by value, and infers its effects. */
    static TypedProgram compile(String text) {
        SourceTerm source = orThrow(SourceParser.standard().term(text));
        return orThrow(
                Fmc.of(orThrow(SourceEncoding.callByValue().encode(source))).infer());
    }

    /** Normalises a program and folds its constants. It keeps its type, so it can stand wherever it stood before. */
    static TypedProgram optimise(TypedProgram program) {
        return orThrow(
                Fmc.of(orThrow(program.program().withDelta().normalize())).check(program.type()));
    }

    private static void show(String title, TypedProgram program, Memory start) {
        Memory end = orThrow(program.program().run(start).result());
        System.out.println();
        System.out.println(title);
        System.out.println("  code:   " + program.term().erase());
        System.out.println("  type:   " + program.type());
        System.out.println("  steps:  " + orThrow(program.machineSteps()) + ", known without running it");
        System.out.println("  output: " + end.stack(Location.OUT).mkString(" "));
        System.out.println("  memory: " + end.toTerm());
    }

    /** Every stage returns its failure as a value with a message. A real compiler would report it to its user. */
    private static <T> T orThrow(Either<? extends Failure, T> result) {
        return result.getOrElseThrow(failure -> new FmcException(failure));
    }
}
