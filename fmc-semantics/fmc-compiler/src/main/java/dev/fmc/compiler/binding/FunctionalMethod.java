package dev.fmc.compiler.binding;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The method of a functional interface, with the type arguments that its declaration gives filled in.
 *
 * @param declarations the abstract methods that a class must implement, which differ at most in their erasure
 */
record FunctionalMethod(List<Method> declarations, MethodType type) {
    /** Throws {@link IllegalArgumentException} if this is no interface that a lambda could implement. */
    static FunctionalMethod of(Class<?> type) {
        Map<Type, Type> arguments = new HashMap<>();
        for (Deque<Class<?>> pending = new ArrayDeque<>(List.of(type)); !pending.isEmpty(); ) {
            for (Type parent : pending.remove().getGenericInterfaces()) {
                Class<?> raw = erase(parent, arguments);
                pending.add(raw);
                for (int i = 0; parent instanceof ParameterizedType given && i < raw.getTypeParameters().length; i++) {
                    arguments.put(raw.getTypeParameters()[i], given.getActualTypeArguments()[i]);
                }
            }
        }
        Map<String, Method> methods = new TreeMap<>();
        Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
                .forEach(method ->
                        methods.put(method.getName() + org.objectweb.asm.Type.getMethodDescriptor(method), method));
        List<MethodType> types = methods.values().stream()
                .map(method -> resolve(method, arguments))
                .toList();
        if (!type.isInterface()
                || type.isSealed()
                || type.isAnnotation()
                || methods.values().stream().map(Method::getName).distinct().count() != 1
                || types.stream().map(MethodType::parameterList).distinct().count() != 1) {
            throw new IllegalArgumentException(type.getName() + " is not a functional interface");
        }
        MethodType narrowest = types.stream()
                .reduce((one, other) -> one.returnType().isAssignableFrom(other.returnType()) ? other : one)
                .orElseThrow();
        return new FunctionalMethod(List.copyOf(methods.values()), narrowest);
    }

    private static MethodType resolve(Method method, Map<Type, Type> arguments) {
        return MethodType.methodType(
                erase(method.getGenericReturnType(), arguments),
                Stream.of(method.getGenericParameterTypes())
                        .<Class<?>>map(parameter -> erase(parameter, arguments))
                        .toList());
    }

    private static Class<?> erase(Type type, Map<Type, Type> arguments) {
        if (type instanceof TypeVariable<?> variable) {
            return erase(arguments.getOrDefault(variable, variable.getBounds()[0]), arguments);
        } else if (type instanceof ParameterizedType parameterized) {
            return (Class<?>) parameterized.getRawType();
        }
        return type instanceof Class<?> plain ? plain : Object[].class;
    }

    private static boolean isOfObject(Method method) {
        return Stream.of(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    /** Such as {@code long applyAsLong(long, long)}. */
    @Override
    public String toString() {
        return type.returnType().getSimpleName() + " " + declarations.get(0).getName()
                + type.parameterList().stream().map(Class::getSimpleName).collect(Collectors.joining(", ", "(", ")"));
    }
}
