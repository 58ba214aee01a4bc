package dev.fmc.compiler.translation;

import dev.fmc.compiler.graph.BasicBlock;
import dev.fmc.compiler.graph.Condition;
import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Relation;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.Symbol.Register;
import dev.fmc.compiler.symbolic.SymbolicFrame;
import dev.fmc.compiler.symbolic.SymbolicState;
import dev.fmc.core.MemoryType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One path through a method that is being translated: where it writes, the state it is in, and what it owes. */
final class Strand {
    /** Where the branches of a call meet again: once this control is left, with outputs of this type. */
    record Join(
            SymbolicFrame control,
            MemoryType outputs,
            BasicBlock block,
            @Nullable Join outer) {}

    /** Roughly, in bytes of code. */
    private static final int INSTRUCTION = 18;

    private static final int OPERAND = 6;

    final Draft draft;
    final @Nullable Join join;
    SymbolicState state;
    /** A function that the last action called, and which has yet to be entered. */
    @Nullable
    Symbol called;

    private final BasicBlock block;
    private Checkpoint checkpoint;
    private int work;
    private int steps;
    /** Whether a call or an effect may have given up since the fuel was last looked at. */
    private boolean inDoubt;

    private boolean ended;

    Strand(Draft draft, BasicBlock block, Checkpoint checkpoint, @Nullable Join join) {
        this.draft = draft;
        this.block = block;
        this.checkpoint = checkpoint;
        this.state = checkpoint.state;
        this.join = join;
        draft.blocks.add(block);
        draft.bytes += INSTRUCTION + OPERAND * checkpoint.saved.size();
    }

    /** Ends this strand in a branch, and gives the two that go on, which owe what it did. */
    List<Strand> fork(Condition condition, @Nullable Join newJoin) {
        List<Strand> arms = List.of(arm(newJoin), arm(newJoin));
        end(new Instruction.Branch(condition, arms.get(0).block, arms.get(1).block), 0);
        return arms;
    }

    private Strand arm(@Nullable Join newJoin) {
        Strand arm = new Strand(draft, new BasicBlock(List.of()), checkpoint, newJoin);
        arm.state = state;
        arm.work = work;
        arm.steps = steps;
        arm.inDoubt = inDoubt;
        return arm;
    }

    boolean isEnded() {
        return ended;
    }

    int owed() {
        return work;
    }

    void owe(int moreWork, int moreSteps) {
        work += moreWork;
        steps += moreSteps;
    }

    /** After this, nothing may give up until there is a new checkpoint. */
    void pay() {
        if (work > 0 || inDoubt) {
            add(new Instruction.Pay(work, steps, checkpoint), 0);
        }
        work = 0;
        steps = 0;
        inDoubt = false;
    }

    Register assign(Register target, Expression value) {
        add(new Instruction.Assign(target, value), 0);
        return target;
    }

    void guard(Expression left, Relation relation, long right) {
        add(new Instruction.Guard(Condition.of(left, relation, right), checkpoint), 0);
    }

    /** Pays, and makes the present state the one to give up at. */
    void checkpoint() {
        Checkpoint next = checkpointAt(state);
        pay();
        reach(next);
    }

    static Checkpoint checkpointAt(SymbolicState state) {
        return checkpointAfter(state, List.of(), state);
    }

    static Checkpoint checkpointAfter(SymbolicState during, List<Register> results, SymbolicState state) {
        Checkpoint checkpoint = Checkpoint.after(during, results, state);
        if (checkpoint == null) {
            throw new Untranslatable(Obstacle.MANY_ENTRIES);
        }
        return checkpoint;
    }

    /** Pays, then writes a call or an effect, which leads to this checkpoint. */
    void perform(List<Instruction> instructions, Checkpoint after) {
        pay();
        instructions.forEach(instruction -> add(instruction, after.results.size()));
        reach(after);
        inDoubt = true;
        // What has given up leaves anything in its results. Any long is harmless, but not any object.
        if (!after.results.stream().allMatch(Register::isLong)) {
            pay();
        }
    }

    /** Pays, and leaves the block. */
    void leave(Instruction exit, int operands) {
        pay();
        end(exit, operands);
    }

    void giveUp() {
        end(new Instruction.GiveUp(checkpoint), 0);
    }

    private void reach(Checkpoint next) {
        checkpoint = next;
        state = next.state;
        draft.bytes += INSTRUCTION + OPERAND * next.saved.size();
    }

    private void end(Instruction exit, int operands) {
        add(exit, operands);
        ended = true;
    }

    private void add(Instruction instruction, int operands) {
        block.instructions.add(instruction);
        draft.bytes += INSTRUCTION + OPERAND * operands;
    }
}
