package dev.fmc.ccc.lambda;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Sizes;
import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A term of the λ-calculus with tuples, patterns and {@code let}. Immutable.
 *
 * <p>{@code equals} is α-equivalence: the types in patterns count, their names do not. {@code toString} gives text that
 * parses back; beyond the default limits it gives the start of that text and names the limit. No operation recurses on
 * the depth of a term.
 */
public abstract sealed class LambdaTerm {
    private final long size;
    /** Does not depend on any name, so that it is the same for α-equivalent terms. */
    private final int hash;

    private LambdaTerm(int seed, List<LambdaTerm> parts) {
        long sum = 1;
        int mixed = seed;
        for (LambdaTerm part : parts) {
            sum = Sizes.add(sum, part.size);
            mixed = Sizes.mix(mixed, part.hash);
        }
        this.size = sum;
        this.hash = mixed;
    }

    /** A variable, whose name may be any non-empty text. */
    public static LambdaTerm variable(String name) {
        return new Variable(Names.require(name));
    }

    /**
     * A constant. An operator is a function on the tuple of its operands, with the top of the stack last:
     * {@code - (3, 10)} is 7. {@code if} has to be applied, as in {@code if (otherwise, then, condition)}.
     */
    public static LambdaTerm constant(Constant constant) {
        return new Const(requireNonNull(constant, "constant"));
    }

    /** An integer. */
    public static LambdaTerm literal(long value) {
        return constant(Literal.of(value));
    }

    /** {@code \p. M}. */
    public static LambdaTerm lambda(LambdaPattern pattern, LambdaTerm body) {
        return new Abstraction(pattern, body);
    }

    /** {@code \x: A. M}. */
    public static LambdaTerm lambda(String name, LambdaType type, LambdaTerm body) {
        return lambda(LambdaPattern.of(name, type), body);
    }

    /** {@code let p = N in M}, which means {@code (\p. M) N}. */
    public static LambdaTerm let(LambdaPattern pattern, LambdaTerm value, LambdaTerm body) {
        return new Let(pattern, value, body);
    }

    /** As {@link #tuple(Iterable)}. */
    public static LambdaTerm tuple(LambdaTerm... terms) {
        return tuple(Arrays.asList(terms));
    }

    /** {@code (M, N, ...)}. The tuple of one term is that term. */
    public static LambdaTerm tuple(Iterable<LambdaTerm> terms) {
        List<LambdaTerm> items = new ArrayList<>();
        terms.forEach(term -> items.add(requireNonNull(term, "term")));
        return items.size() == 1 ? items.get(0) : new Tuple(List.copyOf(items));
    }

    /** This term applied to an argument. */
    public final LambdaTerm apply(LambdaTerm argument) {
        return new Application(this, argument);
    }

    /** The number of subterms, as a tree; {@link Long#MAX_VALUE} if there are more. */
    public final long size() {
        return size;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other || (other instanceof LambdaTerm that && hash == that.hash && Alpha.equal(this, that));
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    @Override
    public final String toString() {
        return LambdaPrinter.describe(this);
    }

    private static int hashOfTypes(LambdaPattern pattern) {
        int hash = 0;
        for (LambdaPattern.Binder binder : pattern.binders) {
            hash = Sizes.mix(hash, Objects.hashCode(binder.type()));
        }
        return hash;
    }

    /** {@code x}. */
    public static final class Variable extends LambdaTerm {
        private final String name;

        private Variable(String name) {
            super(1, List.of());
            this.name = name;
        }

        /** The name, unquoted. */
        public String name() {
            return name;
        }
    }

    /** A literal, an operator or {@code if}. */
    public static final class Const extends LambdaTerm {
        private final Constant value;

        private Const(Constant value) {
            // An enum's own hash differs from run to run.
            super(Sizes.mix(2, value instanceof Conditional ? -1 : value.hashCode()), List.of());
            this.value = value;
        }

        /** The constant. */
        public Constant value() {
            return value;
        }
    }

    /** {@code M N}. */
    public static final class Application extends LambdaTerm {
        private final LambdaTerm function;
        private final LambdaTerm argument;

        private Application(LambdaTerm function, LambdaTerm argument) {
            super(3, List.of(function, argument));
            this.function = function;
            this.argument = argument;
        }

        /** {@code M}. */
        public LambdaTerm function() {
            return function;
        }

        /** {@code N}. */
        public LambdaTerm argument() {
            return argument;
        }
    }

    /** {@code \p. M}. */
    public static final class Abstraction extends LambdaTerm {
        private final LambdaPattern pattern;
        private final LambdaTerm body;

        private Abstraction(LambdaPattern pattern, LambdaTerm body) {
            super(Sizes.mix(4, hashOfTypes(pattern)), List.of(body));
            this.pattern = pattern;
            this.body = body;
        }

        /** {@code p}. */
        public LambdaPattern pattern() {
            return pattern;
        }

        /** {@code M}. */
        public LambdaTerm body() {
            return body;
        }
    }

    /** A tuple of none, two or more terms. */
    public static final class Tuple extends LambdaTerm {
        final List<LambdaTerm> parts;

        private Tuple(List<LambdaTerm> parts) {
            super(5, parts);
            this.parts = parts;
        }

        /** The terms, from left to right. */
        public Seq<LambdaTerm> items() {
            return Array.ofAll(parts);
        }
    }

    /** {@code let p = N in M}. */
    public static final class Let extends LambdaTerm {
        private final LambdaPattern pattern;
        private final LambdaTerm value;
        private final LambdaTerm body;

        private Let(LambdaPattern pattern, LambdaTerm value, LambdaTerm body) {
            super(Sizes.mix(6, hashOfTypes(pattern)), List.of(value, body));
            this.pattern = pattern;
            this.value = value;
            this.body = body;
        }

        /** {@code p}. */
        public LambdaPattern pattern() {
            return pattern;
        }

        /** {@code N}, in which the pattern binds nothing. */
        public LambdaTerm value() {
            return value;
        }

        /** {@code M}. */
        public LambdaTerm body() {
            return body;
        }
    }
}
