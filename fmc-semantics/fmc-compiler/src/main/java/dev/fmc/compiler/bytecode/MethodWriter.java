package dev.fmc.compiler.bytecode;

import static dev.fmc.compiler.bytecode.Descriptors.ACTIVATION;
import static dev.fmc.compiler.bytecode.Descriptors.FRAMES;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.graph.Helper;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.runtime.Activation;
import dev.fmc.compiler.runtime.Fuel;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.Symbol.Register;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes a flow graph as one of its two methods. The first is the one that compiled code calls. The second goes on from a
 * saved frame: at the start by calling the first, and after a call in a copy of the blocks, if it has one.
 */
public final class MethodWriter extends BlockWriter {
    /** HotSpot leaves a method of more than 8,000 bytes to its interpreter. The rest is for constants that come late. */
    public static final int LONGEST = 7_000;

    private static final int FUEL = 1;
    private static final int ROOM = 3;
    /** The operands of an expression, in words, besides the arguments of a call or a jump. */
    private static final int OPERAND_WORDS = 8;

    private final Linkage linkage;
    private final boolean resumes;
    private final Map<Checkpoint, Label> stops = new LinkedHashMap<>();
    private final Map<Checkpoint, Label> afterCalls = new LinkedHashMap<>();

    private MethodWriter(MethodVisitor out, FlowGraph graph, Linkage linkage, boolean resumes) {
        super(out, graph, linkage, ROOM + 1);
        this.linkage = linkage;
        this.resumes = resumes;
    }

    /** The bytes of the method that compiled code calls. */
    public static int length(FlowGraph graph) {
        return write(scratch(), graph, Linkage.UNPLACED);
    }

    /** The bytes of the other method. */
    static int resumingLength(FlowGraph graph) {
        return writeResuming(scratch(), graph, Linkage.UNPLACED);
    }

    static int write(MethodVisitor out, FlowGraph graph, Linkage linkage) {
        MethodWriter writer = new MethodWriter(out, graph, linkage, false);
        writer.takeRoom();
        writer.writeBlocks();
        return writer.finish();
    }

    static int writeResuming(MethodVisitor out, FlowGraph graph, Linkage linkage) {
        MethodWriter writer = new MethodWriter(out, graph, linkage, true);
        writer.resume();
        if (!writer.afterCalls.isEmpty()) {
            writer.writeBlocks();
        }
        return writer.finish();
    }

    private static MethodVisitor scratch() {
        return new ClassWriter(0).visitMethod(ACC_STATIC, "m", "()V", null, null);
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
        graph.instructions(Instruction.Effect.class)
                .flatMap(effect -> Stream.ofNullable(effect.result()))
                .forEach(values::slot);
        graph.instructions(Instruction.Invoke.class)
                .forEach(call -> call.after().results.forEach(values::slot));
        int arguments = Stream.concat(
                        graph.callees().map(callee -> callee.parameters),
                        graph.blocks.stream().map(block -> block.parameters))
                .mapToInt(List::size)
                .max()
                .orElse(0);
        return Math.min(Short.MAX_VALUE, Activation.FRAME_WORDS + values.locals() + OPERAND_WORDS + 2 * arguments);
    }

    private void resume() {
        if (graph.isResumable) {
            graph.instructions(Instruction.Invoke.class).forEach(call -> afterCalls.put(call.after(), new Label()));
        }
        out.visitVarInsn(ILOAD, 1);
        out.visitVarInsn(ISTORE, ROOM);
        afterCalls.forEach((checkpoint, afterCall) -> {
            Label other = new Label();
            out.visitVarInsn(ILOAD, ROOM);
            ExpressionWriter.push(out, linkage.stop(checkpoint));
            out.visitJumpInsn(IF_ICMPNE, other);
            restore(checkpoint);
            readResults(checkpoint.results, 0);
            out.visitJumpInsn(GOTO, afterCall);
            out.visitLabel(other);
        });
        restore(graph.entry);
        tailCall(new Instruction.TailCall(
                graph, graph.parameters.stream().map(Expression::of).toList()));
    }

    private void restore(Checkpoint checkpoint) {
        for (Register register : checkpoint.saved) {
            activation("frames", "()L" + FRAMES + ";");
            String next = register.isLong() ? "nextNumber" : "nextObject";
            out.visitMethodInsn(INVOKEVIRTUAL, FRAMES, next, "()" + Descriptors.of(register.isLong()), false);
            values.store(register);
        }
        ExpressionWriter.push(out, Activation.STACK_WORDS);
        out.visitVarInsn(ISTORE, ROOM);
        readFuel();
    }

