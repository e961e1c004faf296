package org.stockline.planning.allocation;

import static org.stockline.planning.units.Days.YEAR;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.policy.PolicyOption;

/** Yearly sums over items and their policies, or the change in them from one policy to another. Mutable. */
final class PlanSums implements Serializable {
    private static final long serialVersionUID = 1L;

    double cost;

    /** The cost, and the charges for changing today's policies. */
    double chargedCost;

    double stockValue;
    double todaysStockValue;
    double weight;
    double shortage;
    private double units;
    private double shortUnits;
    private double value;
    private double shortValue;
    private double customers;
    private double shortCustomers;

    static PlanSums of(GoalItem item, PolicyOption option) {
        PlanSums sums = new PlanSums();
        double missed = 1 - option.fillRate();
        sums.cost = option.cost();
        sums.chargedCost = item.menu().chargedCost(option);
        sums.stockValue = option.meanStock() * item.unitCost();
        sums.weight = item.weight();
        sums.shortage = item.shortage(option);
        sums.units = item.units();
        sums.shortUnits = sums.units * missed;
        sums.value = sums.units * item.unitCost();
        sums.shortValue = sums.value * missed;
        // With geometric baskets, the share of customers who get all they want is the share of units sold.
        sums.customers = item.menu().scenario().demand().rate() * YEAR;
        sums.shortCustomers = sums.customers * missed;
        return sums;
    }

    static PlanSums change(GoalItem item, PolicyOption from, PolicyOption to) {
        return of(item, to).add(of(item, from), -1);
    }

    PlanSums copy() {
        return new PlanSums().add(this);
    }

    PlanSums add(PlanSums other) {
        return add(other, 1);
    }

    PlanSums add(PlanSums other, double times) {
        cost += times * other.cost;
        chargedCost += times * other.chargedCost;
        stockValue += times * other.stockValue;
        todaysStockValue += times * other.todaysStockValue;
        weight += times * other.weight;
        shortage += times * other.shortage;
        units += times * other.units;
        shortUnits += times * other.shortUnits;
        value += times * other.value;
        shortValue += times * other.shortValue;
        customers += times * other.customers;
        shortCustomers += times * other.shortCustomers;
        return this;
    }

    /** Returns the fill rate that the goal counts; 1 if nothing has a weight. */
    double goalFillRate() {
        return weight > 0 ? 1 - shortage / weight : 1;
    }

    OptionalDouble fillRate(Weighing weighing) {
        return switch (weighing) {
            case UNITS -> served(shortUnits, units);
            case VALUE -> served(shortValue, value);
            case CUSTOMERS -> served(shortCustomers, customers);
        };
    }

    private static OptionalDouble served(double missed, double all) {
        return all > 0 ? OptionalDouble.of(Math.min(1, Math.max(0, 1 - missed / all))) : OptionalDouble.empty();
    }
}
