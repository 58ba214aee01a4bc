package dev.fmc.compiler.graph;

import dev.fmc.compiler.runtime.Activation;
import dev.fmc.compiler.runtime.Boxing;
import dev.fmc.compiler.runtime.ClosureFamily;
import dev.fmc.compiler.runtime.DeclaredStack;
import dev.fmc.compiler.runtime.DirectCall;
import dev.fmc.compiler.runtime.LiteralCall;
import dev.fmc.compiler.runtime.Longs;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** The Java methods that generated code computes with. The JIT inlines them. */
public enum Helper {
    FLOOR_DIV(Longs.class, "floorDiv"),
    FLOOR_MOD(Longs.class, "floorMod"),
    SHIFT_RIGHT(Longs.class, "shiftRight"),
    SUM_OVERFLOW(Longs.class, "sumOverflow"),
    DIFFERENCE_OVERFLOW(Longs.class, "differenceOverflow"),
    PRODUCT_OVERFLOW(Longs.class, "productOverflow"),
    BOX_INTEGER(Boxing.class, "integer"),
    BOX_TRUTH(Boxing.class, "truth"),
    BOX_HOST(Boxing.class, "host"),
    JAVA_INTEGER(Boxing.class, "javaInteger"),
    JAVA_TRUTH(Boxing.class, "javaTruth"),
    IS_INTEGER(Boxing.class, "isInteger"),
    IS_TRUTH(Boxing.class, "isTruth"),
    UNBOX(Boxing.class, "unbox"),
    BIND(Boxing.class, "bind"),
    CLOSURE(Boxing.class, "closure"),
    LOCALS_OF(Boxing.class, "localsOf"),
    FIRST(Boxing.class, "first"),
    REST(Boxing.class, "rest"),
    SLOT(ClosureFamily.class, "slot"),
    POP_INTEGER(DeclaredStack.class, "popInteger"),
    POP_TRUTH(DeclaredStack.class, "popTruth"),
    POP_VALUE(DeclaredStack.class, "popValue"),
    PUSH_INTEGER(DeclaredStack.class, "pushInteger"),
    PUSH_VALUE(DeclaredStack.class, "pushValue"),
    DIRECT_TO_LONG(DirectCall.class, "toLong"),
    DIRECT_TO_OBJECT(DirectCall.class, "toObject"),
    NUMBER(Activation.class, "number"),
    OBJECT(Activation.class, "object"),
    APPLY(LiteralCall.class, "apply");

    public final Class<?> owner;
    public final String method;
    public final String descriptor;
    public final boolean isStatic;

    Helper(Class<?> owner, String method) {
        Method found = Stream.of(owner.getMethods())
                .filter(candidate -> candidate.getName().equals(method))
                .findAny()
                .orElseThrow();
        this.owner = owner;
        this.method = method;
        this.descriptor = org.objectweb.asm.Type.getMethodDescriptor(found);
        this.isStatic = Modifier.isStatic(found.getModifiers());
    }

    public Expression of(Expression... arguments) {
        return new Expression.Apply(this, List.of(arguments));
    }
}
