package dev.fmc.compiler.bytecode;

import static dev.fmc.compiler.bytecode.Descriptors.ACTIVATION;
import static dev.fmc.compiler.bytecode.Descriptors.FRAMES;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.graph.Helper;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.runtime.Fuel;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.Symbol.Register;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** What the two methods of a flow graph have in common: fuel, effects, calls, and the code for giving up. */
abstract class FueledWriter extends BlockWriter {
    static final int FUEL = 1;
    static final int ROOM = 3;

    /** Where a reservation that finds too little goes, and comes back to. */
    private record Refill(Instruction.Reserve reserve, Label start, Label back) {}

    final Linkage linkage;
    private final Map<Checkpoint, Label> stops = new LinkedHashMap<>();
    private final List<Refill> refills = new ArrayList<>();

    FueledWriter(MethodVisitor out, FlowGraph graph, Linkage linkage) {
        super(out, graph, linkage, ROOM + 1);
        this.linkage = linkage;
    }

    /** Returns, with any result. */
    abstract void returnUnfinished();

    /** Writes what is seldom run, and gives the length of the method. */
    final int finish() {
        refills.forEach(this::refill);
        stops.forEach((checkpoint, label) -> {
            out.visitLabel(label);
            out.visitVarInsn(ALOAD, 0);
            ExpressionWriter.push(out, linkage.stop(checkpoint));
            out.visitVarInsn(LLOAD, FUEL);
            out.visitVarInsn(ILOAD, ROOM);
            out.visitMethodInsn(INVOKEVIRTUAL, ACTIVATION, "stop", "(IJI)L" + FRAMES + ";", false);
            checkpoint.saved.forEach(this::save);
            returnUnfinished();
        });
        Label end = new Label();
        out.visitLabel(end);
        out.visitMaxs(0, 0);
        return end.getOffset();
    }

    /** The JIT keeps a value in memory throughout a loop if it lives across any call there. So at a loop's head none does. */
    private void refill(Refill refill) {
        Checkpoint at = refill.reserve.at();
        List<Register> parked = graph.loopHeads.contains(at) ? at.saved : List.of();
        out.visitLabel(refill.start);
        for (int place = 0; place < parked.size(); place++) {
            Register register = parked.get(place);
            put(place, register.isLong(), () -> values.load(register));
        }
        out.visitVarInsn(ALOAD, 0);
        out.visitVarInsn(LLOAD, FUEL);
        values.write(Expression.of(refill.reserve.work()));
        out.visitMethodInsn(INVOKEVIRTUAL, ACTIVATION, "refill", "(JJ)L" + ACTIVATION + ";", false);
        out.visitVarInsn(ASTORE, 0);
        readFuel();
        readResults(parked, 0);
        jumpOnFuel(0, IFGE, refill.back);
        out.visitJumpInsn(GOTO, stop(at));
    }

    @Override
    final Label stop(Checkpoint checkpoint) {
        return stops.computeIfAbsent(checkpoint, absent -> new Label());
    }

    @Override
    public void reserve(Instruction.Reserve reserve) {
        if (reserve.work() > 0 || !reserve.at().equals(graph.entry)) {
            Refill refill = new Refill(reserve, new Label(), new Label());
            refills.add(refill);
            boolean isStart = reserve.at().equals(graph.entry) || graph.loopHeads.contains(reserve.at());
            jumpOnFuel(Fuel.price(reserve.work() + (isStart ? Fuel.MARGIN : 0), 0), IFLT, refill.start);
            out.visitLabel(refill.back);
        }
    }

    @Override
    public final void pay(Instruction.Pay pay) {
        out.visitVarInsn(LLOAD, FUEL);
        values.write(Expression.of(Fuel.price(pay.work(), pay.steps())));
        out.visitInsn(LSUB);
        out.visitVarInsn(LSTORE, FUEL);
    }

    @Override
    public final void effect(Instruction.Effect effect) {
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
    }

    final void call(FlowGraph callee, List<Expression> arguments) {
        out.visitVarInsn(ALOAD, 0);
        out.visitVarInsn(LLOAD, FUEL);
        out.visitVarInsn(ILOAD, ROOM);
        arguments.forEach(values::write);
        linkage.call(out, callee);
    }

    /** With the saved frames on the operand stack, where they stay. */
    final void save(Register register) {
        values.load(register);
        save(register.isLong());
    }

    final void save(boolean isLong) {
        out.visitMethodInsn(INVOKEVIRTUAL, FRAMES, "save", "(" + Descriptors.of(isLong) + ")L" + FRAMES + ";", false);
    }

    /** Leaves the results in the activation, from this one on, and then the fuel. */
    final void writeResults(List<Expression> results, int first) {
        for (int place = first; place < results.size(); place++) {
            Expression result = results.get(place);
            put(place, isLong(place), () -> values.write(result));
        }
        writeFuel();
    }

    final void put(int place, boolean isLong, Runnable value) {
        out.visitVarInsn(ALOAD, 0);
        ExpressionWriter.push(out, place);
        value.run();
        out.visitMethodInsn(INVOKEVIRTUAL, ACTIVATION, "put", "(I" + Descriptors.of(isLong) + ")V", false);
    }

    final void readResults(List<Register> results, int first) {
        for (int place = first; place < results.size(); place++) {
            Register result = results.get(place);
            Helper read = result.isLong() ? Helper.NUMBER : Helper.OBJECT;
            values.write(read.of(Expression.ACTIVATION, Expression.of(place)));
            values.store(result);
        }
    }

    final void readFuel() {
        out.visitVarInsn(ALOAD, 0);
        out.visitFieldInsn(GETFIELD, ACTIVATION, "fuel", "J");
        out.visitVarInsn(LSTORE, FUEL);
    }

    final boolean isLong(int result) {
        return Symbol.isLong(graph.results.get(result));
    }

    private void writeFuel() {
        out.visitVarInsn(ALOAD, 0);
        out.visitVarInsn(LLOAD, FUEL);
        out.visitFieldInsn(PUTFIELD, ACTIVATION, "fuel", "J");
    }

    private void jumpOnFuel(long bound, int opcode, Label target) {
        out.visitVarInsn(LLOAD, FUEL);
        values.write(Expression.of(bound));
        out.visitInsn(LCMP);
        out.visitJumpInsn(opcode, target);
    }
}
