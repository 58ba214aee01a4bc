package dev.fmc.bench.compiler;

import java.util.PrimitiveIterator;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;

/** The computations on longs, with no check for overflow and no limit. */
final class PlainJava {
    /** A host's input. */
    static final class Source implements PrimitiveIterator.OfLong {
        private final long[] numbers;
        private int next;

        Source(long[] numbers) {
            this.numbers = numbers;
        }

        @Override
        public boolean hasNext() {
            return next < numbers.length;
        }

        @Override
        public long nextLong() {
            return numbers[next++];
        }
    }

    /** A host's output. */
    static final class Sum implements LongConsumer {
        long total;

        @Override
        public void accept(long number) {
            total += number;
        }
    }

    private PlainJava() {}

    static long fibonacci(long n) {
        return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }

    static long ackermann(long m, long n) {
        return m == 0 ? n + 1 : n == 0 ? ackermann(m - 1, 1) : ackermann(m - 1, ackermann(m, n - 1));
    }

    static long collatz(long n) {
        long total = 0;
        for (long i = 1; i < n; i++) {
            for (long x = i; x != 1; total++) {
                x = (x & 1) == 0 ? x >> 1 : 3 * x + 1;
            }
        }
        return total;
    }

    static long gcds(long n) {
        long total = 0;
        for (long i = 1; i < n; i++) {
            for (long j = 1; j < n; j++) {
                total += gcd(i, j);
            }
        }
        return total;
    }

    private static long gcd(long first, long second) {
        long a = first;
        long b = second;
        while (b != 0) {
            long remainder = a % b;
            a = b;
            b = remainder;
        }
        return a;
    }

    static long count(long n, long stride) {
        long c = 0;
        while (c < n) {
            c += stride;
        }
        return c;
    }

    static long filter(PrimitiveIterator.OfLong in, Sum out) {
        while (in.hasNext()) {
            long x = in.nextLong();
            if (x < 0) {
                return out.total;
            } else if ((x & 1) == 0) {
                out.accept(x);
            }
        }
        return -1;
    }

    static long closures(long rounds, long k) {
        LongUnaryOperator f = x -> x + k;
        LongUnaryOperator g = x -> (x >> 1) + k;
        LongUnaryOperator h = x -> (k * x + 7) % 1_000_003;
        long x = 1;
        for (long n = rounds; n > 0; n--) {
            boolean even = (x & 1) == 0;
            LongUnaryOperator called = f;
            x = called.applyAsLong(x);
            f = even ? g : h;
            g = even ? h : g;
            h = called;
        }
        return x;
    }
}
