package org.stockline.plugins.cost;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.stockline.api.Measures;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.Require;

/**
 * The paper's cost per unit of time: H·(mean stock) + A·(order rate) + S·(units lost per time) + W·(customers waiting
 * for stock), plus a charge for each emergency order. Immutable: each method returns a changed copy.
 */
public final class StandardCost implements CostFunction {
    static final StandardCost FREE = new StandardCost(LinearCost.zero());

    private final LinearCost rates;

    private StandardCost(LinearCost rates) {
        this.rates = rates;
    }

    /** Returns this cost with H, the cost of keeping one unit for one unit of time. */
    public StandardCost holding(double perUnitAndTime) {
        return with("holding", CostDriver.STOCK, perUnitAndTime);
    }

    /** Returns this cost with A, the cost of placing a regular order. */
    public StandardCost ordering(double perOrder) {
        return with("ordering", CostDriver.ORDERS, perOrder);
    }

    /** Returns this cost with S, the cost of one unit of lost demand. */
    public StandardCost lostSale(double perUnit) {
        return with("lostSale", CostDriver.LOST_SALES, perUnit);
    }

    /** Returns this cost with W, the cost of one customer waiting one unit of time at an empty shelf. */
    public StandardCost waiting(double perCustomerAndTime) {
        return with("waiting", CostDriver.WAITING_FOR_STOCK, perCustomerAndTime);
    }

    /** Returns this cost with the charge for an emergency order, on top of the regular order that it cancels. */
    public StandardCost emergency(double perOrder) {
        return with("emergency", CostDriver.EMERGENCY_ORDERS, perOrder);
    }

    private StandardCost with(String name, CostDriver driver, double rate) {
        return new StandardCost(rates.with(driver, Require.nonNegative(name, rate)));
    }

    @Override
    public Map<String, Double> parts(SteadyState state) {
        Measures measures = state.measures();
        Map<String, Double> parts = new LinkedHashMap<>(8);
        parts.put("holding", part(CostDriver.STOCK, measures));
        parts.put("ordering", part(CostDriver.ORDERS, measures));
        parts.put("lostSale", part(CostDriver.LOST_SALES, measures));
        parts.put("waiting", part(CostDriver.WAITING_FOR_STOCK, measures));
        if (state.policy().type() == PolicyType.EMERGENCY_SUPPLY) {
            parts.put("emergency", part(CostDriver.EMERGENCY_ORDERS, measures));
        }
        return parts;
    }

    private double part(CostDriver driver, Measures measures) {
        return rates.rate(driver) * measures.get(driver.measure());
    }

    @Override
    public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
        return Optional.of(rates);
    }
}
