package org.stockline.plugins.leadtime.demand;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The demand during a gamma lead time of shape a and rate ν, with customers arriving at rate λ. */
public final class NegativeBinomialDemand extends PanjerDemand {
    private final double shape;

    /** λ/(λ + ν): a customer comes before the phase ends. */
    private final double arrival;

    /** ν/(λ + ν), kept apart because whichever of the two is near 1 has lost digits. */
    private final double progress;

    /** Creates the count; {@code perPhase} is λ/ν, and both arguments are positive. */
    public NegativeBinomialDemand(double shape, double perPhase) {
        super(shape * perPhase, perPhase / (1 + perPhase), shape * perPhase / (1 + perPhase));
        this.shape = shape;
        this.arrival = perPhase / (1 + perPhase);
        this.progress = 1 / (1 + perPhase);
    }

    @Override
    double logProbabilityOfNone() {
        return shape * (arrival < progress ? Math.log1p(-arrival) : Math.log(progress));
    }

    @Override
    double probability(long level) {
        double density = arrival < progress
                ? RegularizedBeta.derivative(arrival, level + 1.0, shape)
                : RegularizedBeta.derivative(progress, shape, level + 1.0);
        return density * progress / (shape + level);
    }

    @Override
    public double tail(long level) {
        return arrival < progress
                ? RegularizedBeta.value(arrival, level + 1.0, shape)
                : RegularizedBeta.complement(progress, shape, level + 1.0);
    }
}
