package dev.fmc.bench.normalizer;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** A thread on which a baseline can recurse ten million deep. It is kept, so that its stack is touched only once. */
final class BigStack implements AutoCloseable {
    private static final long BYTES = 4L << 30;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread big = new Thread(null, task, "big stack", BYTES);
        big.setDaemon(true);
        return big;
    });

    <T> T get(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, thread).join();
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}
