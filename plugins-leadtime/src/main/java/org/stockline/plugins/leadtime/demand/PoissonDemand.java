package org.stockline.plugins.leadtime.demand;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.stockline.api.leadtime.LeadTimeDemand;

/** The demand during a fixed lead time. */
public final class PoissonDemand extends PanjerDemand {
    private static final LeadTimeDemand NONE = new LeadTimeDemand() {
        @Override
        public double tail(long level) {
            return 0;
        }

        @Override
        public double loss(long level) {
            return 0;
        }
    };

    private final double mean;

    private PoissonDemand(double mean) {
        super(mean, 0, mean);
        this.mean = mean;
    }

    /** Returns the Poisson count with this mean, in customers; 0 is allowed. */
    public static LeadTimeDemand of(double mean) {
        return mean == 0 ? NONE : new PoissonDemand(mean);
    }

    /** Returns Σ B(j) over j &gt; level, which is E[(N − level)⁺·(N − level − 1)]/2, for a Poisson N with this mean. */
    static double secondLoss(double mean, long level) {
        if (mean == 0) {
            return 0;
        }
        PoissonDemand count = new PoissonDemand(mean);
        double probability = count.probability(level);
        if (mean > 0.5 * level) {
            double excess = mean - level;
            return Math.max(
                    0, ((excess * excess + level) * count.tail(level, probability) + mean * excess * probability) / 2);
        }
        // Far above the mean that formula cancels, while each probability is under half the one before.
        double sum = 0;
        for (int over = 1; over <= 80; over++) {
            probability *= mean / (double) (level + over);
            sum += probability * over * (over - 1) / 2;
        }
        return sum;
    }

    @Override
    double logProbabilityOfNone() {
        return -mean;
    }

    @Override
    double probability(long level) {
        return RegularizedGamma.P.derivative(level + 1.0, mean);
    }

    @Override
    double tail(long level, double probability) {
        return RegularizedGamma.P.value(level + 1.0, mean);
    }
}
