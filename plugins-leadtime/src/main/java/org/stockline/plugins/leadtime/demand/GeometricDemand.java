package org.stockline.plugins.leadtime.demand;

import org.stockline.api.leadtime.LeadTimeDemand;

/** The demand during an exponential lead time: T(j) = q^(j+1) and B(r) = m·q^r, with q = m/(1 + m). */
public final class GeometricDemand implements LeadTimeDemand {
    private final double mean;
    private final double logRatio;

    /** Creates the count with mean m &gt; 0, in customers. */
    public GeometricDemand(double mean) {
        this.mean = mean;
        this.logRatio = -Math.log1p(1 / mean);
    }

    @Override
    public double tail(long level) {
        return loss(level) / (1 + mean);
    }

    @Override
    public double loss(long level) {
        return level == 0 ? mean : mean * Math.exp(level * logRatio);
    }

    @Override
    public void tabulate(long from, double[] tails, double[] losses) {
        double share = 1 / (1 + mean);
        double ratio = mean * share;
        double loss = loss(from);
        for (int i = 0; i < tails.length; i++) {
            losses[i] = loss;
            tails[i] = loss * share;
            loss *= ratio;
        }
    }
}
