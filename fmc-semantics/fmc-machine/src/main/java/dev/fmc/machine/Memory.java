package dev.fmc.machine;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Carrier;
import dev.fmc.core.FmcException;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.memory.Cell;
import dev.fmc.machine.memory.StackMap;
import dev.fmc.machine.memory.ValueReader;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedSet;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stack of terms at every location. Immutable. Memories are equal when their stacks are, up to α-equivalence.
 *
 * <p>Reading a memory cannot fail, with one exception. A run that ends at a limit or in a host failure leaves its
 * substitutions undone, and a term in its memory may be exponentially larger than the run. What is read from such a
 * memory is built within the default limits, and beyond them {@link FmcException} is thrown; {@link #toTerm(Limits)}
 * returns the failure instead. A memory that is too large to read equals only itself.
 */
public final class Memory {
    private static final Memory EMPTY = new Memory(StackMap.EMPTY);

    final StackMap values;

    Memory(StackMap values) {
        this.values = values;
    }

    /** The memory in which every stack is empty. */
    public static Memory empty() {
        return EMPTY;
    }

    /**
     * The memory that a term of pushes builds, such as {@code [5]c.[3]rnd}.
     *
     * @throws IllegalArgumentException if the term has an action that is not a push
     */
    public static Memory of(Term pushes) {
        return tryOf(pushes)
                .getOrElseThrow(() -> new IllegalArgumentException(
                        "a memory is written as pushes only, unlike " + Stuck.brief(pushes)));
    }

    /** As {@link #of}, but none if the term has an action that is not a push. */
    public static Option<Memory> tryOf(Term pushes) {
        StackMap memory = StackMap.EMPTY;
        Node node = Node.of(pushes);
        for (; node instanceof Node.Push push; node = push.rest()) {
            memory = memory.push(push.location(), Value.of(push.argument()));
        }
        return Option.when(node instanceof Node.Nil, new Memory(memory));
    }

    /** This memory with a term on top of a stack. */
    public Memory push(Location location, Term term) {
        return new Memory(values.push(location, Value.of(Node.of(term))));
    }

    /** This memory with an integer on top of a stack. */
    public Memory push(Location location, long integer) {
        return push(location, Literal.of(integer).toTerm());
    }

    /** This memory with the literal for a Java value on top of a stack. */
    public <T> Memory push(Location location, Carrier<T> carrier, T value) {
        return push(location, carrier.literal(value).toTerm());
    }

    /** This memory with terms pushed in turn, so that the last is on top. */
    public Memory pushAll(Location location, Iterable<? extends Term> terms) {
        Cell top = cell(location);
        for (Term term : terms) {
            top = new Cell(Value.of(Node.of(term)), top);
        }
        return new Memory(values.with(location, top));
    }

    /** Whether every stack is empty. */
    public boolean isEmpty() {
        return values.stacks.isEmpty();
    }

    /** The locations whose stacks are not empty. */
    public SortedSet<Location> locations() {
        return values.stacks.keySet();
    }

    /** The stack at a location, from the bottom to the top. */
    public Seq<Term> stack(Location location) {
        return Budget.orThrow(read(readback -> terms(location, readback)));
    }

    /** The stack at a location as Java values, from the bottom to the top; none unless all are literals of this type. */
    public <T> Option<Seq<T>> stack(Location location, Carrier<T> carrier) {
        requireNonNull(carrier, "carrier");
        return Budget.orThrow(read(readback -> {
            List<T> found = new ArrayList<>();
            for (Value value : Cell.values(cell(location))) {
                Option<T> read = Option.of(readback.literal(value)).flatMap(carrier::valueOf);
                if (read.isEmpty()) {
                    return Option.none();
                }
                found.add(read.get());
            }
            return Option.some(Vector.ofAll(found));
        }));
    }

    /** The term on top of a stack; none if that is empty. */
    public Option<Term> top(Location location) {
        return Option.of(cell(location))
                .map(top ->
                        Budget.orThrow(read(readback -> readback.node(top.value).toTerm())));
    }

    /** The Java value on top of a stack; none unless there is a literal of this type. */
    public <T> Option<T> top(Location location, Carrier<T> carrier) {
        requireNonNull(carrier, "carrier");
        return Option.of(cell(location))
                .flatMap(top -> Budget.orThrow(read(readback -> Option.of(readback.literal(top.value)))))
                .flatMap(carrier::valueOf);
    }

    /** The pushes that build this memory: those on the main location first, then the others by name. */
    public Term toTerm() {
        return Budget.orThrow(read(this::pushes));
    }

    /** As {@link #toTerm()}, with limits on the substitutions that a run left undone. */
    public Either<LimitExceeded, Term> toTerm(Limits limits) {
        return Budget.run(limits, budget -> pushes(new ValueReader(budget)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Memory that && read(this::pushes).exists(that.read(that::pushes)::contains));
    }

    @Override
    public int hashCode() {
        return read(this::pushes).fold(tooLarge -> 0, Term::hashCode);
    }

    /** The text of {@link #toTerm()}, or the limit that stands in its way. */
    @Override
    public String toString() {
        return read(this::pushes).fold(limit -> "(a memory too large to read: " + limit + ")", Term::toString);
    }

    private @Nullable Cell cell(Location location) {
        return values.cell(location);
    }

    Seq<Term> terms(Location location, ValueReader readback) {
        return Vector.ofAll(Cell.values(cell(location)))
                .map(value -> readback.node(value).toTerm());
    }

    private Term pushes(ValueReader readback) {
        Deque<Tuple2<Location, Cell>> lastFirst = new ArrayDeque<>();
        for (Tuple2<Location, Cell> stack : values.stacks) {
            if (stack._1().isMain()) {
                lastFirst.addLast(stack);
            } else {
                lastFirst.addFirst(stack);
            }
        }
        Node node = Node.nil();
        for (Tuple2<Location, Cell> stack : lastFirst) {
            for (Cell cell = stack._2(); cell != null; cell = cell.below) {
                node = new Node.Push(readback.node(cell.value), stack._1(), node);
            }
        }
        return node.toTerm();
    }

    /** Reads within the default limits, also on the thread of a run that was interrupted. */
    private <T> Either<LimitExceeded, T> read(Function<ValueReader, T> reader) {
        try {
            return Either.right(reader.apply(new ValueReader(Budget.uninterruptible(Limits.defaults()))));
        } catch (Budget.Exhausted exhausted) {
            return Either.left(exhausted.reason());
        }
    }
}