    private int finish() {
        stops.forEach((checkpoint, label) -> {
            out.visitLabel(label);
            out.visitVarInsn(ALOAD, 0);
            ExpressionWriter.push(out, linkage.stop(checkpoint));
            out.visitVarInsn(LLOAD, FUEL);
            out.visitVarInsn(ILOAD, ROOM);
            out.visitMethodInsn(INVOKEVIRTUAL, ACTIVATION, "stop", "(IJI)L" + FRAMES + ";", false);
            for (Register register : checkpoint.saved) {
                values.load(register);
                String descriptor = "(" + Descriptors.of(register.isLong()) + ")L" + FRAMES + ";";
                out.visitMethodInsn(INVOKEVIRTUAL, FRAMES, "save", descriptor, false);
            }
            if (!resumes && !graph.results.isEmpty()) {
                out.visitInsn(isLong(0) ? LCONST_0 : ACONST_NULL);
            }
            writeReturn();
        });
        Label end = new Label();
        out.visitLabel(end);
        out.visitMaxs(0, 0);
        return end.getOffset();
    }

    @Override
    Label stop(Checkpoint checkpoint) {
        return stops.computeIfAbsent(checkpoint, absent -> new Label());
    }

    @Override
    public void pay(Instruction.Pay pay) {
        out.visitVarInsn(ALOAD, 0);
        out.visitVarInsn(LLOAD, FUEL);
        ExpressionWriter.push(out, Math.toIntExact(Fuel.price(pay.work(), pay.steps())));
        out.visitMethodInsn(INVOKEVIRTUAL, ACTIVATION, "pay", "(JI)J", false);
        out.visitVarInsn(LSTORE, FUEL);
        out.visitVarInsn(LLOAD, FUEL);
        out.visitInsn(LCONST_0);
        out.visitInsn(LCMP);
        out.visitJumpInsn(IFLT, stop(pay.since()));
    }

    @Override
    public void effect(Instruction.Effect effect) {
        writeFuel();
        values.write(effect.action());
        if (effect.result() != null) {
            values.store(effect.result());
        }
        readFuel();
    }

    @Override
    public void invoke(Instruction.Invoke invoke) {
        List<Register> results = invoke.after().results;
        call(invoke.callee(), invoke.arguments());
        results.stream().findFirst().ifPresent(values::store);
        readResults(results, 1);
        readFuel();
        Label afterCall = afterCalls.get(invoke.after());
        if (afterCall != null) {
            out.visitLabel(afterCall);
        }
    }

    @Override
    public void leave(Instruction.Return leave) {
        List<Expression> results = leave.results();
        for (int place = resumes ? 0 : 1; place < results.size(); place++) {
            Expression result = results.get(place);
            put(place, () -> values.write(result));
        }
        writeFuel();
        if (!resumes && !results.isEmpty()) {
            values.write(results.get(0));
        }
        writeReturn();
    }

    @Override
    public void tailCall(Instruction.TailCall call) {
        if (resumes && !graph.results.isEmpty()) {
            put(0, () -> call(call.callee(), call.arguments()));
        } else {
            call(call.callee(), call.arguments());
        }
        writeReturn();
    }

    private void call(FlowGraph callee, List<Expression> arguments) {
        out.visitVarInsn(ALOAD, 0);
        out.visitVarInsn(LLOAD, FUEL);
        out.visitVarInsn(ILOAD, ROOM);
        arguments.forEach(values::write);
        linkage.call(out, callee);
    }

    private void put(int place, Runnable result) {
        out.visitVarInsn(ALOAD, 0);
        ExpressionWriter.push(out, place);
        result.run();
        out.visitMethodInsn(INVOKEVIRTUAL, ACTIVATION, "put", "(I" + Descriptors.of(isLong(place)) + ")V", false);
    }

    private void readResults(List<Register> results, int first) {
        for (int place = first; place < results.size(); place++) {
            Register result = results.get(place);
            values.write(
                    (result.isLong() ? Helper.NUMBER : Helper.OBJECT).of(Expression.ACTIVATION, Expression.of(place)));
            values.store(result);
        }
    }

    private void writeReturn() {
        out.visitInsn(resumes || graph.results.isEmpty() ? RETURN : isLong(0) ? LRETURN : ARETURN);
    }

    private void writeFuel() {
        out.visitVarInsn(ALOAD, 0);
        out.visitVarInsn(LLOAD, FUEL);
        out.visitFieldInsn(PUTFIELD, ACTIVATION, "fuel", "J");
    }

    private void readFuel() {
        out.visitVarInsn(ALOAD, 0);
        out.visitFieldInsn(GETFIELD, ACTIVATION, "fuel", "J");
        out.visitVarInsn(LSTORE, FUEL);
    }

    private void activation(String method, String descriptor) {
        out.visitVarInsn(ALOAD, 0);
        out.visitMethodInsn(INVOKEVIRTUAL, ACTIVATION, method, descriptor, false);
    }

    private boolean isLong(int result) {
        return Symbol.isLong(graph.results.get(result));
    }
}
