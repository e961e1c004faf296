package org.stockline.engine.network.delay;

import org.stockline.engine.scenario.Demand;

/**
 * The orders that one site, or the warehouse's own customers, send to the warehouse. Exact for continuous review and a
 * known demand of which nothing is lost.
 *
 * @param soldShare the share of the demand that leads to orders while the warehouse waits for a delivery
 * @param lot the units of which every order is a multiple
 * @param joinsLots whether an order can have several lots, which then wait for each other
 */
public record OrderFlow(Demand demand, double soldShare, long lot, double reviewPeriod, boolean joinsLots) {
    /** A span takes two or three laws, each some 14 standard deviations wide and passed over several times. */
    private static final int TERMS_FOR_A_DEVIATION = 100;

    /** Returns the flow of customers who are served unit by unit. */
    public static OrderFlow ofCustomers(Demand demand, double soldShare) {
        return new OrderFlow(demand, soldShare, 1, 0, false);
    }

    /** Returns the same flow, of which another share is sold. */
    public OrderFlow selling(double share) {
        return new OrderFlow(demand, share, lot, reviewPeriod, joinsLots);
    }

    /** Returns the same flow in other lots. */
    public OrderFlow inLotsOf(long units) {
        return new OrderFlow(demand, soldShare, units, reviewPeriod, joinsLots);
    }

    /** Returns the mean units ordered per time. */
    public double unitRate() {
        return soldShare * demand.unitRate();
    }

    /** Returns about the variance of the units ordered in a span: that of the demand, and of the rounding to lots. */
    public double variance(double span) {
        return unitVariance(span) + (double) lot * lot / 6;
    }

    /** Returns about the number of terms in its laws of the units ordered in a span. */
    double terms(double span) {
        return TERMS_FOR_A_DEVIATION * demand.cases().size() * (1 + Math.sqrt(unitVariance(span + reviewPeriod)));
    }

    private double unitVariance(double span) {
        return unitRate() * span * (2 * demand.meanBasket() - 1);
    }
}
