package dev.fmc.ccc.testing;

import static dev.fmc.core.metering.Budget.orThrow;

import dev.fmc.ccc.Morphism;
import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Operator;
import dev.fmc.core.Phrase;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.Random;

/** Seeded types and well-typed terms of the FMC, on three locations, with operators and {@code if}. */
public final class RandomTerms {
    private static final Seq<Location> LOCATIONS =
            List.of(Location.MAIN, Location.MAIN, Location.MAIN, Location.of("a"), Location.of("b"));
    private static final int DEPTH = 2;

    private final Random random;
    private int names;

    public RandomTerms(long seed) {
        this.random = new Random(seed);
    }

    public Location location() {
        return pick(LOCATIONS);
    }

    public Type type() {
        return type(DEPTH);
    }

    public MemoryType object() {
        return object(DEPTH);
    }

    public Morphism morphism(MemoryType source, MemoryType target) {
        return Morphism.of(term(Context.empty(), Arrow.of(source, target)));
    }

    public Context context() {
        return Context.of("u", type()).with("v", type()).with("w", Type.Z);
    }

    public TypedTerm term(Context context, Type type) {
        Term term = TermBuilder.empty()
                .call(value(type, context.variables().toList(), DEPTH))
                .build();
        return orThrow(Checker.standard().in(context).check(term, type));
    }

    private Type type(int depth) {
        if (depth > 0 && random.nextInt(3) == 0) {
            return Arrow.of(object(depth - 1), object(depth - 1));
        }
        return random.nextInt(4) == 0 ? Type.B : Type.Z;
    }

    private MemoryType object(int depth) {
        MemoryType object = MemoryType.empty();
        for (int n = pick(List.of(0, 1, 1, 2, 2, 3)); n > 0; n--) {
            object = object.push(location(), type(depth));
        }
        return object;
    }

    /** The scope has the latest variable first. It is preferred, so that results depend on the calls before them. */
    private Phrase value(Type type, List<Tuple2<String, Type>> scope, int depth) {
        for (Tuple2<String, Type> variable : scope) {
            if (variable._2().equals(type) && random.nextInt(3) > 0) {
                return Term.variable(variable._1());
            }
        }
        if (type instanceof Arrow arrow) {
            return new Sequence(scope, depth).write(arrow);
        }
        return type.equals(Type.B) ? Literal.of(random.nextBoolean()) : Literal.of(random.nextInt(3));
    }

    private <T> T pick(Seq<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** One sequence of actions, which pops every result as soon as there is one. */
    private final class Sequence {
        private final int depth;
        private List<Tuple2<String, Type>> scope;
        private TermBuilder out = TermBuilder.empty();

        Sequence(List<Tuple2<String, Type>> scope, int depth) {
            this.scope = scope;
            this.depth = depth;
        }

        TermBuilder write(Arrow type) {
            pop(type.inputs());
            for (int n = depth > 0 ? random.nextInt(2 + depth) : 0; n > 0; n--) {
                act();
            }
            push(type.outputs());
            return out;
        }

        private void act() {
            List<Tuple2<String, Type>> functions = scope.filter(variable -> variable._2() instanceof Arrow);
            int choice = random.nextInt(6);
            if (choice < 3 && !functions.isEmpty()) {
                Tuple2<String, Type> function = pick(functions);
                call(Term.variable(function._1()), (Arrow) function._2());
            } else if (choice == 3) {
                call(Conditional.IF, Conditional.IF.typeAt(type(1)));
            } else if (choice == 4) {
                Operator operator = pick(List.of(Operator.SUB, Operator.LT, Operator.NOT));
                call(operator, operator.type());
            } else {
                MemoryType entry = MemoryType.of(location(), type(DEPTH));
                push(entry);
                pop(entry);
            }
        }

        private void call(Phrase function, Arrow type) {
            push(type.inputs());
            out = out.call(function);
            pop(type.outputs());
        }

        private void push(MemoryType memory) {
            memory.stacks().forEach((location, stack) -> {
                for (Type entry : stack) {
                    out = out.push(location, value(entry, scope, depth - 1));
                }
            });
        }

        private void pop(MemoryType memory) {
            memory.stacks().forEach((location, stack) -> {
                for (Type entry : stack.reverse()) {
                    String name = "x" + names++;
                    out = out.pop(location, name, entry);
                    scope = scope.prepend(Tuple.of(name, entry));
                }
            });
        }
    }
}
