package dev.fmc.dsl.source;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Direct big-step interpreters of the source language, by value and by name. They know nothing of the encodings. */
final class Interpreter {
    /** A function value. Its argument is delayed, and already evaluated under call-by-value. */
    record Closure(Function<Supplier<Object>, Object> body) {}

    /** An operator was undefined on its operands. */
    static final class Undefined extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The program ran for too long: a function in a cell can call itself. */
    static final class OutOfFuel extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** What is left of each input stream, next value first. */
    Map<Location, Seq<Literal>> streams;
    /** A literal or a closure for each cell. */
    Map<Location, Object> store;

    final List<Object> output = new ArrayList<>();

    private final boolean byValue;
    private int fuel = 1_000;

    Interpreter(boolean byValue, Map<Location, Seq<Literal>> streams, Map<Location, Object> store) {
        this.byValue = byValue;
        this.streams = streams;
        this.store = store;
    }

    Object run(SourceTerm program) {
        return evaluate(program, HashMap.empty());
    }

    private Object evaluate(SourceTerm term, Map<String, Supplier<Object>> scope) {
        if (fuel-- == 0) {
            throw new OutOfFuel();
        }
        SourceView view = term.view();
        if (view instanceof SourceView.Variable variable) {
            return scope.get(variable.name()).get().get();
        } else if (view instanceof SourceView.Abstraction lambda) {
            return new Closure(argument -> evaluate(lambda.body(), scope.put(lambda.variable(), argument)));
        } else if (view instanceof SourceView.Application application) {
            Supplier<Object> argument = pass(application.argument(), scope);
            return ((Closure) evaluate(application.function(), scope)).body.apply(argument);
        } else if (view instanceof SourceView.Let let) {
            return evaluate(let.body(), scope.put(let.variable(), pass(let.value(), scope)));
        } else if (view instanceof SourceView.Value value) {
            return value.literal();
        } else if (view instanceof SourceView.Operation operation) {
            Seq<Literal> operands = Vector.empty();
            for (SourceTerm operand : operation.operands().reverse()) {
                operands = operands.prepend((Literal) evaluate(operand, scope));
            }
            return operation
                    .operator()
                    .apply(operands)
                    .getOrElseThrow(Undefined::new)
                    .head();
        } else if (view instanceof SourceView.If choice) {
            boolean holds = evaluate(choice.condition(), scope).equals(Literal.TRUE);
            return evaluate(holds ? choice.whenTrue() : choice.whenFalse(), scope);
        } else if (view instanceof SourceView.Write write) {
            output.add(evaluate(write.value(), scope));
            return evaluate(write.rest(), scope);
        } else if (view instanceof SourceView.Assign assign) {
            Object value = evaluate(assign.value(), scope);
            store = store.put(assign.cell(), value);
            return evaluate(assign.rest(), scope);
        } else if (view instanceof SourceView.Lookup lookup) {
            return store.get(lookup.cell()).get();
        } else if (view instanceof SourceView.Sum sum) {
            return evaluate(next(sum.stream()).equals(Literal.TRUE) ? sum.right() : sum.left(), scope);
        }
        return next(Location.IN);
    }

    /** The one place in which the two strategies differ. */
    private Supplier<Object> pass(SourceTerm argument, Map<String, Supplier<Object>> scope) {
        if (!byValue) {
            return () -> evaluate(argument, scope);
        }
        Object value = evaluate(argument, scope);
        return () -> value;
    }

    private Literal next(Location location) {
        Seq<Literal> stream = streams.get(location).get();
        if (stream.isEmpty()) {
            throw new OutOfFuel();
        }
        streams = streams.put(location, stream.tail());
        return stream.head();
    }
}
