package org.stockline.plugins.cost.family;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** All-units discounts: mean price paid · (units bought per time + holdingRate · mean stock). */
public final class QuantityDiscount implements CostFunction {
    private static final String ID = "quantity-discount";

    /** Ascending, from 1 or 0. */
    private final long[] sizes;

    private final double[] prices;
    private final double holdingRate;

    private QuantityDiscount(SortedMap<Long, Double> priceFrom, double holdingRate) {
        this.sizes = priceFrom.keySet().stream().mapToLong(Long::longValue).toArray();
        this.prices =
                priceFrom.values().stream().mapToDouble(Double::doubleValue).toArray();
        this.holdingRate = Require.nonNegative("holdingRate", holdingRate);
    }

    /** Returns the cost with a unit price for orders of at least each size. */
    public static CostFunction of(Map<Long, Double> priceFrom, double holdingRate) {
        SortedMap<Long, Double> sorted = new TreeMap<>(priceFrom);
        sorted.forEach((from, price) -> requireBreak("breaks", from, price));
        if (sorted.isEmpty() || sorted.firstKey() > 1) {
            throw new InvalidInputException("breaks", "has no price for the smallest orders. Add a break from 1.");
        }
        return new QuantityDiscount(sorted, holdingRate);
    }

    private static void requireBreak(String path, long from, double price) {
        Require.between(path + ".from", from, 0, Policy.MAX_LEVEL);
        Require.nonNegative(path + ".price", price);
    }

    @Override
    public Map<String, Double> parts(SteadyState state) {
        double meanPrice = meanPrice(state.orderSize());
        Measures measures = state.measures();
        return Map.of(ID, meanPrice * (measures.salesRate() + holdingRate * measures.meanStock()));
    }

    /** Each break changes the price of the units that come in orders of its size or more. */
    private double meanPrice(CountDistribution orders) {
        int first = bracket(orders.min());
        double price = prices[first];
        for (int next = first + 1, last = bracket(orders.max()); next <= last; next++) {
            double units = sizes[next] * orders.tail(sizes[next] - 1) + orders.expectedExcess(sizes[next]);
            price += (prices[next] - prices[next - 1]) * units / orders.expectedExcess(0);
        }
        // Rounding may take a price that has fallen to 0 just below it.
        return Math.max(0, price);
    }

    @Override
    public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
        int first = bracket(smallestOrder);
        int last = bracket(largestOrder);
        double price = Arrays.stream(prices, first, last + 1).min().orElseThrow();
        LinearCost cheapest =
                LinearCost.zero().with(CostDriver.SALES, price).with(CostDriver.STOCK, price * holdingRate);
        return Optional.of(first == last ? cheapest : cheapest.asLowerBound());
    }

    private int bracket(long size) {
        int found = Arrays.binarySearch(sizes, size);
        return found >= 0 ? found : -found - 2;
    }

    /** Provides {@code quantity-discount}. */
    public static final class Provider extends Family {
        public Provider() {
            super(
                    ID,
                    "Purchases at a price that an order's size sets for all its units",
                    Parameter.groups(
                            "breaks",
                            "the price list, starting from 1",
                            Parameter.wholeNumber("from", "the least order size for this price"),
                            Parameter.number("price", "of one unit")),
                    Parameter.number("holdingRate", "the share of its price that a unit in stock costs per time"));
        }

        @Override
        public CostFunction create(Parameters values) {
            Map<Long, Double> priceFrom = new HashMap<>();
            for (Parameters entry : values.groups("breaks")) {
                String path = "breaks[" + priceFrom.size() + "]";
                long from = entry.wholeNumber("from");
                requireBreak(path, from, entry.number("price"));
                if (priceFrom.put(from, entry.number("price")) != null) {
                    throw Require.refusal(path + ".from", (double) from, "differ from the other breaks. Remove one.");
                }
            }
            return of(priceFrom, values.number("holdingRate"));
        }

        @Override
        public List<Parameters> examples() {
            List<Parameters> breaks = List.of(
                    Parameters.of("from", 1).with("price", 1.72),
                    Parameters.of("from", 30).with("price", 1.46),
                    Parameters.of("from", 120).with("price", 1.38));
            return List.of(Parameters.of("holdingRate", 0.02).with("breaks", breaks));
        }
    }
}
