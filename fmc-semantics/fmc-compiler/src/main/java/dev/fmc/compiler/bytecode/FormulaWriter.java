package dev.fmc.compiler.bytecode;

import static org.objectweb.asm.Opcodes.LRETURN;

import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.core.constants.StandardOperator;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes a {@linkplain FlowGraph#isFormula formula} with no fuel. It gives up by returning {@link StandardOperator#NONE}. */
final class FormulaWriter extends BlockWriter {
    private final Label noAnswer = new Label();

    FormulaWriter(MethodVisitor out, FlowGraph graph) {
        super(out, graph, Linkage.UNPLACED, 0);
    }

    void write() {
        writeBlocks();
        out.visitLabel(noAnswer);
        out.visitLdcInsn(StandardOperator.NONE);
        out.visitInsn(LRETURN);
        out.visitMaxs(0, 0);
    }

    @Override
    Label stop(Checkpoint checkpoint) {
        return noAnswer;
    }

    @Override
    public void reserve(Instruction.Reserve reserve) {}

    @Override
    public void pay(Instruction.Pay pay) {}

    @Override
    public void leave(Instruction.Return leave) {
        values.write(leave.results().get(0));
        out.visitInsn(LRETURN);
    }

    @Override
    public void effect(Instruction.Effect effect) {
        throw new AssertionError("a formula has no effect");
    }

    @Override
    public void invoke(Instruction.Invoke invoke) {
        throw new AssertionError("a formula has no call");
    }

    @Override
    public void tailCall(Instruction.TailCall call) {
        throw new AssertionError("a formula has no call");
    }
}
