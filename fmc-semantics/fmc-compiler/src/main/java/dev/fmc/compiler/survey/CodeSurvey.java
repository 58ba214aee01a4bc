package dev.fmc.compiler.survey;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Carrier;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Bindings;
import dev.fmc.core.constants.DirectFunction;
import dev.fmc.machine.code.Code;
import dev.fmc.types.Derivation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bodies of a script or a term, and the types that their derivations give to the machine's instructions. */
public final class CodeSurvey {
    private record Unread(TypedBody body, Derivation derivation) {}

    private final List<TypedBody> bodies = new ArrayList<>();
    private final Map<String, TypedBody> definitions = new LinkedHashMap<>();
    private final IdentityHashMap<Code, TypedBody> arguments = new IdentityHashMap<>();
    private final IdentityHashMap<Code, Type> types = new IdentityHashMap<>();
    private final IdentityHashMap<Code, String> callees = new IdentityHashMap<>();
    private final Map<Type, Set<Type>> narrower = new HashMap<>();
    private final Map<Type, Carrier<?>> carriers = new HashMap<>();
    private final Map<String, List<String>> calls = new HashMap<>();
    private final Deque<Unread> unread = new ArrayDeque<>();

    /** A survey of nothing yet. The carriers of the signature come before those that the code holds. */
    public CodeSurvey(Signature signature) {
        signature.carriers().forEach(this::note);
    }

    /** Adds a definition, which is a function. */
    public void add(String name, Code code, Arrow type, Derivation derivation) {
        TypedBody body = new TypedBody(name, true, code, type, Bindings.empty());
        definitions.put(name, body);
        calls.put(name, new ArrayList<>());
        for (unread.add(new Unread(body, derivation)); !unread.isEmpty(); ) {
            read(unread.remove());
        }
    }

    /** Works out the expanded sizes, from the definitions that call none upwards. Recursion is never reached that way. */
    public void finish() {
        Map<String, List<String>> callers = new HashMap<>();
        Map<String, Integer> waiting = new HashMap<>();
        Deque<String> ready = new ArrayDeque<>();
        calls.forEach((caller, called) -> {
            waiting.put(caller, called.size());
            called.forEach(callee ->
                    callers.computeIfAbsent(callee, absent -> new ArrayList<>()).add(caller));
            if (called.isEmpty()) {
                ready.add(caller);
            }
        });
        while (!ready.isEmpty()) {
            TypedBody body = definition(ready.remove());
            body.expandedSize = requireNonNull(calls.get(body.definition)).stream()
                    .mapToLong(callee -> definition(callee).expandedSize)
                    .reduce(body.size(), (sum, size) -> Math.min(Integer.MAX_VALUE, sum + size));
            for (String caller : callers.getOrDefault(body.definition, List.of())) {
                if (waiting.merge(caller, -1, Integer::sum) == 0) {
                    ready.add(caller);
                }
            }
        }
    }

    /** Each comes before the arguments that are written in it. */
    public List<TypedBody> bodies() {
        return bodies;
    }

    public Collection<TypedBody> definitions() {
        return definitions.values();
    }

    public TypedBody definition(String name) {
        return requireNonNull(definitions.get(name));
    }

    public TypedBody callee(Code.Invoke call) {
        return definition(requireNonNull(callees.get(call)));
    }

    /** Null if the argument is a literal or a variable. */
    public @Nullable TypedBody argument(Code.Push push) {
        return arguments.get(push);
    }

    /** That of the argument of a push, the variable of a pop or the branches of an {@code if}. */
    public Type type(Code.Action action) {
        return requireNonNull(types.get(action));
    }

    /** The types whose values may be found in an entry of this one, as a variable can be pushed with a frame added. */
    public Set<Type> typesWithin(Arrow type) {
        Set<Type> found = new LinkedHashSet<>(List.of(type));
        for (Deque<Type> pending = new ArrayDeque<>(found); !pending.isEmpty(); ) {
            narrower.getOrDefault(pending.remove(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(pending::add);
        }
        return found;
    }

    /** The one carrier by which compiled code knows each base type. */
    public Map<Type, Carrier<?>> carriers() {
        return carriers;
    }

    private void read(Unread next) {
        TypedBody body = next.body;
        bodies.add(body);
        Bindings<Type> scope = body.scope;
        Code code = body.code;
        for (Derivation at = next.derivation; at instanceof Derivation.Action step; at = step.rest()) {
            Code.Action action = (Code.Action) code;
            if (step instanceof Derivation.Push push) {
                read(push, (Code.Push) action, body, scope);
            } else if (step instanceof Derivation.Pop pop) {
                scope = scope.bind(pop.variable().type());
                types.put(action, pop.variable().type());
            } else if (step instanceof Derivation.If choice) {
                types.put(action, choice.branchType());
            } else if (step instanceof Derivation.Call call && action instanceof Code.Invoke) {
                callees.put(action, call.variable().name());
                requireNonNull(calls.get(body.definition)).add(call.variable().name());
            } else if (step instanceof Derivation.Operation operation) {
                note(operation.operator());
            }
            code = action.next;
        }
    }

    private void read(Derivation.Push step, Code.Push push, TypedBody within, Bindings<Type> scope) {
        Type type = step.argumentType();
        Code code = push.body();
        types.put(push, type);
        if (type instanceof Arrow arrow && code != null) {
            TypedBody body = new TypedBody(within.definition, false, code, arrow, scope);
            arguments.put(push, body);
            body.expandedSize = code.source.hasFree() ? Integer.MAX_VALUE : body.size();
            unread.add(new Unread(body, step.argument()));
        } else if (step.argument() instanceof Derivation.Call variable) {
            narrower.computeIfAbsent(type, absent -> new LinkedHashSet<>()).add(variable.type());
        } else if (step.argument() instanceof Derivation.Value value) {
            note(value.literal().carrier());
        }
    }

    private void note(Operator operator) {
        if (operator.function() instanceof DirectFunction.Unary<?, ?> unary) {
            Stream.of(unary.result(), unary.operand()).forEach(this::note);
        } else if (operator.function() instanceof DirectFunction.Binary<?, ?, ?> binary) {
            Stream.of(binary.result(), binary.first(), binary.second()).forEach(this::note);
        }
    }

    private void note(Carrier<?> carrier) {
        carriers.putIfAbsent(carrier.type(), carrier);
    }
}
