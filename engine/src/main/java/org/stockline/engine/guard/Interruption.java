package org.stockline.engine.guard;

import java.util.concurrent.CancellationException;

/** Lets a long computation notice that its thread was interrupted. */
public final class Interruption {
    private Interruption() {}

    /** Throws {@link CancellationException} if the thread is interrupted, and leaves its flag set. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The computation was interrupted");
        }
    }
}
