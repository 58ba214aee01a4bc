package dev.fmc.compiler.bytecode;

import static org.objectweb.asm.Opcodes.GOTO;

import dev.fmc.compiler.graph.BasicBlock;
import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Symbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes the blocks of a flow graph. What it does about fuel, calls, returning and giving up is for a subclass to say. */
abstract class BlockWriter implements Instruction.Visitor {
    final MethodVisitor out;
    final FlowGraph graph;
    final ExpressionWriter values;

    private final Map<BasicBlock, Label> labels = new HashMap<>();
    private @Nullable BasicBlock next;

    BlockWriter(MethodVisitor out, FlowGraph graph, Linkage linkage, int reserved) {
        this.out = out;
        this.graph = graph;
        this.values = new ExpressionWriter(out, linkage, reserved);
        graph.parameters.forEach(values::slot);
    }

    /** Where to jump to give up at a checkpoint. */
    abstract Label stop(Checkpoint checkpoint);

    final void writeBlocks() {
        for (int i = 0; i < graph.blocks.size(); i++) {
            BasicBlock block = graph.blocks.get(i);
            next = i + 1 < graph.blocks.size() ? graph.blocks.get(i + 1) : null;
            out.visitLabel(label(block));
            block.instructions.forEach(instruction -> instruction.accept(this));
        }
    }

    @Override
    public final void assign(Instruction.Assign assign) {
        values.write(assign.value());
        values.store(assign.target());
    }

    @Override
    public final void guard(Instruction.Guard guard) {
        values.jumpIf(guard.condition(), false, stop(guard.otherwise()));
    }

    @Override
    public final void jump(Instruction.Jump jump) {
        move(jump.arguments(), jump.target().parameters);
        goTo(jump.target());
    }

    /** Assigns all at once. */
    final void move(List<Expression> arguments, List<Symbol.Register> parameters) {
        Deque<Symbol.Register> changed = new ArrayDeque<>();
        for (int i = 0; i < parameters.size(); i++) {
            if (!arguments.get(i).equals(Expression.of(parameters.get(i)))) {
                values.write(arguments.get(i));
                changed.push(parameters.get(i));
            }
        }
        changed.forEach(values::store);
    }

    @Override
    public final void branch(Instruction.Branch branch) {
        boolean fallsIntoThen = branch.then().equals(next);
        values.jumpIf(branch.condition(), !fallsIntoThen, label(fallsIntoThen ? branch.otherwise() : branch.then()));
        goTo(fallsIntoThen ? branch.then() : branch.otherwise());
    }

    @Override
    public final void giveUp(Instruction.GiveUp giveUp) {
        out.visitJumpInsn(GOTO, stop(giveUp.at()));
    }

    private void goTo(BasicBlock target) {
        if (!target.equals(next)) {
            out.visitJumpInsn(GOTO, label(target));
        }
    }

    final Label label(BasicBlock block) {
        return labels.computeIfAbsent(block, absent -> new Label());
    }
}
