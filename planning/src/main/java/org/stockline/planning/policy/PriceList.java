package org.stockline.planning.policy;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.stockline.api.CountDistribution;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.planning.catalogue.Item;

/**
 * What all units of an order cost, by its size. Prices never rise with it.
 *
 * @param unitCost the price below the first break; NaN if it is not known
 */
public record PriceList(double unitCost, NavigableMap<Long, Double> breaks) {
    public static PriceList of(Item item) {
        return new PriceList(item.unitCost().orElse(Double.NaN), item.priceBreaks());
    }

    /** Returns the price of each unit in an order of so many. */
    public double at(double units) {
        Map.Entry<Long, Double> reached = breaks.floorEntry((long) Math.max(1, units));
        return reached == null ? unitCost : reached.getValue();
    }

    /** Returns the value of an order. */
    public double valueOf(double units) {
        return units * at(units);
    }

    /** Returns whether each order has a price, and no larger one a higher. */
    boolean neverRises() {
        return breaks.isEmpty()
                || breaks.keySet().stream().allMatch(from -> at((double) from) <= at((double) from - 1));
    }

    /** Returns, as a policy's cost, what is paid above the lowest price for an item that is counted in sets of so many units. */
    Optional<CostFunction> premium(long setSize) {
        return at(1) > at(Double.POSITIVE_INFINITY) ? Optional.of(new Premium(this, setSize)) : Optional.empty();
    }

    private record Premium(PriceList prices, long setSize) implements CostFunction {
        private double ofASet(long sets) {
            double units = (double) setSize;
            return units * (prices.at(units * (double) sets) - prices.at(Double.POSITIVE_INFINITY));
        }

        @Override
        public Map<String, Double> parts(SteadyState state) {
            CountDistribution orders = state.orderSize();
            double premium = ofASet(1);
            long passed = 1;
            for (long from : prices.breaks.keySet()) {
                long size = Math.max(1, (from + setSize - 1) / setSize);
                double inSuchOrders = (double) size * orders.tail(size - 1) + orders.expectedExcess(size);
                premium += (ofASet(size) - ofASet(passed)) * inSuchOrders / orders.expectedExcess(0);
                passed = size;
            }
            return Map.of(
                    "pricePremium", Math.max(0, premium) * state.measures().salesRate());
        }

        @Override
        public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
            LinearCost least = LinearCost.zero().with(CostDriver.SALES, ofASet(largestOrder));
            return Optional.of(ofASet(smallestOrder) == ofASet(largestOrder) ? least : least.asLowerBound());
        }
    }
}
