package dev.fmc.core.collections;

import dev.fmc.core.metering.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A recursive computation that runs on the heap. Write the recursion as usual, wrap each recursive call in
 * {@link #defer} or put it under {@link #flatMap}, and {@link #run} the whole once.
 *
 * @param <T> the result
 */
public abstract sealed class Rec<T> {
    private Rec() {}

    public static <T> Rec<T> done(T value) {
        return new Done<>(value);
    }

    public static <T> Rec<T> defer(Supplier<Rec<T>> call) {
        return new Deferred<>(call);
    }

    /** Applies a step to each item, first to last, and collects the results. */
    public static <A, B> Rec<List<B>> traverse(Iterable<? extends A> items, Function<A, Rec<B>> step) {
        return defer(() -> collect(items.iterator(), step, new ArrayList<>()));
    }

    private static <A, B> Rec<List<B>> collect(Iterator<? extends A> items, Function<A, Rec<B>> step, List<B> results) {
        if (!items.hasNext()) {
            return done(results);
        }
        return step.apply(items.next()).flatMap(result -> {
            results.add(result);
            return collect(items, step, results);
        });
    }

    public final <U> Rec<U> flatMap(Function<? super T, Rec<U>> next) {
        return new Bind<>(this, next);
    }

    public final <U> Rec<U> map(Function<? super T, ? extends U> next) {
        return flatMap(value -> done(next.apply(value)));
    }

    /** The result, if there is nothing left to run. */
    public final @Nullable T finished() {
        return this instanceof Done<T> done ? done.value : null;
    }

    /** The result. Charges one unit of work for each bounce. */
    @SuppressWarnings("unchecked") // Each continuation is applied to the result of the computation it was bound to.
    public final T run(Budget budget) {
        Deque<Function<Object, Rec<?>>> continuations = new ArrayDeque<>();
        Rec<?> current = this;
        while (true) {
            budget.spend(1);
            if (current instanceof Bind<?, ?> bind) {
                continuations.push((Function<Object, Rec<?>>) (Function<?, ?>) bind.next);
                current = bind.first;
            } else if (current instanceof Deferred<?> deferred) {
                current = deferred.call.get();
            } else if (continuations.isEmpty()) {
                return ((Done<T>) current).value;
            } else {
                current = continuations.pop().apply(((Done<?>) current).value);
            }
        }
    }

    private static final class Done<T> extends Rec<T> {
        final T value;

        Done(T value) {
            this.value = value;
        }
    }

    private static final class Deferred<T> extends Rec<T> {
        final Supplier<Rec<T>> call;

        Deferred(Supplier<Rec<T>> call) {
            this.call = call;
        }
    }

    private static final class Bind<A, T> extends Rec<T> {
        final Rec<A> first;
        final Function<? super A, Rec<T>> next;

        Bind(Rec<A> first, Function<? super A, Rec<T>> next) {
            this.first = first;
            this.next = next;
        }
    }
}
