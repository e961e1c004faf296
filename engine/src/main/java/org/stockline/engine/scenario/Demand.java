package org.stockline.engine.scenario;

import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Require;

/** Customers who arrive as a Poisson stream, each wanting one unit or a basket of them. */
public final class Demand {
    private final double rate;
    private final double meanBasket;

    private Demand(double rate, double meanBasket) {
        this.rate = Require.positive("demand.rate", rate);
        if (!(Require.finite("demand.meanBasket", meanBasket) >= 1)) {
            throw Require.refusal(
                    "demand.meanBasket",
                    meanBasket,
                    "be at least 1: every customer wants a unit. Lower the rate instead.");
        }
        this.meanBasket = meanBasket;
    }

    /** Returns λ customers per time, who want one unit each. */
    public static Demand poisson(double rate) {
        return new Demand(rate, 1);
    }

    /**
     * Returns λ customers per time, who each want a geometric number of units with mean b ≥ 1. A customer takes what
     * there is, and the rest is lost. Demand per period has the mean λb and a variance 2b − 1 times that.
     */
    public static Demand baskets(double rate, double meanBasket) {
        return new Demand(rate, meanBasket);
    }

    /** Returns λ, in customers per time. */
    public double rate() {
        return rate;
    }

    /** Returns b, in units per customer. */
    public double meanBasket() {
        return meanBasket;
    }

    /** Returns λb, the units demanded per time. */
    public double unitRate() {
        return rate * meanBasket;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Demand that && rate == that.rate && meanBasket == that.meanBasket;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(rate) + Double.hashCode(meanBasket);
    }

    @Override
    public String toString() {
        return "Demand[rate=" + rate + ", meanBasket=" + meanBasket + "]";
    }
}
