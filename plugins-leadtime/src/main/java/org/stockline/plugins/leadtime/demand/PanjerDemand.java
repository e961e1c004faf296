package org.stockline.plugins.leadtime.demand;

import org.stockline.api.leadtime.LeadTimeDemand;

/**
 * A count whose probabilities obey Panjer's recurrence p(k + 1) = p(k)·(slope·k + start)/(k + 1), with 0 ≤ slope
 * &lt; 1. That covers the Poisson and the negative binomial, and gives a run of levels for one division each.
 */
abstract class PanjerDemand implements LeadTimeDemand {
    /** Below this, one minus the sum of the other probabilities has too few digits left. */
    private static final double LEAST_TAIL_BY_DIFFERENCE = 1e-3;

    /** Terms that shrink at least this fast are summed sooner than a special function is evaluated. */
    private static final double FAST_DECAY = 0.7;

    private static final double LEAST_SAFE_LOG = -600;

    private final double mean;
    private final double slope;
    private final double start;

    PanjerDemand(double mean, double slope, double start) {
        this.mean = mean;
        this.slope = slope;
        this.start = start;
    }

    /** Returns ln P(N = 0). */
    abstract double logProbabilityOfNone();

    /** Returns P(N = level), without a recurrence. */
    abstract double probability(long level);

    /** Returns P(N &gt; level) from a special function, given P(N = level). */
    abstract double tail(long level, double probability);

    @Override
    public final double tail(long level) {
        return summedTail(level, probability(level));
    }

    @Override
    public final double loss(long level) {
        double probability = probability(level);
        return loss(level, probability, summedTail(level, probability));
    }

    /** B(r) = (m − r)·T(r) + p(r)·(slope·r + start)/(1 − slope), and 1/(1 − slope) = m/start. */
    private double loss(long level, double probability, double tail) {
        // The two terms cancel only by rounding, once both are subnormal.
        return Math.max(0, (mean - level) * tail + probability * mean * (1 + slope * level / start));
    }

    private double summedTail(long level, double probability) {
        if (Math.max(slope, ratio((double) level)) > FAST_DECAY) {
            return tail(level, probability);
        }
        double sum = 0;
        double k = (double) level;
        for (double term = probability * ratio(k); term > 1e-17 * sum && term > Double.MIN_NORMAL; term *= ratio(++k)) {
            sum += term;
        }
        return sum;
    }

    private double ratio(double k) {
        return (slope * k + start) / (k + 1);
    }

    @Override
    public final void tabulate(long from, double[] tails, double[] losses) {
        int last = tails.length - 1;
        // The probabilities borrow the array of tails, which replace them from the top down.
        double total = fillProbabilities(from, tails);
        boolean byDifference = from == 0 && 1 - total > LEAST_TAIL_BY_DIFFERENCE;
        double tail = byDifference ? 1 - total : summedTail(from + last, tails[last]);
        double loss = loss(from + last, tails[last], tail);
        for (int i = last; i >= 0; i--) {
            double probability = tails[i];
            tails[i] = tail;
            losses[i] = loss;
            tail += probability;
            loss += tail;
        }
    }

    /** Fills in P(N = from + i) and returns their sum. It works outwards from the largest, which cannot underflow. */
    private double fillProbabilities(long from, double[] probabilities) {
        double logOfNone = from == 0 ? logProbabilityOfNone() : Double.NEGATIVE_INFINITY;
        boolean fromZero = logOfNone > LEAST_SAFE_LOG;
        double mode = mean * (1 - 1 / start);
        int anchor = fromZero ? 0 : (int) Math.max(0, Math.min(probabilities.length - 1, mode - from));
        probabilities[anchor] = fromZero ? Math.exp(logOfNone) : probability(from + anchor);

        double term = probabilities[anchor];
        double total = term;
        double k = (double) (from + anchor);
        for (int i = anchor + 1; i < probabilities.length; i++) {
            term *= ratio(k++);
            probabilities[i] = term;
            total += term;
        }
        for (int i = anchor - 1; i >= 0; i--) {
            probabilities[i] = probabilities[i + 1] / ratio((double) (from + i));
            total += probabilities[i];
        }
        return total;
    }
}
