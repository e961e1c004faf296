package org.stockline.planning.allocation;

import java.io.Serializable;

/**
 * Sorts steps into bins by the logarithm of their penalty. StrictMath gives the same bin on every machine.
 *
 * @param unit the penalty at which bin 0 starts; it is in step with the unit of money
 */
record PenaltyScale(double unit, int binsPerOctave) implements Serializable {
    private static final double LOG_2 = StrictMath.log(2);

    long bin(double penalty) {
        return (long) Math.floor(StrictMath.log(Math.max(penalty / unit, Double.MIN_NORMAL)) / LOG_2 * binsPerOctave);
    }

    /** Returns the penalty in the middle of a bin. */
    double penalty(long bin) {
        return unit * StrictMath.pow(2, ((double) bin + 0.5) / binsPerOctave);
    }

    /** Returns the ratio of a bin's two ends. */
    double width() {
        return StrictMath.pow(2, 1.0 / binsPerOctave);
    }
}
