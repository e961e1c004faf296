package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.List;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.model.FeasibleRegion;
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
            Result result = Places.atSite(sites.size(), () -> NetworkSearch.optimum(site));
            sites.add(result);
            orders += result.measures().orderRate();
            units += result.measures().salesRate();
            demanded += site.demand().unitRate();
            served += site.demand().unitRate() * result.measures().fillRate();
        }
        Scenario asSite = network.warehouse().asSite(Demand.baskets(orders, Math.max(1, units / orders)));
        Scenario seen = GuardedLeadTime.of(asSite.leadTime()).bySize().isPresent()
                ? asSite.withDemand(Demand.poisson(units)).withReviewPeriod(0)
                : asSite;
        Scenario aimed = caresForShortage(seen)
                ? seen
                : seen.withConstraints(seen.constraints().minFillRate(Math.min(MOST_FILL_RATE, served / demanded)));
        return new PlannedAlone(Places.at(Places.WAREHOUSE, () -> policyOf(aimed, seen)), sites);
    }

    /** A borrowed target gives way to the warehouse's own limits. */
    private static Policy policyOf(Scenario aimed, Scenario seen) {
        try {
            return NetworkSearch.optimum(aimed).policy();
        } catch (InvalidInputException refusal) {
            if (refusal.reason() != InvalidInputException.Reason.INFEASIBLE) {
                throw refusal;
            }
            Constraints limits =
                    seen.constraints().without(Constraint.MIN_FILL_RATE).without(Constraint.MIN_CYCLE_SERVICE_LEVEL);
            return NetworkSearch.optimum(seen.withConstraints(limits)).policy();
        }
    }

    private static boolean caresForShortage(Scenario warehouse) {
        LinearCost rates = new TotalCost(warehouse.costs()).linearForAnyOrder();
        return FeasibleRegion.of(warehouse, warehouse.constraints()).hasServiceTarget()
                || (Places.losesSales(warehouse)
                                ? rates.rate(CostDriver.LOST_SALES)
                                : rates.rate(CostDriver.BACKORDERS) + rates.rate(CostDriver.UNITS_BACKORDERED))
                        > 0;
    }
}
