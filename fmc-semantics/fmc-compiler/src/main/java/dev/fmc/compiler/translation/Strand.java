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
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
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
    private static final int INSTRUCTION = 14;

    private static final int OPERAND = 6;

    final Draft draft;
    final BasicBlock block;
    final @Nullable Join join;
    SymbolicState state;
    /** A function that the last action called, and which has yet to be entered. */
    @Nullable
    Symbol called;

    private Checkpoint checkpoint;
    private Map<Register, Interval> intervals = HashMap.empty();
    private long work;
    private long steps;
    private boolean ended;

    private Strand(Draft draft, BasicBlock block, Checkpoint checkpoint, @Nullable Join join) {
        this.draft = draft;
        this.block = block;
        this.checkpoint = checkpoint;
        this.state = checkpoint.state;
        this.join = join;
    }

    /** At the start of a method or the head of a loop, whose parameters are what the checkpoint saves. */
    static Strand startingAt(Draft draft, Checkpoint start) {
        Strand strand = new Strand(draft, new BasicBlock(start.saved), start, null);
        strand.reserveAt(start);
        return strand;
    }

    /** The strand that goes on from a join of this one's arms. */
    Strand after(Join meeting, Checkpoint met) {
        Strand rest = new Strand(draft, meeting.block(), met, join);
        rest.intervals = intervals;
        draft.bytes += INSTRUCTION + OPERAND * met.saved.size();
        return rest;
    }

    /** Ends this strand in a branch, and gives the two that go on, which owe what it did. */
    List<Strand> fork(Symbol.Comparison condition, @Nullable Join newJoin) {
        List<Strand> arms = List.of(arm(condition, newJoin), arm(condition.negated(), newJoin));
        end(new Instruction.Branch(Condition.of(condition), arms.get(0).block, arms.get(1).block), 0);
        return arms;
    }

    private Strand arm(Symbol.Comparison fact, @Nullable Join newJoin) {
        Strand arm = new Strand(draft, new BasicBlock(List.of()), checkpoint, newJoin);
        arm.state = state;
        arm.work = work;
        arm.steps = steps;
        arm.intervals = intervals;
        arm.know(fact.left(), interval(fact.left()).where(fact.relation(), interval(fact.right())));
        arm.know(fact.right(), interval(fact.right()).where(fact.relation().flipped(), interval(fact.left())));
        return arm;
    }

    Interval interval(Symbol.Atom atom) {
        if (atom instanceof Symbol.Immediate constant) {
            return Interval.of(constant.number());
        }
        return intervals.getOrElse((Register) atom, Interval.ANY);
    }

    void know(Symbol.Atom atom, Interval interval) {
        if (atom instanceof Register register) {
            intervals = intervals.put(register, interval);
        }
    }

    boolean isEnded() {
        return ended;
    }

    void owe(int moreWork, int moreSteps) {
        work += moreWork;
        steps += moreSteps;
    }

    Register assign(Register target, Expression value) {
        add(new Instruction.Assign(target, value), 0);
        return target;
    }

    void guard(Expression left, Relation relation, long right) {
        add(new Instruction.Guard(Condition.of(left, relation, right), checkpoint), 0);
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
        reserveAt(after);
    }

    /** Pays, and leaves the block. */
    void leave(Instruction exit, int operands) {
        pay();
        end(exit, operands);
    }

    void giveUp() {
        end(new Instruction.GiveUp(checkpoint), 0);
    }

    /** After this, nothing may give up until there is a new checkpoint. */
    private void pay() {
        if (work > 0) {
            add(new Instruction.Pay(work, steps), 0);
        }
        work = 0;
        steps = 0;
    }

    private void reserveAt(Checkpoint next) {
        checkpoint = next;
        state = next.state;
        draft.bytes += 2 * INSTRUCTION;
        add(new Instruction.Reserve(0, next), next.saved.size());
    }

    private void end(Instruction exit, int operands) {
        add(exit, operands);
        ended = true;
        draft.blocks.add(block);
    }

    private void add(Instruction instruction, int operands) {
        block.instructions.add(instruction);
        draft.bytes += INSTRUCTION + OPERAND * operands;
    }
}
