package dev.fmc.dsl;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.FmcException;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Parser;
import dev.fmc.core.Phrase;
import dev.fmc.core.Signature;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.core.Variable;
import dev.fmc.core.metering.Budget;
import dev.fmc.machine.Memory;
import io.vavr.control.Either;
import java.util.function.Function;

/**
 * The front door: reads and builds terms and types, and makes a {@link Program} of a term. Made for a static import.
 *
 * <pre>{@code
 * Program counter = Fmc.of(term("[<x>.[x]out.[x].[1].+].<f>.[0].f.f.f"));
 * counter.infer().get().type();   // > out(Z Z Z) Z
 * counter.run().steps();          // 18
 *
 * term().pop(RND, "x").push("x").push(1).add().build();   // rnd<x>.[x].[1].+
 * pop(f -> push(0).call(f).call(f)).build();              // <x>.[0].x.x
 * }</pre>
 *
 * <p>Text is read with the standard signature and within the default limits. For others, and for files, use a
 * {@link Parser}.
 */
public final class Fmc {
    /** The main location, which the notation leaves out. */
    public static final Location MAIN = Location.MAIN;
    /** The location {@code in}, for input. */
    public static final Location IN = Location.IN;
    /** The location {@code out}, for output. */
    public static final Location OUT = Location.OUT;
    /** The location {@code rnd}, for random values. */
    public static final Location RND = Location.RND;
    /** The location {@code nd}, for non-deterministic choices. */
    public static final Location ND = Location.ND;
    /** The type of integers. */
    public static final BaseType Z = Type.Z;
    /** The type of booleans. */
    public static final BaseType B = Type.B;

    private Fmc() {}

    /** The program for a term: by β alone, in the empty context and within the default limits. */
    public static Program of(Term term) {
        return Program.of(term);
    }

    /** The term that a text stands for, or where and why it stands for none. */
    public static Either<SyntaxError, Term> parse(String text) {
        return Parser.standard().term(text);
    }

    /** The type that a text stands for, or where and why it stands for none. */
    public static Either<SyntaxError, Type> parseType(String text) {
        return Parser.standard().type(text);
    }

    /**
     * The term that a text stands for.
     *
     * @throws FmcException with the {@link SyntaxError} that {@link #parse} returns
     */
    public static Term term(String text) {
        return Budget.orThrow(parse(text));
    }

    /** The chain with no actions, from which to build a term. */
    public static TermBuilder term() {
        return TermBuilder.empty();
    }

    /**
     * The type that a text stands for.
     *
     * @throws FmcException with the {@link SyntaxError} that {@link #parseType} returns
     */
    public static Type type(String text) {
        return Budget.orThrow(parseType(text));
    }

    /** The type {@code (>)}, from which to build an arrow. */
    public static Arrow type() {
        return Arrow.empty();
    }

    /** The script that a text stands for, or where and why it stands for none. */
    public static Either<SyntaxError, Script> parseScript(String text) {
        return script().parse(text);
    }

    /**
     * The script that a text stands for.
     *
     * @throws FmcException with the {@link SyntaxError} that {@link #parseScript} returns
     */
    public static Script script(String text) {
        return Budget.orThrow(parseScript(text));
    }

    /** The script with no definitions, from which to build one. */
    public static Script script() {
        return Script.empty(Signature.standard());
    }

    /**
     * The memory that some pushes build, such as {@code [3]rnd.[10]c}.
     *
     * @throws FmcException if the text is not a term
     * @throws IllegalArgumentException if the term is not pushes alone
     */
    public static Memory memory(String pushes) {
        return Memory.of(term(pushes));
    }

    /** The location of this name. */
    public static Location location(String name) {
        return Location.of(name);
    }

    /** The default limits, from which to make others. */
    public static Limits defaultLimits() {
        return Limits.defaults();
    }

    /** No limits. Operations still stop when their thread is interrupted. */
    public static Limits noLimits() {
        return Limits.none();
    }

    /** Starts a chain with {@code x}. */
    public static TermBuilder call(String variable) {
        return term().call(variable);
    }

    /** Starts a chain by running a variable, a constant or a whole term. */
    public static TermBuilder call(Phrase phrase) {
        return term().call(phrase);
    }

    /** Starts a chain with {@code [N]}. */
    public static TermBuilder push(Phrase argument) {
        return term().push(argument);
    }

    /** Starts a chain with {@code [x]}. */
    public static TermBuilder push(String variable) {
        return term().push(variable);
    }

    /** Starts a chain with {@code [n]}. */
    public static TermBuilder push(long integer) {
        return term().push(integer);
    }

    /** Starts a chain with {@code [true]} or {@code [false]}. */
    public static TermBuilder push(boolean truth) {
        return term().push(truth);
    }

    /** Starts a chain with {@code [N]a}. */
    public static TermBuilder push(Location location, Phrase argument) {
        return term().push(location, argument);
    }

    /** Starts a chain with {@code [x]a}. */
    public static TermBuilder push(Location location, String variable) {
        return term().push(location, variable);
    }

    /** Starts a chain with {@code [n]a}. */
    public static TermBuilder push(Location location, long integer) {
        return term().push(location, integer);
    }

    /** Starts a chain with {@code [true]a} or {@code [false]a}. */
    public static TermBuilder push(Location location, boolean truth) {
        return term().push(location, truth);
    }

    /** Starts a chain with {@code <x>}. */
    public static TermBuilder pop(String variable) {
        return term().pop(variable);
    }

    /** Starts a chain with {@code <x:t>}. */
    public static TermBuilder pop(String variable, Type type) {
        return term().pop(variable, type);
    }

    /** Starts a chain with {@code a<x>}. */
    public static TermBuilder pop(Location location, String variable) {
        return term().pop(location, variable);
    }

    /** Starts a chain with {@code a<x:t>}. */
    public static TermBuilder pop(Location location, String variable, Type type) {
        return term().pop(location, variable, type);
    }

    /** Starts a chain with {@code (<x>.M)}, where the lambda makes {@code M} from {@code x}. */
    public static TermBuilder pop(Function<Variable, ? extends Phrase> body) {
        return term().pop(body);
    }

    /** Starts a chain with {@code (<x:t>.M)}, where the lambda makes {@code M} from {@code x}. */
    public static TermBuilder pop(Type type, Function<Variable, ? extends Phrase> body) {
        return term().pop(type, body);
    }

    /** Starts a chain with {@code (a<x>.M)}, where the lambda makes {@code M} from {@code x}. */
    public static TermBuilder pop(Location location, Function<Variable, ? extends Phrase> body) {
        return term().pop(location, body);
    }

    /** Starts a chain with {@code (a<x:t>.M)}, where the lambda makes {@code M} from {@code x}. */
    public static TermBuilder pop(Location location, Type type, Function<Variable, ? extends Phrase> body) {
        return term().pop(location, type, body);
    }
}
