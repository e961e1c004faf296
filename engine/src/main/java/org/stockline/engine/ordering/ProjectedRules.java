package org.stockline.engine.ordering;

import java.util.function.LongFunction;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.solve.Models;
import org.stockline.engine.state.TotalCost;

/** Derives a projected rule from the best levels, whose search has already weighed every cost, target and limit. */
public final class ProjectedRules {
    /** Beyond this, in review periods, a penalty buys only the rounding of the far tail. */
    private static final double MOST_PENALTY = 1e10;

    /**
     * Powers in the discount, fitted by value iteration on shelves with up to four open orders. A target or a goal is a
     * promise of service, so there the rule's gain goes to stock alone.
     */
    private static final double FOR_LEAST_COST = 0.15;

    private static final double FOR_SAME_SERVICE = 0.09;

    /** What later orders will take the demand to be. */
    public enum LaterDemand {
        /** Every order rests on the same demand. */
        FIXED,
        /** Later orders will have a new forecast, which has seen the demand until then. */
        RENEWED
    }

    private ProjectedRules() {}

    /**
     * Returns the rule that values a lost sale as these levels do.
     *
     * @param scenario with lost sales and a review period
     * @param addedPenalty money for each lost unit, beside the scenario's costs
     * @param mostOrder the largest order. The scenario's own limit is on the lot, of which levels may order several
     */
    public static ProjectedRule of(
            Scenario scenario, Policy levels, double addedPenalty, long mostOrder, LaterDemand later) {
        LeadTime leadTime = GuardedLeadTime.of(scenario.leadTime());
        InventoryModel model = Models.select(scenario);
        Measures measures = model.estimate(levels).state().measures();
        LinearCost rates = new TotalCost(scenario.costs()).linearForAnyOrder();
        OrderSizes sizes = sizes(scenario, levels, rates, mostOrder);
        DeliveryTimes times = new DeliveryTimes(leadTime);

        double stated = statedWorth(rates, addedPenalty, measures);
        double worth = worthOfLostUnit(scenario, model, levels, measures, stated);
        double power = addedPenalty == 0 && worth == stated ? FOR_LEAST_COST : FOR_SAME_SERVICE;
        double discount = discount(scenario, times, leadTime.mean() * measures.orderRate(), power, later);
        return new ProjectedRule(
                new StockProjection(scenario.demand(), leadTime.mean(), times, scenario.reviewPeriod()),
                scenario.demand().unitRate(),
                scenario.reviewPeriod(),
                penalty(scenario, sizes, worth, discount),
                sizes);
    }

    /** Returns what the costs say that a lost unit is worth, in units × time of stock; NaN if they do not say. */
    private static double statedWorth(LinearCost rates, double addedPenalty, Measures measures) {
        double lostSale = rates.rate(CostDriver.LOST_SALES) + addedPenalty;
        double ordersForASale = rates.rate(CostDriver.ORDERS) * measures.orderRate() / measures.salesRate();
        return rates.isExact() && lostSale > 0
                ? (lostSale - rates.rate(CostDriver.SALES) - ordersForASale) / rates.rate(CostDriver.STOCK)
                : Double.NaN;
    }

    /** Returns the rule's penalty on a lost unit, in the same measure. */
    private static double penalty(Scenario scenario, OrderSizes sizes, double worth, double discount) {
        Demand demand = scenario.demand();
        // The rule has no cost for an order, so the lot's holding stands in for the part of an order that a sale
        // causes.
        double whole = worth + (double) (sizes.smallest() - 1) / (2 * demand.unitRate());
        // An empty shelf with nothing on order has no next lead time to weigh.
        double toRestock = 1.05 * ((double) sizes.smallest() + demand.meanBasket() - 1) / demand.unitRate()
                + scenario.reviewPeriod();
        double penalty = Math.max(Math.min(whole, toRestock), whole * discount);
        double most = MOST_PENALTY * scenario.reviewPeriod();
        return penalty < most ? Math.max(0, penalty) : most;
    }

