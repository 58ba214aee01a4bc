package dev.fmc.compiler.bytecode;

import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.MethodVisitor;

/** Gives a method handle as an instance of a user's interface, by the fastest way that the interface's module allows. */
public final class Adapters {
    private Adapters() {}

    /** Each of the abstract methods calls the target, whose type is that of any of them after casts. */
    public static <I> I implement(Class<I> type, List<Method> methods, MethodHandle target) {
        boolean exported = Stream.concat(Stream.of(type), methods.stream().map(Method::getReturnType))
                .allMatch(Adapters::isExported);
        if (exported) {
            ClassFile file = write("dev/fmc/generated/Function", type, methods, target);
            return type.cast(new GeneratedLoader(type.getClassLoader()).instantiate(file));
        } else if (type.getModule().equals(Adapters.class.getModule())) {
            return type.cast(beside(type, write(type.getName() + "$$Fmc", type, methods, target)));
        }
        return Modifier.isPublic(type.getModifiers())
                ? MethodHandleProxies.asInterfaceInstance(type, target)
                : type.cast(proxy(type, target));
    }

    private static boolean isExported(Class<?> type) {
        return type.isPrimitive()
                || (Modifier.isPublic(type.getModifiers()) && type.getModule().isExported(type.getPackageName()));
    }

    private static ClassFile write(String name, Class<?> type, List<Method> methods, MethodHandle target) {
        ClassFile file = new ClassFile(name, type);
        for (Method method : methods) {
            MethodType declared = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
            MethodVisitor out = file.method(0, method.getName(), declared.descriptorString());
            // Erased, so that the class names no other that it may not see.
            file.load(out, target.asType(declared).asType(declared.erase()));
            int slot = 1;
            for (org.objectweb.asm.Type parameter : org.objectweb.asm.Type.getArgumentTypes(method)) {
                out.visitVarInsn(parameter.getOpcode(ILOAD), slot);
                slot += parameter.getSize();
            }
            String handle = Descriptors.name(MethodHandle.class);
            out.visitMethodInsn(
                    INVOKEVIRTUAL, handle, "invokeExact", declared.erase().descriptorString(), false);
            if (!method.getReturnType().isPrimitive()) {
                out.visitTypeInsn(CHECKCAST, Descriptors.name(method.getReturnType()));
            }
            out.visitInsn(org.objectweb.asm.Type.getReturnType(method).getOpcode(IRETURN));
            out.visitMaxs(0, 0);
        }
        return file;
    }

    /** A hidden class in the interface's own package, which is unloaded by itself. */
    private static Object beside(Class<?> type, ClassFile file) {
        try {
            return instantiate(MethodHandles.privateLookupIn(type, MethodHandles.lookup())
                    .defineHiddenClassWithClassData(file.finish(true), file.constants(), true)
                    .lookupClass());
        } catch (IllegalAccessException impossible) {
            throw new LinkageError("a module has access to its own packages", impossible);
        }
    }

    private static Object proxy(Class<?> type, MethodHandle target) {
        MethodHandle spread = target.asSpreader(Object[].class, target.type().parameterCount());
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(self, method, arguments);
            } else if (!method.getDeclaringClass().equals(Object.class)) {
                return spread.invoke(arguments);
            }
            return switch (method.getName()) {
                case "equals" -> self == arguments[0];
                case "hashCode" -> System.identityHashCode(self);
                default -> type.getName() + " of a compiled script";
            };
        });
    }

    static Object instantiate(Class<?> generated) {
        try {
            return generated.getConstructor().newInstance();
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("a generated class has no constructor", impossible);
        }
    }
}
