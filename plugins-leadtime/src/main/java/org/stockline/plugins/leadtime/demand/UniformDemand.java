package org.stockline.plugins.leadtime.demand;

import org.stockline.api.leadtime.LeadTimeDemand;

/**
 * The demand during a lead time uniform on [a, b]: a Poisson count averaged over means from λa to λb. Integrating a
 * Poisson tail over its mean gives its loss function, so each value is a difference, which cancels as b nears a.
 */
public final class UniformDemand implements LeadTimeDemand {
    private final double least;
    private final double most;
    private final LeadTimeDemand atLeast;
    private final LeadTimeDemand atMost;

    /** Creates the count for Poisson means from {@code least} = λa to {@code most} = λb. */
    public UniformDemand(double least, double most) {
        this.least = least;
        this.most = most;
        this.atLeast = PoissonDemand.of(least);
        this.atMost = PoissonDemand.of(most);
    }

    @Override
    public double tail(long level) {
        return (atMost.loss(level + 1) - atLeast.loss(level + 1)) / (most - least);
    }

    @Override
    public double loss(long level) {
        return (PoissonDemand.secondLoss(most, level) - PoissonDemand.secondLoss(least, level)) / (most - least);
    }

    @Override
    public void tabulate(long from, double[] tails, double[] losses) {
        double[] lower = new double[tails.length];
        atLeast.tabulate(from + 1, tails, lower);
        atMost.tabulate(from + 1, tails, losses);
        double loss = loss(from + tails.length);
        for (int i = tails.length - 1; i >= 0; i--) {
            tails[i] = (losses[i] - lower[i]) / (most - least);
            loss += tails[i];
            losses[i] = loss;
        }
    }
}
