package org.stockline.planning.policy;

import static org.stockline.planning.units.Days.YEAR;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.stockline.api.Measures;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.planning.catalogue.Item;

/** An item's own costs, per day. Their parts are named as the standard cost's, but they need no plugin. */
record ItemCost(LinearCost rates) implements CostFunction {
    static ItemCost of(Item item) {
        return new ItemCost(LinearCost.zero()
                .with(CostDriver.STOCK, item.holdingCostPerYear() / YEAR)
                .with(CostDriver.ORDERS, item.orderCost())
                .with(CostDriver.LOST_SALES, item.lostSaleCost())
                .with(CostDriver.WAITING_FOR_STOCK, item.waitingCostPerDay())
                .with(CostDriver.BACKORDERS, item.backorderCostPerDay()));
    }

    @Override
    public Map<String, Double> parts(SteadyState state) {
        Measures measures = state.measures();
        Map<String, Double> parts = new LinkedHashMap<>(8);
        put(parts, "holding", CostDriver.STOCK, measures);
        put(parts, "ordering", CostDriver.ORDERS, measures);
        put(parts, "lostSale", CostDriver.LOST_SALES, measures);
        put(parts, "waiting", CostDriver.WAITING_FOR_STOCK, measures);
        put(parts, "backorder", CostDriver.BACKORDERS, measures);
        return parts;
    }

    private void put(Map<String, Double> parts, String name, CostDriver driver, Measures measures) {
        if (rates.rate(driver) > 0) {
            parts.put(name, rates.rate(driver) * measures.get(driver.measure()));
        }
    }

    @Override
    public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
        return Optional.of(rates);
    }
}
