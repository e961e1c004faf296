package org.stockline.engine.network.delay;

/**
 * How closely the delays are computed.
 *
 * @param tolerance the absolute error of a probability
 * @param halvings how often a span of time may be halved to reach it
 * @param points the samples that a span of time gets at first; three times as many follow if those do not reach the tolerance
 * @param bandwidth the highest frequency in a Fourier sum, in radians per standard deviation. Leaving out the rest smooths
 *     over the steps that whole lots make
 * @param mostTerms the work that the delays of one policy may take
 */
public record Accuracy(double tolerance, int halvings, int points, double bandwidth, double mostTerms) {
    /** For an exact result. */
    public static final Accuracy FULL = new Accuracy(1e-12, 40, 14, Double.POSITIVE_INFINITY, Work.MOST_TERMS);

    /** For an approximate one, unless that is too much work. */
    public static final Accuracy FINE = new Accuracy(1e-7, 20, 12, Double.POSITIVE_INFINITY, 5e8);

    /** For comparing the policies of a few sites, whose lots show in the law. */
    public static final Accuracy ROUGH = new Accuracy(1e-4, 2, 18, 20, 1e10);

    /** For comparing those of many sites, or quickly. */
    public static final Accuracy SMOOTH = new Accuracy(1e-3, 1, 10, 4.5, 1e10);

    /** Returns the probability that each of so many laws may drop from its tails. */
    double negligible(int laws) {
        return tolerance / (100.0 * laws);
    }

    /** Returns the standard deviations beyond which a normal tail is below a probability. */
    static double reach(double probability) {
        return Math.sqrt(-2 * Math.log(probability));
    }
}
