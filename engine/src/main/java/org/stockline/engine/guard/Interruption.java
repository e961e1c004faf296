package org.stockline.engine.guard;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Lets a long computation notice that its thread was interrupted. */
public final class Interruption {
    private Interruption() {}

    /** Throws {@link CancellationException} if the thread is interrupted, and leaves its flag set. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw cancelled();
        }
    }

    /** Waits for a task's value, and throws what it threw. An interrupted wait ends as in {@link #check}. */
    public static <T> T await(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cancelled();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    private static CancellationException cancelled() {
        return new CancellationException("The computation was interrupted");
    }
}
