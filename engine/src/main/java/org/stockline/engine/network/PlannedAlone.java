package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.network.delay.Accuracy;
import org.stockline.engine.network.delay.DemandMemo;
import org.stockline.engine.network.delay.OrderFlow;
import org.stockline.engine.network.delay.WarehouseDelays;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.TotalCost;

/** The policies that the places of a network would choose, each by itself. */
record PlannedAlone(Policy warehouse, List<Result> sites) {
    /** The fill rate that a warehouse borrows from its sites is kept within what a planner would ask for. */
    private static final double MOST_FILL_RATE = 0.9999;

    static PlannedAlone of(Network network) {
        List<Result> sites = new ArrayList<>();
        double orders = network.warehouse().customers().map(Demand::rate).orElse(0.0);
        double units = network.warehouse().customers().map(Demand::unitRate).orElse(0.0);
        double demanded = 0;
        double served = 0;
        for (Scenario site : network.sites()) {
            Result result = Places.atSite(sites.size(), () -> Trials.optimum(site));
            sites.add(result);
            orders += result.measures().orderRate();
            units += result.measures().salesRate();
            demanded += site.demand().unitRate();
            served += site.demand().unitRate() * result.measures().fillRate();
        }
        Scenario asSite = network.warehouse().asSite(Demand.baskets(orders, Math.max(1, units / orders)));
        // Nothing holds a warehouse to one open order, though only a lead time that ignores the size is searched so.
        Scenario seen = GuardedLeadTime.of(asSite.leadTime()).bySize().isPresent()
                ? asSite.withDemand(Demand.poisson(units)).withReviewPeriod(0)
                : asSite.withConstraints(asSite.constraints().overlappingOrders(Places.losesSales(asSite)));
        Scenario aimed = pricesShortage(seen)
                        || FeasibleRegion.of(seen, seen.constraints()).hasServiceTarget()
                ? seen
                : seen.withConstraints(seen.constraints().minFillRate(Math.min(MOST_FILL_RATE, served / demanded)));
        Policy first = Places.at(Places.WAREHOUSE, () -> policyOf(aimed, seen));
        List<OrderFlow> flows = Balance.fullFlows(network, i -> sites.get(i).policy());
        return new PlannedAlone(Places.at(Places.WAREHOUSE, () -> trimmed(first, aimed, flows, sites.size())), sites);
    }

    /**
     * Baskets vary more than orders of one size do, so they leave the warehouse above its fill rate. Its planner would see that,
     * and lower r until the target is just kept. A policy that is held by anything else stays.
     */
    private static Policy trimmed(Policy policy, Scenario warehouse, List<OrderFlow> flows, int sites) {
        FeasibleRegion region = FeasibleRegion.of(warehouse, warehouse.constraints());
        if (pricesShortage(warehouse) || region.minServiceLevel() > 0) {
            return policy;
        }
        long quantity = policy.orderQuantity();
        long kept = policy.reorderPoint();
        long missed = Math.max(region.minReorderPoint(), -1) - 1;
        DemandMemo memo = new DemandMemo();
        while (kept - missed > 1) {
            long middle = Math.floorDiv(kept + missed, 2);
            double[] waits = new WarehouseDelays(
                            warehouse, Policy.signedReorderQuantity(middle, quantity), flows, Accuracy.ROUGH, memo)
                    .chancesOfWaiting();
            double[] rates = IntStream.range(0, waits.length)
                    .mapToDouble(i ->
                            waits.length == sites || i == sites ? flows.get(i).unitRate() : 0)
                    .toArray();
            if (1 - MathArrays.linearCombination(rates, waits) / StatUtils.sum(rates) >= region.minFillRate()) {
                kept = middle;
            } else {
                missed = middle;
            }
        }
        return Policy.signedReorderQuantity(kept, quantity);
    }

    /** A borrowed target gives way to the warehouse's own limits. */
    private static Policy policyOf(Scenario aimed, Scenario seen) {
        try {
            return Trials.optimum(aimed).policy();
        } catch (InvalidInputException refusal) {
            if (refusal.reason() != InvalidInputException.Reason.INFEASIBLE) {
                throw refusal;
            }
            Constraints limits =
                    seen.constraints().without(Constraint.MIN_FILL_RATE).without(Constraint.MIN_CYCLE_SERVICE_LEVEL);
            return Trials.optimum(seen.withConstraints(limits)).policy();
        }
    }

    private static boolean pricesShortage(Scenario warehouse) {
        LinearCost rates = new TotalCost(warehouse.costs()).linearForAnyOrder();
        return (Places.losesSales(warehouse)
                        ? rates.rate(CostDriver.LOST_SALES)
                        : rates.rate(CostDriver.BACKORDERS) + rates.rate(CostDriver.UNITS_BACKORDERED))
                > 0;
    }
}
