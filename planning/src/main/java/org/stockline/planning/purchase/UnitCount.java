package org.stockline.planning.purchase;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** A random number of units X with a given mean and variance: negative binomial, or else Poisson plus a constant. */
record UnitCount(double mean, double variance) {
    /** A variance within this ratio of the mean is Poisson's. */
    private static final double POISSON = 1 + 1e-6;

    /** Beyond so many standard deviations and baskets above the mean, nothing is left. */
    private static final double FAR = 10;

    private static final double PRECISION = 1e-10;

    /** Returns P(X &gt; level). */
    double tail(double level) {
        return factorialMoment(0, level - shift());
    }

    /** Returns E[(X − level)⁺]. */
    double excess(double level) {
        double rest = level - shift();
        return Math.max(0, factorialMoment(1, rest) - rest * factorialMoment(0, rest));
    }

    /** Returns E[((X − level)⁺)²]. */
    double squaredExcess(double level) {
        double rest = level - shift();
        return factorialMoment(2, rest)
                + (1 - 2 * rest) * factorialMoment(1, rest)
                + rest * rest * factorialMoment(0, rest);
    }

    private double shift() {
        return Math.max(0, mean - variance);
    }

    /**
     * Returns E[N(N − 1)…; N &gt; level], with {@code order} factors, for N = X − shift. Weighing by them leaves a law of the
     * same family, moved up by {@code order}, in which a negative binomial's size is larger by {@code order}.
     */
    private double factorialMoment(int order, double level) {
        double count = mean - shift();
        double whole = order == 0 ? 1 : order == 1 ? count : variance + count * count - count;
        double least = Math.floor(level) + 1 - order;
        if (least <= 0) {
            return whole;
        }
        if (!(count > 0) || level > count + FAR * (Math.sqrt(variance) + variance / count)) {
            return 0;
        }
        if (variance <= count * POISSON) {
            return whole * Gamma.regularizedGammaP(least, count, PRECISION, Integer.MAX_VALUE);
        }
        double size = count * count / (variance - count);
        return whole * Beta.regularizedBeta(1 - count / variance, least, size + order, PRECISION);
    }
}
