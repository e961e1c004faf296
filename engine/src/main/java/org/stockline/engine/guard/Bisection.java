package org.stockline.engine.guard;

import java.util.function.LongPredicate;

/** Binary search over whole numbers. */
public final class Bisection {
    private Bisection() {}

    /** Returns the least number above {@code fails} that passes a monotone test. Neither end is tested. */
    public static long first(long fails, long passes, LongPredicate test) {
        while (passes - fails > 1) {
            long middle = fails + (passes - fails) / 2;
            if (test.test(middle)) {
                passes = middle;
            } else {
                fails = middle;
            }
        }
        return passes;
    }
}
