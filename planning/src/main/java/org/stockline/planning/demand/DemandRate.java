package org.stockline.planning.demand;

import org.stockline.engine.scenario.Demand;

/**
 * The units demanded in one day.
 *
 * @param variance NaN if it is not known
 */
public record DemandRate(double mean, double variance) {
    /** So that rounding in a change of units does not turn single units into baskets. */
    private static final double ROUNDING = 1e-9;

    /** Returns b from variance/mean = 2b − 1. The model has no demand steadier than single units, b = 1. */
    public double meanBasket() {
        return variance > mean * (1 + ROUNDING) ? (variance / mean + 1) / 2 : 1;
    }

    /** Returns the customers and baskets with this mean, which must be positive. */
    public Demand toDemand() {
        double basket = meanBasket();
        return Demand.baskets(mean / basket, basket);
    }
}