    /**
     * A unit that saves a sale is then missing from the next lead time, so a lost sale counts for less the more orders are
     * open. How much less depends on what causes shortages, by their shares of the variance. After a late delivery the
     * shelf is soon full again. Under a higher case of demand it stays empty, and a unit sells once in a lead time. Chance
     * lies between. A renewed forecast follows a higher case, which then empties the shelf only once, as chance does.
     */
    private static double discount(
            Scenario scenario, DeliveryTimes times, double openOrders, double power, LaterDemand later) {
        double mean = scenario.demand().unitRate();
        double toCover = scenario.leadTime().mean() + scenario.reviewPeriod();
        double ofChance = demandVariance(scenario);
        double ofCases = scenario.demand().cases().stream()
                .mapToDouble(each -> each.weight() * Math.pow((each.demand().unitRate() - mean) * toCover, 2))
                .sum();
        double all = ofChance + ofCases + mean * mean * times.variance();
        double lasting = later == LaterDemand.RENEWED ? 0 : ofCases;
        return Math.pow(1 + 6 * openOrders, -power * (ofChance + ofCases - lasting) / all)
                * Math.pow(1 + openOrders, -lasting / all);
    }

    /**
     * Returns the stock, in units × time, that the levels hold to save one more unit. They are best for a range of such
     * worths: this is the stated one as far as it lies within, and otherwise the range's middle.
     */
    private static double worthOfLostUnit(
            Scenario scenario, InventoryModel model, Policy levels, Measures measures, double stated) {

        // One unit of a large demand would change the measures by less than their error.
        long step = Math.max(1, Math.round(Math.sqrt(demandVariance(scenario)) / 20));
        long point = levels.reorderPoint();
        LongFunction<Measures> at = other -> model.estimate(Policy.reorderQuantity(other, levels.orderQuantity()))
                .state()
                .measures();
        double most = stockPerUnitSaved(measures, at.apply(point + step));
        if (point == 0) {
            double overNoStock = measures.meanStock() / measures.salesRate();
            return Double.isNaN(stated) ? Math.sqrt(overNoStock * most) : Math.min(stated, most);
        }
        double least = stockPerUnitSaved(at.apply(Math.max(0, point - step)), measures);
        return Double.isNaN(stated) ? Math.sqrt(least * most) : Math.max(least, Math.min(stated, most));
    }

    /** Returns the variance of the units demanded in a mean lead time and a review period. */
    private static double demandVariance(Scenario scenario) {
        Demand demand = scenario.demand();
        return demand.unitRate()
                * (2 * demand.meanBasket() - 1)
                * (scenario.leadTime().mean() + scenario.reviewPeriod());
    }

    private static double stockPerUnitSaved(Measures lower, Measures higher) {
        double saved = lower.lostSalesRate() - higher.lostSalesRate();
        return saved > 0 ? Math.max(0, higher.meanStock() - lower.meanStock()) / saved : Double.POSITIVE_INFINITY;
    }

    private static OrderSizes sizes(Scenario scenario, Policy levels, LinearCost rates, long mostOrder) {
        Constraints limits = scenario.constraints();
        long pack = (long) limits.get(Constraint.ORDER_MULTIPLE).orElse(1);
        long least = ((long) limits.get(Constraint.MIN_ORDER_QUANTITY).orElse(1) + pack - 1) / pack * pack;
        long mostPosition = (long) limits.get(Constraint.MAX_STOCK).orElse((double) Policy.MAX_LEVEL);
        long quantity = levels.orderQuantity();
        if (!rates.isExact() || rates.rate(CostDriver.STOCK) == 0) {
            // The lot may sit on a price break or fill a truck, so only whole ones are ordered.
            return new OrderSizes(1, quantity, quantity, mostOrder, mostPosition);
        }
        // Levels may take a small Q and order several at once, which says nothing of when an order pays.
        double economic = Math.min(
                limits.get(Constraint.MAX_ORDER_QUANTITY).orElse((double) mostPosition),
                Math.sqrt(2
                        * rates.rate(CostDriver.ORDERS)
                        * scenario.demand().unitRate()
                        / rates.rate(CostDriver.STOCK)));
        long lot = Math.max(Math.round(economic), quantity > least ? quantity : 1);
        return new OrderSizes(lot, pack, least, mostOrder, mostPosition);
    }
}
