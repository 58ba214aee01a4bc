package dev.fmc.compiler.graph;

import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One JVM method. Besides its parameters it takes the activation, the fuel and the room on the Java stack. It returns its
 * first result, and leaves the others and the fuel in the activation.
 *
 * <p>Callers name it before it is translated, so the rest is filled in later.
 */
public final class FlowGraph {
    public final List<Symbol.Register> parameters;
    public final List<Type> results;
    public final Checkpoint entry;

    /** The first is where the method starts. */
    public List<BasicBlock> blocks = List.of();
    /** The locations of its types that it pushes to. It cannot run while the host takes the output of one. */
    public Set<Location> pushed = Set.of();
    /** Whether so many of its frames can be pending that, once unwound, they should go on in compiled code. */
    public boolean isResumable;
    /** Whether it only chooses a callee. No state of the machine stands for its start, so it never stops there. */
    public boolean isDispatch;

    /** The checkpoints that jumps go back to. */
    public Set<Checkpoint> loopHeads = Set.of();
    /** The bytes of its code. */
    public int length;

    public FlowGraph(Checkpoint entry, List<Type> results) {
        this.parameters = entry.saved;
        this.results = results;
        this.entry = entry;
    }

    public Stream<Instruction> instructions() {
        return blocks.stream().flatMap(block -> block.instructions.stream());
    }

    public <I extends Instruction> Stream<I> instructions(Class<I> form) {
        return instructions().filter(form::isInstance).map(form::cast);
    }

    public Stream<FlowGraph> callees() {
        return Stream.concat(
                instructions(Instruction.Invoke.class).map(Instruction.Invoke::callee),
                instructions(Instruction.TailCall.class).map(Instruction.TailCall::callee));
    }

    /** The work of all its blocks together. */
    public long totalWork() {
        return instructions(Instruction.Pay.class)
                .mapToLong(Instruction.Pay::work)
                .sum();
    }

    /** Whether it computes one long from longs, with no loop, call, effect or object. It needs no activation then. */
    public boolean isFormula() {
        return loopHeads.isEmpty()
                && results.size() == 1
                && Symbol.isLong(results.get(0))
                && parameters.stream().allMatch(Symbol.Register::isLong)
                && callees().findAny().isEmpty()
                && instructions(Instruction.Effect.class).findAny().isEmpty()
                && instructions(Instruction.Assign.class)
                        .allMatch(assign -> assign.target().isLong());
    }
}
