package dev.fmc.compiler.bytecode;

import static dev.fmc.compiler.bytecode.Descriptors.ACTIVATION;
import static dev.fmc.compiler.bytecode.Descriptors.FRAMES;
import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.runtime.Activation;
import dev.fmc.compiler.runtime.SavedFrames;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Symbol.Register;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes the method that goes on from the saved frame on top, and leaves its results in the activation. From the start
 * of a graph it calls the graph's other method. From a call in a resumable graph it runs a copy of the blocks.
 *
 * <p>That copy runs only once recursion has been deep. So it calls itself by saving a frame and jumping, and returns to
 * itself by restoring one, which takes no Java stack and is about as fast.
 */
final class ResumeWriter extends FueledWriter {
    private final Map<Checkpoint, Label> afterCalls = new LinkedHashMap<>();
    private final Register frames = Register.untyped();
    private final List<Register> results;
    private final Label returning = new Label();

    ResumeWriter(MethodVisitor out, FlowGraph graph, Linkage linkage) {
        super(out, graph, linkage);
        this.results = graph.results.stream().map(Register::new).toList();
        if (graph.isResumable) {
            graph.instructions(Instruction.Invoke.class).forEach(call -> afterCalls.put(call.after(), new Label()));
        }
    }

    int write() {
        out.visitVarInsn(ALOAD, 0);
        out.visitMethodInsn(INVOKEVIRTUAL, ACTIVATION, "frames", "()L" + FRAMES + ";", false);
        values.store(frames);
        ExpressionWriter.push(out, Activation.STACK_WORDS);
        out.visitVarInsn(ISTORE, ROOM);
        readFuel();
        afterCalls.keySet().forEach(after -> resumeIfOnTop(after, () -> readResults(after.results, 0)));
        next(true);
        out.visitInsn(POP2);
        restore(graph.entry);
        tailCall(new Instruction.TailCall(
                graph, graph.parameters.stream().map(Expression::of).toList()));
        if (!afterCalls.isEmpty()) {
            writeBlocks();
            writeReturning();
        }
        return finish();
    }

    private void resumeIfOnTop(Checkpoint after, Runnable giveResults) {
        Label other = new Label();
        values.load(frames);
        values.write(Expression.of(SavedFrames.header(linkage.stop(after), true)));
        out.visitMethodInsn(INVOKEVIRTUAL, FRAMES, "takeHeader", "(J)Z", false);
        out.visitJumpInsn(IFEQ, other);
        restore(after);
        giveResults.run();
        out.visitJumpInsn(GOTO, requireNonNull(afterCalls.get(after)));
        out.visitLabel(other);
    }

    private void writeReturning() {
        out.visitLabel(returning);
        graph.instructions(Instruction.Invoke.class)
                .filter(call -> call.callee().equals(graph))
                .forEach(call -> resumeIfOnTop(call.after(), () -> move(expressions(results), call.after().results)));
        writeResults(expressions(results), 0);
        out.visitInsn(RETURN);
    }

    @Override
    public void invoke(Instruction.Invoke invoke) {
        Checkpoint after = invoke.after();
        if (invoke.callee().equals(graph)) {
            values.load(frames);
            for (int i = after.saved.size() - 1; i >= 0; i--) {
                Register register = after.saved.get(i);
                if (after.results.contains(register)) {
                    out.visitInsn(register.isLong() ? LCONST_0 : ACONST_NULL);
                } else {
                    values.load(register);
                }
                save(register.isLong());
            }
            values.write(Expression.of(SavedFrames.header(linkage.stop(after), true)));
            save(true);
            out.visitMethodInsn(INVOKEVIRTUAL, FRAMES, "makeRoom", "()V", false);
            move(invoke.arguments(), graph.parameters);
            out.visitJumpInsn(GOTO, label(graph.blocks.get(0)));
        } else {
            super.invoke(invoke);
        }
        out.visitLabel(requireNonNull(afterCalls.get(after)));
    }

    @Override
    public void leave(Instruction.Return leave) {
        move(leave.results(), results);
        out.visitJumpInsn(GOTO, returning);
    }

    @Override
    public void tailCall(Instruction.TailCall call) {
        if (graph.results.isEmpty()) {
            call(call.callee(), call.arguments());
        } else {
            put(0, isLong(0), () -> call(call.callee(), call.arguments()));
        }
        out.visitInsn(RETURN);
    }

    @Override
    void returnUnfinished() {
        out.visitInsn(RETURN);
    }

    private void restore(Checkpoint checkpoint) {
        for (Register register : checkpoint.saved) {
            next(register.isLong());
            values.store(register);
        }
    }

    private void next(boolean isLong) {
        values.load(frames);
        out.visitMethodInsn(
                INVOKEVIRTUAL, FRAMES, isLong ? "nextNumber" : "nextObject", "()" + Descriptors.of(isLong), false);
    }

    private static List<Expression> expressions(List<Register> registers) {
        return registers.stream().map(Expression::of).toList();
    }
}
