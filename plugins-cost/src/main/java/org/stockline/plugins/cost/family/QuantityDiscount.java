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

/** All-units discounts: mean price paid · (units bought per time + holdingRate · mean stock). */
public record QuantityDiscount(PriceBreaks breaks, double holdingRate) implements CostFunction {
    private static final String ID = "quantity-discount";

    public QuantityDiscount {
        Require.nonNegative("holdingRate", holdingRate);
    }

    @Override
    public Map<String, Double> parts(SteadyState state) {
        double meanPrice = meanPrice(state.orderSize());
        Measures measures = state.measures();
        return Map.of(ID, meanPrice * (measures.salesRate() + holdingRate * measures.meanStock()));
    }

    /** Each break changes the price of the units that come in orders of its size or more. */
    private double meanPrice(CountDistribution orders) {
        int first = breaks.bracketOf(orders.min());
        double price = breaks.price(first);
        for (int next = first + 1, last = breaks.bracketOf(orders.max()); next <= last; next++) {
            long size = breaks.start(next);
            double units = size * orders.tail(size - 1) + orders.expectedExcess(size);
            price += (breaks.price(next) - breaks.price(next - 1)) * units / orders.expectedExcess(0);
        }
        // Rounding may take a price that has fallen to 0 just below it.
        return Math.max(0, price);
    }

    @Override
    public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
        int first = breaks.bracketOf(smallestOrder);
        int last = breaks.bracketOf(largestOrder);
        double price = breaks.lowestPrice(first, last);
        LinearCost cheapest =
                LinearCost.zero().with(CostDriver.SALES, price).with(CostDriver.STOCK, price * holdingRate);
        return Optional.of(first == last ? cheapest : cheapest.asLowerBound());
    }

    public static final class Provider extends BuiltInCostProvider {
        public Provider() {
            super(
                    ID,
                    "Purchases at a price that an order's size sets for all its units",
                    PriceBreaks.describe("the least order size for this price"),
                    PriceBreaks.HOLDING_RATE);
        }

        @Override
        public CostFunction create(Parameters values) {
            return defined(
                    values,
                    new QuantityDiscount(new PriceBreaks(values.groups("breaks")), values.number("holdingRate")));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(PriceBreaks.values(Map.of(1L, 1.72, 30L, 1.46, 120L, 1.38), 0.02));
        }
    }
}
