package dev.fmc.laws.judging;

import dev.fmc.core.Carrier;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.metering.Budget;
import dev.fmc.dsl.source.SourceTerm;
import dev.fmc.dsl.source.SourceView;
import dev.fmc.laws.sampling.SourcePrograms;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Streams;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;

/** The textbook semantics of the source language, for one run. It shares nothing with the encodings or the machine. */
public final class SourceInterpreter {
    /** The recursion goes no deeper. A program that would is skipped. */
    private static final int DEEPEST = 300;

    private sealed interface Value {}

    private record Base(Literal literal) implements Value {}

    private record Closure(Function<Supplier<Value>, Value> body) implements Value {}

    /** The program is ill typed, too deep, or applies an operator where it is undefined. */
    private static final class NoResult extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final boolean byValue;
    private final Budget budget;
    private final Supplier<BigInteger> input;
    private final Map<Location, Supplier<Boolean>> choices;
    private Map<Location, Literal> cells = initialCells();
    private Memory written = Memory.empty();
    private int depth;

    public SourceInterpreter(boolean byValue, long seed, Limits limits) {
        this.byValue = byValue;
        this.budget = new Budget(limits);
        this.input = integers(seed);
        this.choices = HashMap.of(Location.RND, booleans(seed), Location.ND, booleans(~seed));
    }

    /** The cells as a run starts. */
    public static Memory cells() {
        return withCells(Memory.empty(), initialCells());
    }

    /** The input and the choices that an interpreter with this seed has. */
    public static Streams streams(long seed) {
        return Streams.none()
                .withSupplier(Location.IN, Carrier.INTEGER, integers(seed))
                .withSupplier(Location.RND, Carrier.BOOLEAN, booleans(seed))
                .withSupplier(Location.ND, Carrier.BOOLEAN, booleans(~seed));
    }

    /** The result on the main location, with the output and the cells. */
    public Option<Memory> run(SourceTerm program) {
        try {
            Literal result = literal(program, HashMap.empty());
            return Option.some(withCells(written.push(Location.MAIN, result.toTerm()), cells));
        } catch (NoResult | Budget.Exhausted stopped) {
            return Option.none();
        }
    }

    private Value evaluate(SourceTerm term, Map<String, Supplier<Value>> scope) {
        budget.spend(10);
        if (++depth > DEEPEST) {
            throw new NoResult();
        }
        Value value = evaluate(term.view(), scope);
        depth--;
        return value;
    }

    private Value evaluate(SourceView view, Map<String, Supplier<Value>> scope) {
        if (view instanceof SourceView.Variable variable) {
            return scope.get(variable.name()).getOrElseThrow(NoResult::new).get();
        } else if (view instanceof SourceView.Abstraction lambda) {
            return new Closure(argument -> evaluate(lambda.body(), scope.put(lambda.variable(), argument)));
        } else if (view instanceof SourceView.Application application) {
            Supplier<Value> argument = pass(application.argument(), scope);
            if (evaluate(application.function(), scope) instanceof Closure closure) {
                return closure.body().apply(argument);
            }
            throw new NoResult();
        } else if (view instanceof SourceView.Let let) {
            return evaluate(let.body(), scope.put(let.variable(), pass(let.value(), scope)));
        } else if (view instanceof SourceView.If choice) {
            boolean holds =
                    Carrier.BOOLEAN.valueOf(literal(choice.condition(), scope)).getOrElseThrow(NoResult::new);
            return evaluate(holds ? choice.whenTrue() : choice.whenFalse(), scope);
        } else if (view instanceof SourceView.Sum sum) {
            return evaluate(choices.get(sum.stream()).get().get() ? sum.right() : sum.left(), scope);
        } else if (view instanceof SourceView.Write write) {
            Literal value = literal(write.value(), scope);
            written = written.push(Location.OUT, value.toTerm());
            return evaluate(write.rest(), scope);
        } else if (view instanceof SourceView.Assign assign) {
            Literal value = literal(assign.value(), scope);
            cell(assign.cell());
            cells = cells.put(assign.cell(), value);
            return evaluate(assign.rest(), scope);
        }
        return new Base(atom(view, scope));
    }

    private Literal atom(SourceView view, Map<String, Supplier<Value>> scope) {
        if (view instanceof SourceView.Operation operation) {
            Seq<Literal> operands = Vector.empty();
            for (SourceTerm operand : operation.operands().reverse()) {
                operands = operands.prepend(literal(operand, scope));
            }
            Literal result = operation
                    .operator()
                    .apply(operands)
                    .getOrElseThrow(NoResult::new)
                    .head();
            budget.check(
                    Limit.INTEGER_BITS,
                    Carrier.INTEGER.valueOf(result).map(BigInteger::bitLength).getOrElse(0));
            return result;
        } else if (view instanceof SourceView.Lookup lookup) {
            return cell(lookup.cell());
        } else if (view instanceof SourceView.Value value) {
            return value.literal();
        } else if (view instanceof SourceView.Read) {
            return Literal.of(input.get());
        }
        throw new AssertionError("no meaning for " + view.getClass());
    }

    private Supplier<Value> pass(SourceTerm argument, Map<String, Supplier<Value>> scope) {
        if (!byValue) {
            return () -> evaluate(argument, scope);
        }
        Value value = evaluate(argument, scope);
        return () -> value;
    }

    private Literal literal(SourceTerm term, Map<String, Supplier<Value>> scope) {
        if (evaluate(term, scope) instanceof Base base) {
            return base.literal();
        }
        throw new NoResult();
    }

    private Literal cell(Location location) {
        return cells.get(location).getOrElseThrow(NoResult::new);
    }

    private static Map<Location, Literal> initialCells() {
        return Vector.ofAll(SourcePrograms.CELLS)
                .zipWithIndex()
                .toMap(cell -> cell._1(), cell -> Literal.of(41L + cell._2()));
    }

    private static Memory withCells(Memory memory, Map<Location, Literal> cells) {
        return cells.foldLeft(
                memory, (result, cell) -> result.push(cell._1(), cell._2().toTerm()));
    }

    private static Supplier<BigInteger> integers(long seed) {
        Random random = new Random(seed);
        return () -> BigInteger.valueOf(random.nextInt(100));
    }

    private static Supplier<Boolean> booleans(long seed) {
        Random random = new Random(new Random(seed).nextLong());
        return random::nextBoolean;
    }
}
