package dev.fmc.compiler.binding;

import static java.lang.invoke.MethodHandles.collectArguments;
import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;
import static java.lang.invoke.MethodHandles.identity;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodHandles.permuteArguments;

import dev.fmc.compiler.bytecode.Adapters;
import dev.fmc.compiler.bytecode.ScriptClasses;
import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.linking.LinkedScript;
import dev.fmc.compiler.runtime.Activation;
import dev.fmc.compiler.runtime.Boxing;
import dev.fmc.compiler.runtime.Fuel;
import dev.fmc.compiler.runtime.Setting;
import dev.fmc.core.Arrow;
import dev.fmc.core.Carrier;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.constants.StandardOperator;
import dev.fmc.core.lexical.Names;
import io.vavr.collection.Seq;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Composes the method handle behind a Java function, which the JIT inlines whole. A call takes the first of three ways
 * that has an answer: the definition as a formula, its compiled method, and the machine.
 */
public final class FunctionBinder {
    private final LinkedScript script;
    private final Limits limits;
    private final MethodType type;
    private final MachineCall machine;

    private FunctionBinder(LinkedScript script, Limits limits, MethodType type, MachineCall machine) {
        this.script = script;
        this.limits = limits;
        this.type = type;
        this.machine = machine;
    }

    /** Throws {@link IllegalArgumentException} unless there is such a definition, and its type is the method's. */
    public static <I> I bind(LinkedScript script, String name, Class<I> face, Limits limits) {
        FunctionalMethod method = FunctionalMethod.of(face);
        Type defined = script.type(name);
        MachineCall machine = match(script, name, method.type(), limits);
        if (machine == null) {
            throw new IllegalArgumentException(Names.spell(name) + " : " + defined + " cannot be given as "
                    + face.getName() + ", whose method is " + method);
        }
        FunctionBinder binder = new FunctionBinder(script, limits, method.type(), machine);
        return Adapters.implement(face, method.declarations(), binder.handle(script.method(name)));
    }

    private static @Nullable MachineCall match(LinkedScript script, String name, MethodType type, Limits limits) {
        if (!(script.type(name) instanceof Arrow arrow)) {
            return null;
        }
        Seq<Type> inputs = arrow.inputs().stack(Location.MAIN).reverse();
        Seq<Type> outputs = arrow.outputs().stack(Location.MAIN);
        if (!arrow.inputs().locations().appendAll(arrow.outputs().locations()).forAll(Location::isMain)
                || inputs.size() != type.parameterCount()
                || outputs.size() != (type.returnType() == void.class ? 0 : 1)) {
            return null;
        }
        Map<Type, Carrier<?>> carriers = script.code().carriers();
        Seq<Conversion> parameters =
                inputs.zipWith(type.parameterList(), (input, java) -> Conversion.of(carriers.get(input), java));
        Seq<Conversion> result = outputs.map(output -> Conversion.of(carriers.get(output), type.returnType()));
        return parameters.appendAll(result).exists(Objects::isNull)
                ? null
                : new MachineCall(script.start(name), limits, parameters.toJavaList(), result.getOrNull());
    }

    private MethodHandle handle(@Nullable FlowGraph graph) {
        MethodHandle whole = own(MachineCall.class, "run")
                .bindTo(machine)
                .asCollector(Object[].class, type.parameterCount())
                .asType(type);
        // Within such limits the machine checks what compiled code takes for granted.
        if (graph == null
                || limits.bound(Limit.INTEGER_BITS) < Long.SIZE
                || limits.bound(Limit.SIZE) < machine.start().size()) {
            return whole;
        }
        Setting setting = Setting.of(script.code(), limits);
        MethodHandle compiled = method(graph, setting);
        if (graph.isFormula() && graph.totalWork() <= setting.firstSlice()) {
            compiled = formula(graph, compiled);
        }
        return fromJava(compiled, whole);
    }

