package dev.fmc.measure;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.types.Derivation;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.Function;

/** The paper's definition word for word, with Java functions as functionals: recursive, and remembering nothing. */
final class Definition {
    private interface Fn extends Function<Stacks, Result> {}

    private record Result(long cost, Stacks outputs) {
        Result plus(long more) {
            return new Result(cost + more, outputs);
        }
    }

    private record Stacks(Map<Location, List<Fn>> tops) {
        List<Fn> at(Location location) {
            return tops.getOrElse(location, List.empty());
        }

        Stacks with(Location location, List<Fn> stack) {
            return new Stacks(tops.put(location, stack));
        }
    }

    private static final Stacks EMPTY = new Stacks(HashMap.empty());

    private final boolean countsArguments;

    Definition(boolean countsArguments) {
        this.countsArguments = countsArguments;
    }

    long collapse(TypedTerm closed) {
        return collapse(s -> interpret(closed.derivation(), List.empty(), s), closed.type());
    }

    private static long collapse(Fn f, Type type) {
        return type instanceof Arrow arrow ? f.apply(least(arrow.inputs())).cost() : 0;
    }

    private static Result point(Stacks inputs) {
        throw new AssertionError("the point of a base type was applied to " + inputs);
    }

    private static Stacks least(MemoryType type) {
        return new Stacks(type.stacks()
                .mapValues(types -> types.reverse()
                        .<Fn>map(one -> one instanceof Arrow arrow
                                ? s -> new Result(0, least(arrow.outputs()))
                                : Definition::point)
                        .toList()));
    }

    private Result interpret(Derivation step, List<Fn> v, Stacks s) {
        if (step instanceof Derivation.Push push) {
            Fn f = push.argumentType() instanceof Arrow ? r -> interpret(push.argument(), v, r) : Definition::point;
            return interpret(
                            push.rest(),
                            v,
                            s.with(push.location(), s.at(push.location()).prepend(f)))
                    .plus(1 + (countsArguments ? collapse(f, push.argumentType()) : 0));
        } else if (step instanceof Derivation.Pop pop) {
            List<Fn> stack = s.at(pop.location());
            return interpret(pop.rest(), v.append(stack.head()), s.with(pop.location(), stack.tail()))
                    .plus(1);
        } else if (step instanceof Derivation.Call call) {
            return call(v.get(((Derivation.Bound) call.variable()).level()), call.type(), call.rest(), v, s);
        } else if (step instanceof Derivation.Operation operation) {
            Arrow type = operation.operator().type();
            return call(r -> new Result(1, least(type.outputs())), type, operation.rest(), v, s);
        } else if (step instanceof Derivation.If choice) {
            List<Fn> main = s.at(Location.MAIN);
            List<Fn> chosen = main.drop(3).prepend(max(main.get(1), main.get(2)));
            return interpret(choice.rest(), v, s.with(Location.MAIN, chosen)).plus(1);
        }
        return new Result(0, s);
    }

    private Result call(Fn f, Arrow type, Derivation rest, List<Fn> v, Stacks s) {
        Stacks inputs = EMPTY;
        Stacks frame = s;
        for (Location a : type.inputs().locations()) {
            int count = type.inputs().stack(a).size();
            inputs = inputs.with(a, s.at(a).take(count));
            frame = frame.with(a, s.at(a).drop(count));
        }
        Result result = f.apply(inputs);
        for (Location a : type.outputs().locations()) {
            frame = frame.with(a, frame.at(a).prependAll(result.outputs().at(a)));
        }
        return interpret(rest, v, frame).plus(result.cost());
    }

    private static Fn max(Fn f, Fn g) {
        return s -> {
            Result a = f.apply(s);
            Result b = g.apply(s);
            Map<Location, List<Fn>> outputs =
                    a.outputs().tops().merge(b.outputs().tops(), (t, u) -> t.zipWith(u, Definition::max));
            return new Result(Math.max(a.cost(), b.cost()), new Stacks(outputs));
        };
    }
}
