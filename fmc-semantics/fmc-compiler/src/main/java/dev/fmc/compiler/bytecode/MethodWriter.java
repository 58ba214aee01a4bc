package dev.fmc.compiler.bytecode;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.runtime.Activation;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.MethodVisitor;

/** Writes the method of a flow graph that compiled code calls. */
public final class MethodWriter extends FueledWriter {
    /** HotSpot leaves a method of more than 8,000 bytes to its interpreter. The margin is for wider instructions. */
    public static final int LONGEST = 7_000;

    /** The operands of an expression, in words, besides the arguments of a call or a jump. */
    private static final int OPERAND_WORDS = 8;

    MethodWriter(MethodVisitor out, FlowGraph graph, Linkage linkage) {
        super(out, graph, linkage);
    }

    /** The bytes that the method would take. */
    public static int length(FlowGraph graph) {
        return new MethodWriter(ClassFile.scratch(), graph, Linkage.UNPLACED).write();
    }

    int write() {
        takeRoom();
        writeBlocks();
        return finish();
    }

    /** A method that calls none needs no check, as it adds one frame at most. */
    private void takeRoom() {
        if (graph.callees().findAny().isEmpty()) {
            return;
        }
        out.visitIincInsn(ROOM, -frameWords());
        out.visitVarInsn(ILOAD, ROOM);
        if (graph.isDispatch) {
            out.visitInsn(ICONST_0);
            out.visitMethodInsn(INVOKESTATIC, "java/lang/Math", "max", "(II)I", false);
            out.visitVarInsn(ISTORE, ROOM);
        } else {
            out.visitJumpInsn(IFLT, stop(graph.entry));
        }
    }

    private int frameWords() {
        graph.blocks.forEach(block -> block.parameters.forEach(values::slot));
        graph.instructions(Instruction.Assign.class).forEach(assign -> values.slot(assign.target()));
        graph.instructions(Instruction.Reserve.class)
                .forEach(reserve -> reserve.at().results.forEach(values::slot));
        int arguments = Stream.concat(
                        graph.callees().map(callee -> callee.parameters),
                        graph.blocks.stream().map(block -> block.parameters))
                .mapToInt(List::size)
                .reduce(0, Math::max);
        return Math.min(Short.MAX_VALUE, Activation.FRAME_WORDS + values.locals() + OPERAND_WORDS + 2 * arguments);
    }

    @Override
    public void leave(Instruction.Return leave) {
        writeResults(leave.results(), 1);
        leave.results().stream().findFirst().ifPresent(values::write);
        writeReturn();
    }

    @Override
    public void tailCall(Instruction.TailCall call) {
        call(call.callee(), call.arguments());
        writeReturn();
    }

    @Override
    void returnUnfinished() {
        if (!graph.results.isEmpty()) {
            out.visitInsn(isLong(0) ? LCONST_0 : ACONST_NULL);
        }
        writeReturn();
    }

    private void writeReturn() {
        out.visitInsn(graph.results.isEmpty() ? RETURN : isLong(0) ? LRETURN : ARETURN);
    }
}
