package dev.fmc.core.testing;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs test code on a thread with a 512 KB stack. */
public final class SmallStack {
    private SmallStack() {}

    public static void run(Runnable code) {
        FutureTask<Boolean> task = new FutureTask<>(code, true);
        new Thread(null, task, "small stack", 512 * 1024).start();
        try {
            task.get();
        } catch (ExecutionException e) {
            throw new AssertionError(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }
}
