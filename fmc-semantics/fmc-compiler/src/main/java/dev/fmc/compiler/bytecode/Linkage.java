package dev.fmc.compiler.bytecode;

import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.symbolic.Checkpoint;
import org.objectweb.asm.MethodVisitor;

/** What the code of a method needs to know of the classes around it. */
interface Linkage {
    /** For measuring. No instruction is longer in a real class. */
    Linkage UNPLACED = new Linkage() {
        @Override
        public void call(MethodVisitor out, FlowGraph callee) {
            out.visitMethodInsn(INVOKESTATIC, "C", "m", "()V", false);
        }

        @Override
        public void load(MethodVisitor out, Object constant) {
            out.visitFieldInsn(GETSTATIC, "C", "k", Descriptors.OBJECT);
        }

        @Override
        public int stop(Checkpoint checkpoint) {
            return Short.MAX_VALUE;
        }
    };

    void call(MethodVisitor out, FlowGraph callee);

    void load(MethodVisitor out, Object constant);

    /** The number by which the run knows a checkpoint of the method. */
    int stop(Checkpoint checkpoint);
}
