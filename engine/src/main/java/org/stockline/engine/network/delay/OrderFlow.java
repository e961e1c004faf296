package org.stockline.engine.network.delay;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;

/**
 * The orders that one site, or the warehouse's own customers, send to the warehouse. Exact for continuous review and a
 * known demand of which nothing is lost.
 *
 * @param soldShare the share of the demand that leads to orders while the warehouse waits for a delivery
 * @param lot the units of which every order is a multiple
 * @param joinsLots whether an order can have several lots, which then wait for each other
 */
public record OrderFlow(Demand demand, double soldShare, long lot, double reviewPeriod, boolean joinsLots) {
    /** Where an order can have more lots than this, its two sides are rounded to lots together, which saves a convolution. */
    private static final int MANY_LOTS = 64;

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

    /** Returns the law of the lots ordered in any span of this length. */
    CountLaw inAnySpan(double span, double negligible) {
        // Reviews make the span cover more or less demand, with a variance of R²/6 unless it is short.
        double deviation = reviewPeriod / Math.sqrt(6);
        double spread = deviation == 0 ? 0 : span * deviation / Math.hypot(span, deviation);
        return overCases(DemandCase::weight, known -> {
            CountLaw longer = units(known, span + spread, negligible).inLots(lot, true);
            return spread == 0
                    ? longer
                    : longer.mixedWith(
                            units(known, Math.max(0, span - spread), negligible).inLots(lot, true), 0.5);
        });
    }

    /** Returns the law of the lots ordered in a span that begins just after one of its lots. */
    CountLaw afterLot(double span, double negligible) {
        return besideLot(span, 1, negligible);
    }

    /** Returns the law of the lots ordered in a span that ends with one of its orders. Demand looks the same backwards. */
    CountLaw upToOrder(double span, double negligible) {
        CountLaw rest = joinsLots ? afterLot(0, negligible) : CountLaw.ZERO;
        CountLaw others = rest.chances().length > MANY_LOTS
                ? besideLot(span, 2, negligible)
                : afterLot(span, negligible).plus(rest);
        return new CountLaw(others.least() + 1, others.chances());
    }

    /** Returns the law of the lots in a span on one side of a lot; with 2 sides, also those of its own order on the other. */
    private CountLaw besideLot(double span, int sides, double negligible) {
        // The lot's own review holds half a period on either side of it, and the other reviews in the span half a
        // period less than it.
        double covered = Math.hypot(span, reviewPeriod / 2) + (sides - 1) * reviewPeriod / 2;
        return overCases(each -> each.weight() * each.demand().unitRate(), known -> {
            CountLaw units = units(known, covered, negligible);
            for (int side = 0; side < sides; side++) {
                units = units.plusRestOfBasket(known.meanBasket(), negligible);
            }
            return units.inLots(lot, false);
        });
    }

    private CountLaw units(Demand known, double span, double negligible) {
        return CountLaw.units(soldShare * known.rate() * span, known.meanBasket(), negligible);
    }

    private CountLaw overCases(ToDoubleFunction<DemandCase> weight, Function<Demand, CountLaw> law) {
        if (!demand.isUncertain()) {
            return law.apply(demand);
        }
        CountLaw mixed = CountLaw.ZERO;
        double total = 0;
        for (DemandCase each : demand.cases()) {
            total += weight.applyAsDouble(each);
            mixed = mixed.mixedWith(law.apply(each.demand()), weight.applyAsDouble(each) / total);
        }
        return mixed;
    }
}
