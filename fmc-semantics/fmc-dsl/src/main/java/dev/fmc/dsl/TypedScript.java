package dev.fmc.dsl;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.script.Definitions;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import dev.fmc.optimizer.OptimizationReport;
import dev.fmc.optimizer.rounds.Optimized;
import dev.fmc.optimizer.rounds.Optimizer;
import dev.fmc.types.EffectSummary;
import dev.fmc.types.InliningFailure;
import dev.fmc.types.script.CheckedScript;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.control.Either;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Script} that has types. From a memory of its type it can be stuck only on an undefined operator, an empty
 * declared location, or a false claim about the type of a pop from {@code ?}. Immutable.
 *
 * <p>A method that takes a name throws {@link IllegalArgumentException} unless it is one of the names of {@link #script}.
 */
public final class TypedScript {
    private final CheckedScript checked;
    private final Script script;
    /** The script before any optimisation, in which {@code times} and {@code for} are still known for what they are. */
    private final CheckedScript written;

    TypedScript(CheckedScript checked, CheckedScript written, Script script) {
        this.checked = checked;
        this.script = script;
        this.written = written;
    }

    /**
     * The script with no generics, no use of the prelude, and every type written. A generic with one instance keeps its
     * name; several are {@code swap_1}, {@code swap_2} and so on. It takes the same steps as the script that was checked.
     */
    public Script script() {
        return script;
    }

    /** The type of {@code main}, which must be defined. */
    public Type type() {
        return type(Definitions.MAIN);
    }

    /** The type of a definition. */
    public Type type(String name) {
        return script.type(name)
                .getOrElseThrow(
                        () -> new IllegalArgumentException("the script has no definition " + Names.spell(name)));
    }

    /** What a definition consumes and produces, and the declared locations that it reads and writes, in its callees too. */
    public EffectSummary effects(String name) {
        return checked.effects(requireNonNull(name, "name"));
    }

    /** Whether {@code main} {@linkplain #surelyEnds(String) surely ends}; if there is none, whether every definition does. */
    public boolean surelyEnds() {
        return checked.surelyEnds() || written.surelyEnds();
    }

    /**
     * Whether a definition reaches no recursion but that of {@code times} and {@code for}, and no declared location that
     * holds functions. If not, it may still end.
     */
    public boolean surelyEnds(String name) {
        return checked.surelyEnds(requireNonNull(name, "name"))
                || (written.kept().contains(name) && written.surelyEnds(name));
    }

    /**
     * A definition with its callees inlined, for its diagram, measure and equality. The theory behind those holds neither of
     * recursion nor of declared locations, so it must reach neither.
     */
    public Either<InliningFailure, TypedProgram> program(String name) {
        return checked.inlined(requireNonNull(name, "name"), script.limits())
                .map(typed -> TypedProgram.of(typed).within(script.limits()));
    }

    /**
     * A script that halts in the same memory, is stuck just when this one is, and acts on the declared locations in the same
     * order. {@code main}, and every definition that was written with a signature, keep their names and types. Cannot fail:
     * at a limit it is the best that was found.
     */
    public TypedScript optimize() {
        return optimizeWithReport()._1();
    }

    /** As {@link #optimize}, with whether a limit cut the work short. */
    public Tuple2<TypedScript, OptimizationReport> optimizeWithReport() {
        Optimized<CheckedScript> optimized = Optimizer.optimize(checked, script.limits());
        CheckedScript result = optimized.result();
        return Tuple.of(new TypedScript(result, written, script.of(result.definitions())), optimized.report());
    }

    /** This script, within other limits. */
    public TypedScript within(Limits newLimits) {
        return new TypedScript(checked, written, script.within(newLimits));
    }

    /** Runs {@code main} from the empty memory. To trace it or call it with Java values, use {@link #script}. */
    public Run run() {
        return script.run();
    }

    /** Runs {@code main} from a memory. */
    public Run run(Memory memory) {
        return script.run(memory);
    }

    /** Runs {@code main} from a memory, with some locations bound to the host. */
    public Run run(Memory memory, Streams streams) {
        return script.run(memory, streams);
    }

    /** Whether the two {@link #script}s are equal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedScript that && script.equals(that.script);
    }

    @Override
    public int hashCode() {
        return script.hashCode();
    }

    /** The text of {@link #script}. */
    @Override
    public String toString() {
        return script.toString();
    }
}
