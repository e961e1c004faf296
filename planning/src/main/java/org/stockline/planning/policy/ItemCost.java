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
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.Item;

/** An item's own costs, per day. Their parts are named as the standard cost's, but they need no plugin. */
record ItemCost(LinearCost rates) implements CostFunction {
    /** Returns the costs of an item that is counted in sets of so many units. */
    static ItemCost of(Item item, long setSize) {
        double units = (double) setSize;
        return new ItemCost(LinearCost.zero()
                .with(CostDriver.STOCK, units * item.holdingCostPerYear() / YEAR)
                .with(CostDriver.ORDERS, item.orderCost())
                .with(CostDriver.LOST_SALES, units * item.lostSaleCost())
                .with(CostDriver.WAITING_FOR_STOCK, item.waitingCostPerDay())
                .with(CostDriver.BACKORDERS, units * item.backorderCostPerDay()));
    }

    /** Returns these costs and a penalty on each unit that is not served at once. */
    ItemCost withPenalty(double penalty, Shortage shortage) {
        CostDriver driver = shortage == Shortage.LOST_SALES ? CostDriver.LOST_SALES : CostDriver.UNITS_BACKORDERED;
        return new ItemCost(rates.with(driver, rates.rate(driver) + penalty));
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
        put(parts, "penalty", CostDriver.UNITS_BACKORDERED, measures);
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
