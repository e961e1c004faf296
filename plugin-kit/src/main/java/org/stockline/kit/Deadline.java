package org.stockline.kit;

import java.time.Duration;
import java.util.concurrent.CancellationException;

/** The time that one rule may take over all of a plugin's examples, so that a slow plugin cannot stall a build. */
final class Deadline {
    static final Duration USUAL = Duration.ofSeconds(8);

    /** Ends a rule that has used up its time. As a cancellation it passes through the guards on a plugin. */
    static final class Passed extends CancellationException {
        private static final long serialVersionUID = 1L;

        private Passed(Duration allowed) {
            super("The plugin is too slow to finish this rule in " + allowed.toSeconds() + " s.");
        }
    }

    private final Duration allowed;
    private final long start = System.nanoTime();

    Deadline(Duration allowed) {
        this.allowed = allowed;
    }

    /** Returns whether this share of the time is used up. */
    boolean hasUsed(double share) {
        return (double) (System.nanoTime() - start) > share * (double) allowed.toNanos();
    }

    void check() {
        if (hasUsed(1)) {
            throw new Passed(allowed);
        }
    }
}