    /** From registers to the Java result. */
    private MethodHandle method(FlowGraph graph, Setting setting) {
        MethodHandle run = insertArguments(
                script.classes().handle(graph), 1, Fuel.price(setting.firstSlice(), 0), Activation.STACK_WORDS);
        Class<?> held = run.type().returnType();
        MethodHandle convert = toJava(held);
        int activation = convert.type().parameterCount();
        MethodHandle finish = own(MachineCall.class, "finish")
                .bindTo(machine)
                .asType(MethodType.methodType(type.returnType(), Activation.class));
        MethodHandle end = guardWithTest(
                dropArguments(
                        own(Activation.class, "hasReturned"), 0, convert.type().parameterList()),
                dropArguments(convert, activation, Activation.class),
                dropArguments(finish, 0, convert.type().parameterList()));
        List<Class<?>> registers = run.type().dropParameterTypes(0, 1).parameterList();
        return collectArguments(
                foldArguments(dropArguments(end, activation + 1, registers), run),
                0,
                own(FunctionBinder.class, "activate").bindTo(setting));
    }

    private MethodHandle formula(FlowGraph graph, MethodHandle otherwise) {
        MethodHandle answered =
                dropArguments(toJava(long.class), 1, otherwise.type().parameterList());
        return foldArguments(
                guardWithTest(own(FunctionBinder.class, "isAnswer"), answered, dropArguments(otherwise, 0, long.class)),
                ScriptClasses.formula(graph));
    }

    /** The Java result from what a method returns. */
    private MethodHandle toJava(Class<?> held) {
        Conversion result = machine.result();
        if (result == null) {
            return MethodHandles.empty(MethodType.methodType(void.class));
        }
        MethodHandle convert;
        if (!result.isLong()) {
            convert = own(Conversion.class, "fromRegister").bindTo(result);
        } else if (result.carrier().type().equals(Type.B)) {
            convert = own(Conversion.class, "toTruth");
        } else {
            convert = type.wrap().returnType() == Long.class ? identity(long.class) : own(Boxing.class, "javaInteger");
        }
        return convert.asType(MethodType.methodType(type.returnType(), held));
    }

    /** Takes Java's parameters, the first on top, in place of registers from the bottom up. */
    private MethodHandle fromJava(MethodHandle compiled, MethodHandle whole) {
        int count = type.parameterCount();
        MethodHandle[] filters = new MethodHandle[count];
        for (int i = 0; i < count; i++) {
            filters[count - 1 - i] = toRegister(machine.parameters().get(i));
        }
        MethodHandle call = permuteArguments(
                filterArguments(compiled, 0, filters),
                type,
                IntStream.range(0, count).map(i -> count - 1 - i).toArray());
        for (int i = 0; i < count; i++) {
            if (!type.parameterType(i).isPrimitive()) {
                MethodHandle fits = own(Conversion.class, "fits")
                        .bindTo(machine.parameters().get(i))
                        .asType(MethodType.methodType(boolean.class, type.parameterType(i)));
                call = guardWithTest(dropArguments(fits, 0, type.parameterList().subList(0, i)), call, whole);
            }
        }
        return call;
    }

    private static MethodHandle toRegister(Conversion parameter) {
        Class<?> java = parameter.java();
        if (!parameter.isLong()) {
            return identity(Object.class).asType(MethodType.methodType(Object.class, java));
        }
        MethodHandle convert = java == long.class
                ? identity(long.class)
                : own(Conversion.class, java == boolean.class ? "fromTruth" : "toLong");
        return convert.asType(MethodType.methodType(long.class, java));
    }

    static Activation activate(Setting setting) {
        return new Activation(setting);
    }

    static boolean isAnswer(long result) {
        return result != StandardOperator.NONE;
    }

    /** The only method of this name in a class of this module's. */
    private static MethodHandle own(Class<?> owner, String name) {
        try {
            return MethodHandles.lookup()
                    .unreflect(Stream.of(owner.getDeclaredMethods())
                            .filter(method -> method.getName().equals(name))
                            .findAny()
                            .orElseThrow());
        } catch (IllegalAccessException impossible) {
            throw new LinkageError(name, impossible);
        }
    }
}
