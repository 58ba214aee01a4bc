package dev.fmc.compiler.bytecode;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.runtime.LoadedCode;
import dev.fmc.compiler.symbolic.Checkpoint;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** The flow graphs of a script, as loaded classes. */
public final class ScriptClasses {
    /**
     * The bytes of code in a class. A constant takes three at least, so neither the constant pool nor the code that sets
     * the constants, nor the switch over the methods, comes near a limit of the JVM's.
     */
    private static final int CLASS_BYTES = 14_000;

    private static final String PACKAGE = "dev/fmc/generated/";

    private record Place(int method, ClassFile file) {}

    private final Map<FlowGraph, Place> places = new HashMap<>();
    private final Map<ClassFile, List<FlowGraph>> files = new LinkedHashMap<>();
    private final Map<ClassFile, Object> instances = new HashMap<>();
    private final Map<Checkpoint, Integer> stopNumbers = new HashMap<>();
    private final List<Tuple2<Checkpoint, FlowGraph>> stops = new ArrayList<>();
    private long bytes;
    private int longest;

    public ScriptClasses(List<FlowGraph> graphs) {
        place(graphs);
        GeneratedLoader loader = GeneratedLoader.withRuntime();
        files.forEach((file, methods) -> {
            methods.forEach(graph -> write(file, graph));
            writeSwitch(file, methods);
            instances.put(file, loader.instantiate(file));
        });
    }

    public long bytes() {
        return bytes;
    }

    public int longestMethod() {
        return longest;
    }

    /** The number of a method, which is its place among the graphs. */
    public int number(FlowGraph graph) {
        return placeOf(graph).method;
    }

    /** The number of the stop at the start of a method. */
    public int start(FlowGraph graph) {
        return stop(graph.entry, graph);
    }

    public List<LoadedCode.Stop> stops() {
        Set<Checkpoint> resumed = new HashSet<>();
        for (FlowGraph graph : places.keySet()) {
            resumed.add(graph.entry);
            if (graph.isResumable) {
                graph.instructions(Instruction.Invoke.class).forEach(call -> resumed.add(call.after()));
            }
        }
        return stops.stream()
                .map(stop -> new LoadedCode.Stop(
                        stop._1(),
                        number(stop._2()),
                        resumed.contains(stop._1()) ? (LoadedCode.Resumer) instance(stop._2()) : null))
                .toList();
    }

    /** The method that compiled code calls. */
    public MethodHandle handle(FlowGraph graph) {
        return find(instance(graph), "run" + number(graph), Descriptors.method(graph));
    }

    /** A {@linkplain FlowGraph#isFormula formula}, in a class of its own. */
    public static MethodHandle formula(FlowGraph graph) {
        ClassFile file = new ClassFile(PACKAGE + "Formula");
        MethodType type = Descriptors.formula(graph);
        new FormulaWriter(file.method(ACC_STATIC, "compute", type.descriptorString()), graph).write();
        return find(GeneratedLoader.withRuntime().instantiate(file), "compute", type);
    }

    private static MethodHandle find(Object instance, String method, MethodType type) {
        try {
            ScriptClasses.class.getModule().addReads(instance.getClass().getModule());
            return MethodHandles.lookup().findStatic(instance.getClass(), method, type);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("a generated method is missing", impossible);
        }
    }

    private void place(List<FlowGraph> graphs) {
        ClassFile file = null;
        int used = 0;
        for (FlowGraph graph : graphs) {
            int resuming = new ResumeWriter(ClassFile.scratch(), graph, Linkage.UNPLACED).write();
            graph.isResumable &= resuming <= MethodWriter.LONGEST;
            int length = graph.length + Math.min(resuming, MethodWriter.LONGEST);
            if (file == null || used + length > CLASS_BYTES) {
                file = new ClassFile(PACKAGE + "Script" + files.size(), LoadedCode.Resumer.class);
                used = 0;
            }
            used += length;
            places.put(graph, new Place(places.size(), file));
            files.computeIfAbsent(file, absent -> new ArrayList<>()).add(graph);
        }
    }

    private void write(ClassFile file, FlowGraph graph) {
        Linkage linkage = new Linkage() {
            @Override
            public void call(MethodVisitor out, FlowGraph callee) {
                String descriptor = Descriptors.method(callee).descriptorString();
                out.visitMethodInsn(INVOKESTATIC, placeOf(callee).file.name, "run" + number(callee), descriptor, false);
            }

            @Override
            public void load(MethodVisitor out, Object constant) {
                file.load(out, constant);
            }

            @Override
            public int stop(Checkpoint checkpoint) {
                return ScriptClasses.this.stop(checkpoint, graph);
            }
        };
        linkage.stop(graph.entry);
        String descriptor = Descriptors.method(graph).descriptorString();
        count(new MethodWriter(file.method(ACC_STATIC, "run" + number(graph), descriptor), graph, linkage).write());
        count(new ResumeWriter(file.method(ACC_STATIC, "resume" + number(graph), Descriptors.RESUME), graph, linkage)
                .write());
    }

    private void writeSwitch(ClassFile file, List<FlowGraph> methods) {
        MethodVisitor out = file.method(0, "resume", "(IL" + Descriptors.ACTIVATION + ";)V");
        Label[] cases = Stream.generate(Label::new).limit(methods.size()).toArray(Label[]::new);
        int first = number(methods.get(0));
        out.visitVarInsn(ALOAD, 2);
        out.visitVarInsn(ILOAD, 1);
        out.visitTableSwitchInsn(first, first + cases.length - 1, cases[0], cases);
        for (int i = 0; i < cases.length; i++) {
            out.visitLabel(cases[i]);
            out.visitMethodInsn(INVOKESTATIC, file.name, "resume" + (first + i), Descriptors.RESUME, false);
            out.visitInsn(RETURN);
        }
        out.visitMaxs(0, 0);
    }

    private int stop(Checkpoint checkpoint, FlowGraph graph) {
        return stopNumbers.computeIfAbsent(checkpoint, absent -> {
            stops.add(Tuple.of(checkpoint, graph));
            return stops.size() - 1;
        });
    }

    private void count(int length) {
        bytes += length;
        longest = Math.max(longest, length);
    }

    private Place placeOf(FlowGraph graph) {
        return requireNonNull(places.get(graph));
    }

    private Object instance(FlowGraph graph) {
        return requireNonNull(instances.get(placeOf(graph).file));
    }
}
