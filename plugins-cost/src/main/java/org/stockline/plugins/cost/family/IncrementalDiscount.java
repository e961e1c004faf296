package org.stockline.plugins.cost.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measures;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.Require;
import org.stockline.api.plugin.Parameters;

/**
 * Incremental discounts: mean price paid · (units bought per time + holdingRate · mean stock), where the n-th unit of
 * an order costs the price of the bracket that holds n. So an order of q units in bracket k costs a(k) + price(k)·q.
 */
public final class IncrementalDiscount implements CostFunction {
    private static final String ID = "incremental-discount";

    private final PriceBreaks breaks;
    private final double holdingRate;

    /** a(k): what the units below bracket k cost beyond that bracket's price. Negative where prices rise. */
    private final double[] surcharges;

    private IncrementalDiscount(PriceBreaks breaks, double holdingRate) {
        this.breaks = breaks;
        this.holdingRate = Require.nonNegative("holdingRate", holdingRate);
        this.surcharges = new double[breaks.size()];
        for (int k = 1; k < surcharges.length; k++) {
            surcharges[k] =
                    surcharges[k - 1] + (breaks.price(k - 1) - breaks.price(k)) * (double) (breaks.start(k) - 1);
        }
    }

    @Override
    public Map<String, Double> parts(SteadyState state) {
        Measures measures = state.measures();
        return Map.of(ID, meanPrice(state.orderSize()) * (measures.salesRate() + holdingRate * measures.meanStock()));
    }

    /** Each break changes the price of an order's units from that one on. */
    private double meanPrice(CountDistribution orders) {
        int first = breaks.bracketOf(orders.min());
        double units = orders.expectedExcess(0);
        double paid = surcharges[first] + breaks.price(first) * units;
        for (int next = first + 1, last = breaks.bracketOf(orders.max()); next <= last; next++) {
            paid += (breaks.price(next) - breaks.price(next - 1)) * orders.expectedExcess(breaks.start(next) - 1);
        }
        return Math.max(0, paid / units);
    }

    private double meanPrice(long size) {
        int bracket = breaks.bracketOf(size);
        return Math.max(0, breaks.price(bracket) + surcharges[bracket] / (double) size);
    }

    @Override
    public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
        int first = breaks.bracketOf(smallestOrder);
        int last = breaks.bracketOf(largestOrder);
        // Within a bracket the mean price is monotone in the size, so it is least at an end of one.
        double least = Math.min(meanPrice(smallestOrder), meanPrice(largestOrder));
        for (int next = first + 1; next <= last; next++) {
            least = Math.min(least, meanPrice(breaks.start(next) - 1));
        }
        LinearCost holding = LinearCost.zero().with(CostDriver.STOCK, holdingRate * least);
        if (smallestOrder == largestOrder) {
            return Optional.of(holding.with(CostDriver.SALES, least));
        }
        if (first < last || surcharges[first] < 0) {
            return Optional.of(holding.with(CostDriver.SALES, least).asLowerBound());
        }
        LinearCost form =
                holding.with(CostDriver.SALES, breaks.price(first)).with(CostDriver.ORDERS, surcharges[first]);
        return Optional.of(holdingRate * surcharges[first] == 0 ? form : form.asLowerBound());
    }

    public static final class Provider extends BuiltInCostProvider {
        public Provider() {
            super(
                    ID,
                    "Purchases at prices that each hold only for an order's units from a break on",
                    PriceBreaks.describe("the first unit of an order that has this price"),
                    PriceBreaks.HOLDING_RATE);
        }

        @Override
        public CostFunction create(Parameters values) {
            return defined(
                    values,
                    new IncrementalDiscount(new PriceBreaks(values.groups("breaks")), values.number("holdingRate")));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(
                    PriceBreaks.values(Map.of(1L, 1.72, 30L, 1.46, 120L, 1.38), 0.02),
                    PriceBreaks.values(Map.of(1L, 2.0, 8L, 3.5, 40L, 0.5), 0));
        }
    }
}
