package org.stockline.plugins.leadtime.demand;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The demand during a gamma lead time of shape a and rate ν, with customers arriving at rate λ. */
public final class NegativeBinomialDemand extends PanjerDemand {
    private final double shape;

    /** λ/(λ + ν): a customer comes before the phase ends. */
    private final double arrival;

    /** ν/(λ + ν), kept apart because whichever of the two is near 1 has lost digits. */
    private final double progress;

    /**
     * A double next to {@link #progress} whose complement is a double too. The beta function raises that complement to
     * the power of the level, which would magnify its rounding a millionfold; a first-order step back costs nothing.
     */
    private final double evenProgress;

    /** Creates the count; {@code perPhase} is λ/ν, and both arguments are positive. */
    public NegativeBinomialDemand(double shape, double perPhase) {
        super(shape * perPhase, perPhase / (1 + perPhase), shape * perPhase / (1 + perPhase));
        this.shape = shape;
        this.arrival = perPhase / (1 + perPhase);
        this.progress = 1 / (1 + perPhase);
        this.evenProgress = progress > 1e-11 ? 1 - (1 - progress) : progress;
    }

    @Override
    double logProbabilityOfNone() {
        return shape * (arrival < progress ? Math.log1p(-arrival) : Math.log(progress));
    }

    @Override
    double probability(long level) {
        if (arrival < progress) {
            return RegularizedBeta.derivative(arrival, level + 1.0, shape) * progress / (shape + level);
        }
        double even = RegularizedBeta.derivative(evenProgress, shape, level + 1.0) * evenProgress / (shape + level);
        return even * (1 + (shape / progress - level / arrival) * (progress - evenProgress));
    }

    @Override
    double tail(long level, double probability) {
        if (arrival < progress) {
            return RegularizedBeta.value(arrival, level + 1.0, shape);
        }
        return RegularizedBeta.complement(evenProgress, shape, level + 1.0)
                - probability * (shape + level) / progress * (progress - evenProgress);
    }
}
