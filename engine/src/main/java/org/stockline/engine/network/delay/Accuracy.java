package org.stockline.engine.network.delay;

/**
 * How closely the delays are computed.
 *
 * @param tolerance the absolute error of a probability
 * @param halvings how often a span of time may be halved to reach it
 * @param terms the most pairs of a flow and a frequency in one Fourier sum. Leaving out high frequencies smooths a law
 */
public record Accuracy(double tolerance, int halvings, int terms) {
    /** For a result. */
    public static final Accuracy FULL = new Accuracy(1e-12, 40, Integer.MAX_VALUE);

    /** For comparing policies in a search. */
    public static final Accuracy ROUGH = new Accuracy(1e-4, 2, 600);

    /** Returns the probability that each of so many laws may drop from its tails. */
    double negligible(int laws) {
        return tolerance / (100.0 * laws);
    }

    /** Returns the standard deviations beyond which a normal tail is below a probability. */
    static double reach(double probability) {
        return Math.sqrt(-2 * Math.log(probability));
    }
}
