package dev.fmc.compiler.bytecode;

import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.runtime.Activation;
import dev.fmc.compiler.runtime.SavedFrames;
import dev.fmc.compiler.symbolic.Symbol;
import java.lang.invoke.MethodType;

/** The JVM's names for what generated code handles. */
final class Descriptors {
    static final String OBJECT = "Ljava/lang/Object;";
    static final String ACTIVATION = name(Activation.class);
    static final String FRAMES = name(SavedFrames.class);
    /** Of the method that goes on from a saved frame. */
    static final String RESUME = "(L" + ACTIVATION + ";)V";

    private Descriptors() {}

    static String name(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    static String of(boolean isLong) {
        return isLong ? "J" : OBJECT;
    }

    /** The type of the method. */
    static MethodType method(FlowGraph graph) {
        return formula(graph).insertParameterTypes(0, Activation.class, long.class, int.class);
    }

    /** The same, without the activation, the fuel and the room. */
    static MethodType formula(FlowGraph graph) {
        return MethodType.methodType(
                graph.results.isEmpty() ? void.class : Symbol.isLong(graph.results.get(0)) ? long.class : Object.class,
                graph.parameters.stream()
                        .<Class<?>>map(parameter -> parameter.isLong() ? long.class : Object.class)
                        .toList());
    }
}
