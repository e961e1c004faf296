package org.stockline.plugins.cost;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Measures;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.Require;
import org.stockline.api.plugin.Definition;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.cost.family.StandardRate;

/**
 * The paper's cost per unit of time: H·(mean stock) + A·(order rate) + S·(units lost per time) + W·(customers waiting
 * for stock), plus charges for emergency orders, backorders, servers and time in the system. Immutable: each method returns a changed copy.
 */
public final class StandardCost implements CostFunction {
    static final StandardCost FREE = new StandardCost(LinearCost.zero());

    private final LinearCost rates;

    private StandardCost(LinearCost rates) {
        this.rates = rates;
    }

    /** Returns this cost with H, the cost of keeping one unit for one unit of time. */
    public StandardCost holding(double perUnitAndTime) {
        return with(StandardRate.HOLDING, perUnitAndTime);
    }

    /** Returns this cost with A, the cost of placing a regular order. */
    public StandardCost ordering(double perOrder) {
        return with(StandardRate.ORDERING, perOrder);
    }

    /** Returns this cost with S, the cost of one unit of lost demand. */
    public StandardCost lostSale(double perUnit) {
        return with(StandardRate.LOST_SALE, perUnit);
    }

    /** Returns this cost with W, the cost of one customer waiting one unit of time at an empty shelf. */
    public StandardCost waiting(double perCustomerAndTime) {
        return with(StandardRate.WAITING, perCustomerAndTime);
    }

    /** Returns this cost with the charge for an emergency order, on top of the regular order that it cancels. */
    public StandardCost emergency(double perOrder) {
        return with(StandardRate.EMERGENCY, perOrder);
    }

    /**
     * Returns this cost with the cost of owing one unit for one unit of time.
     *
     * @throws org.stockline.api.error.InvalidInputException unless it is finite and not negative
     * @since 1.1
     */
    public StandardCost backorder(double perUnitAndTime) {
        return with(StandardRate.BACKORDER, perUnitAndTime);
    }

    /**
     * Returns this cost with the charge for each unit that is not served at once, however long it then waits.
     *
     * @throws org.stockline.api.error.InvalidInputException unless it is finite and not negative
     * @since 1.1
     */
    public StandardCost perBackorder(double perUnit) {
        return with(StandardRate.PER_BACKORDER, perUnit);
    }

    /**
     * Returns this cost with the cost of one server for one unit of time, busy or not.
     *
     * @throws org.stockline.api.error.InvalidInputException unless it is finite and not negative
     * @since 1.1
     */
    public StandardCost server(double perServerAndTime) {
        return with(StandardRate.SERVER, perServerAndTime);
    }

    /**
     * Returns this cost with the cost of one customer queueing or being served for one unit of time.
     *
     * @throws org.stockline.api.error.InvalidInputException unless it is finite and not negative
     * @since 1.1
     */
    public StandardCost timeInSystem(double perCustomerAndTime) {
        return with(StandardRate.TIME_IN_SYSTEM, perCustomerAndTime);
    }

    private StandardCost with(StandardRate rate, double value) {
        return new StandardCost(rates.with(rate.driver(), Require.nonNegative(rate.key(), value)));
    }

    /** Returns the paper's four parts, {@code emergency} under that policy, and each other part that has a rate. */
    @Override
    public Map<String, Double> parts(SteadyState state) {
        Measures measures = state.measures();
        Map<String, Double> parts = new LinkedHashMap<>(8);
        for (StandardRate rate : StandardRate.ALL) {
            double value = rates.rate(rate.driver());
            boolean shown = switch (rate) {
                case HOLDING, ORDERING, LOST_SALE, WAITING -> true;
                case EMERGENCY -> state.policy().type() == PolicyType.EMERGENCY_SUPPLY;
                default -> value > 0;
            };
            if (shown) {
                parts.put(rate.key(), value * measures.get(rate.driver().measure()));
            }
        }
        return parts;
    }

    @Override
    public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
        return Optional.of(rates);
    }

    /** Returns the type {@code standard} with the rates that are not 0. */
    @Override
    public Optional<Definition> definition() {
        Parameters values = Parameters.none();
        for (StandardRate rate : StandardRate.ALL) {
            double value = rates.rate(rate.driver());
            values = value > 0 ? values.with(rate.key(), value) : values;
        }
        return Optional.of(Definition.of(StandardRate.TYPE, values));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CostFunction that && definition().equals(that.definition());
    }

    @Override
    public int hashCode() {
        return definition().orElseThrow().hashCode();
    }

    @Override
    public String toString() {
        return definition().orElseThrow().toString();
    }
}
