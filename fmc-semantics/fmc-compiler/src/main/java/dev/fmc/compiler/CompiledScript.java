package dev.fmc.compiler;

import static java.util.Objects.requireNonNull;

import dev.fmc.compiler.binding.FunctionBinder;
import dev.fmc.compiler.linking.LinkedScript;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.script.Declaration;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.dsl.TypedScript;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import dev.fmc.types.script.CheckedScript;
import io.vavr.Tuple2;
import io.vavr.control.Option;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A typed script as JVM bytecode. Immutable, and for any number of threads. Its classes are unloaded once it, its
 * functions and its runs are dropped.
 *
 * <pre>{@code
 * CompiledScript compiled = CompiledScript.of(Fmc.script(text).check().get().optimize());
 * Run run = compiled.run(memory);
 * LongBinaryOperator gcd = compiled.function("gcd", LongBinaryOperator.class);
 * }</pre>
 *
 * <p>It gives the same {@link Run} as the machine does for that script, from any memory. Only the point at which the
 * work limit or an interruption cuts a run may differ.
 */
public final class CompiledScript {
    private final LinkedScript script;
    private final Machine machine;
    private final Limits limits;

    private CompiledScript(LinkedScript script, Machine machine, Limits limits) {
        this.script = script;
        this.machine = machine.within(limits);
        this.limits = limits;
    }

    private CompiledScript(LinkedScript script, Limits limits) {
        this(script, Machine.of(script.start(Definitions.MAIN).handle()), limits);
    }

    /** Compiles a script, which keeps its limits. This cannot fail, and takes time in proportion to the script. */
    public static CompiledScript of(TypedScript typed) {
        Script script = typed.script();
        return new CompiledScript(
                uninterrupted(() -> LinkedScript.of(verify(script), script.signature())), script.limits());
    }

    /**
     * Compiles a program, as a script whose {@code main} it is.
     *
     * @throws IllegalArgumentException if it has a free variable
     */
    public static CompiledScript of(TypedProgram program) {
        if (Node.of(program.term()).hasFree()) {
            throw new IllegalArgumentException("only a closed program can be compiled, unlike " + program);
        }
        return new CompiledScript(
                uninterrupted(() -> LinkedScript.of(program.typedTerm())),
                program.program().limits());
    }

    /** The same code, within other limits. Each run, and each call of a function, has them to itself. */
    public CompiledScript within(Limits newLimits) {
        return new CompiledScript(script, machine, requireNonNull(newLimits, "limits"));
    }

    /** The limits of each run. */
    public Limits limits() {
        return limits;
    }

    /** Runs {@code main} from the empty memory. */
    public Run run() {
        return machine.run();
    }

    /** Runs {@code main} from a memory, which need not have its type. */
    public Run run(Memory memory) {
        return machine.run(memory);
    }

    /** Runs {@code main} from a memory, with some locations bound to the host. */
    public Run run(Memory memory, Streams streams) {
        return machine.run(memory, streams);
    }

    /**
     * A definition as a functional interface. The first parameter is the first input that is popped. {@code Z} may be
     * {@code long} or {@code BigInteger}, {@code B} is {@code boolean}, and a host's type is its carrier's class; each
     * may be boxed, or any class above, as erased generics are. Declared locations start empty in each call.
     *
     * <p>A call throws {@link dev.fmc.core.FmcException} if it is stuck, reaches a limit, meets a failure of the host's, or has an
     * {@link UnfitResult}. Binding loads a class, so keep the function.
     *
     * @throws IllegalArgumentException if there is no such definition, or its type is not that of the interface's method
     */
    public <I> I function(String name, Class<I> type) {
        return FunctionBinder.bind(script, requireNonNull(name, "name"), requireNonNull(type, "type"), limits);
    }

    /** What was split or left to the machine, and why. */
    public CompilationReport report() {
        return new CompilationReport(script);
    }

    @Override
    public String toString() {
        return "CompiledScript(" + report() + ")";
    }

    /** A typed script shows only its text, so the kernel derives its types again, in linear time. */
    private static CheckedScript verify(Script script) {
        Definitions definitions = Definitions.empty();
        for (Tuple2<Location, Option<Type>> declared : script.declarations()) {
            definitions = definitions.with(
                    new Declaration(declared._1(), declared._2().getOrNull()));
        }
        for (String name : script.names()) {
            Node body = Node.of(script.body(name).get());
            definitions = definitions.with(
                    new Definition(name, script.type(name).get(), body, new Origin(name, false, 0, 0)));
        }
        return CheckedScript.verify(definitions, Set.of(), Budget.uninterruptible(Limits.none()))
                .get();
    }

    /** The machine's own preparation stops at an interruption. Here that is put off, since compiling cannot fail. */
    private static LinkedScript uninterrupted(Supplier<LinkedScript> compilation) {
        boolean interrupted = false;
        try {
            while (true) {
                interrupted |= Thread.interrupted();
                try {
                    return compilation.get();
                } catch (Budget.Exhausted exhausted) {
                    if (exhausted.reason().limit() != Limit.INTERRUPT) {
                        throw exhausted;
                    }
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
