package dev.fmc.compiler.bytecode;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import dev.fmc.compiler.runtime.Activation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/** A class that is being written. Its constants are static final fields, which the JIT folds, set from its loader. */
final class ClassFile {
    final String name;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String one, String other) {
            return Descriptors.name(Object.class);
        }
    };
    private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
    private final List<Object> constants = new ArrayList<>();

    /** A public class with a public constructor. */
    ClassFile(String name, Class<?>... interfaces) {
        this.name = name.replace('.', '/');
        String object = Descriptors.name(Object.class);
        writer.visit(
                V17,
                ACC_PUBLIC | ACC_FINAL | ACC_SYNTHETIC,
                this.name,
                null,
                object,
                Stream.of(interfaces).map(Descriptors::name).toArray(String[]::new));
        MethodVisitor constructor = method(0, "<init>", "()V");
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, object, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
    }

    /** Takes code only to measure it. */
    static MethodVisitor scratch() {
        return new ClassWriter(0).visitMethod(ACC_STATIC, "m", "()V", null, null);
    }

    MethodVisitor method(int access, String method, String descriptor) {
        return writer.visitMethod(ACC_PUBLIC | access, method, descriptor, null, null);
    }

    void load(MethodVisitor out, Object constant) {
        int number = numbers.computeIfAbsent(constant, absent -> {
            constants.add(constant);
            return constants.size() - 1;
        });
        out.visitFieldInsn(GETSTATIC, name, "k" + number, visibleClass(constant).descriptorString());
    }

    Object[] constants() {
        return constants.toArray();
    }

    /** The bytes, for a {@link GeneratedLoader}, or else for a hidden class whose class data are the constants. */
    byte[] finish(boolean hidden) {
        MethodVisitor out = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        if (hidden) {
            String handles = Descriptors.name(MethodHandles.class);
            String lookup = MethodHandles.Lookup.class.descriptorString();
            out.visitMethodInsn(INVOKESTATIC, handles, "lookup", "()" + lookup, false);
            out.visitLdcInsn("_");
            out.visitLdcInsn(org.objectweb.asm.Type.getType(Object.class));
            String descriptor = "(" + lookup + "Ljava/lang/String;Ljava/lang/Class;)" + Descriptors.OBJECT;
            out.visitMethodInsn(INVOKESTATIC, handles, "classData", descriptor, false);
        } else {
            String supplier = Descriptors.name(Supplier.class);
            out.visitLdcInsn(org.objectweb.asm.Type.getObjectType(name));
            out.visitMethodInsn(INVOKEVIRTUAL, "java/lang/Class", "getClassLoader", "()Ljava/lang/ClassLoader;", false);
            out.visitMethodInsn(INVOKEINTERFACE, supplier, "get", "()" + Descriptors.OBJECT, true);
        }
        out.visitTypeInsn(CHECKCAST, "[" + Descriptors.OBJECT);
        for (int number = 0; number < constants.size(); number++) {
            Class<?> type = visibleClass(constants.get(number));
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "k" + number, type.descriptorString(), null, null);
            out.visitInsn(DUP);
            ExpressionWriter.push(out, number);
            out.visitInsn(AALOAD);
            out.visitTypeInsn(CHECKCAST, Descriptors.name(type));
            out.visitFieldInsn(PUTSTATIC, name, "k" + number, type.descriptorString());
        }
        out.visitInsn(RETURN);
        out.visitMaxs(0, 0);
        return writer.toByteArray();
    }

    /** Generated code calls methods only on what is of the run-time package, and on method handles. */
    private static Class<?> visibleClass(Object constant) {
        if (constant instanceof MethodHandle) {
            return MethodHandle.class;
        }
        return constant.getClass().getPackageName().equals(Activation.class.getPackageName())
                ? constant.getClass()
                : Object.class;
    }
}
