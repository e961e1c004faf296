package org.stockline.planning.policy;

import java.util.List;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.ordering.DemandProfile;
import org.stockline.engine.ordering.ProjectedRule;
import org.stockline.engine.ordering.ProjectedRules;
import org.stockline.engine.ordering.ProjectedRules.LaterDemand;
import org.stockline.engine.ordering.ShelfState;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.solve.PenaltyOptimizer;

/** Orders one item by its projected stock, at the worth that the best levels for its forecast put on a lost sale. Thread-safe. */
public final class ProjectedOrdering {
    private final PolicyMenu menu;
    private final ProjectedRule rule;
    private final DemandProfile profile;

    private ProjectedOrdering(PolicyMenu menu, ProjectedRule rule, DemandProfile profile) {
        this.menu = menu;
        this.rule = rule;
        this.profile = profile;
    }

    /**
     * Returns whether a projection can take the place of these levels. They are the best rule under backorders, a
     * network's places are planned to fit each other's, and an override is to be followed as it stands.
     */
    public static boolean suits(PolicyMenu menu, Policy levels) {
        return menu.scenario().shortage() == Shortage.LOST_SALES
                && menu.scenario().reviewPeriod() > 0
                && menu.isAlone()
                && menu.rules().overlappingOrders()
                && menu.item().override().isEmpty()
                && levels.reorderPoint() >= 0;
    }

    /** Returns the days of demand that an order depends on, unless its lead time is among the longest in a hundred. */
    public static double daysAhead(PolicyMenu menu, Policy levels) {
        Scenario scenario = menu.scenario();
        return scenario.leadTime().quantile(0.99)
                + Math.max(
                        scenario.reviewPeriod(),
                        (double) levels.orderQuantity() / scenario.demand().unitRate());
    }

    /**
     * Returns the ordering for a forecast: a demand, and a factor on it for each day.
     *
     * @param penalty a goal's, on each unit that is lost
     * @param isRenewed whether later orders will have a new forecast
     */
    public static ProjectedOrdering of(
            PolicyMenu menu, Policy levels, double penalty, Demand demand, double[] factors, boolean isRenewed) {
        IssueSets sets = menu.sets();
        double onSet = penalty * (double) sets.size();
        Scenario scenario = menu.searched().withDemand(sets.inSets(demand));
        Policy anchor = sets.inSets(levels);
        // The plan's levels must also bear the changes of demand that this forecast knows by the day.
        if (!scenario.demand().equals(menu.searched().demand())) {
            try {
                anchor = new PenaltyOptimizer(scenario).optimize(onSet).policy();
            } catch (InvalidInputException refusal) {
                if (refusal.reason() != InvalidInputException.Reason.INFEASIBLE) {
                    throw refusal;
                }
                // No levels keep the target within the limits at this demand, so the plan's own say how near to come.
            }
        }
        return new ProjectedOrdering(
                menu,
                ProjectedRules.of(
                        scenario, anchor, onSet, Policy.MAX_LEVEL, isRenewed ? LaterDemand.RENEWED : LaterDemand.FIXED),
                DemandProfile.of(1, factors));
    }

    /** Returns the units to order, so many days after the forecast's first. */
    public long order(double days, double stock, List<OpenOrder> open) {
        return menu.sets().size() * rule.order(state(days, stock, open));
    }

    /** Returns the mean stock just before an order of the forecast's first day arrives. */
    public double stockAtArrival(double stock, List<OpenOrder> open) {
        return (double) menu.sets().size() * rule.stockAtArrival(state(0, stock, open));
    }

    /** Frees what speeds up the next order. */
    public void releaseTables() {
        rule.releaseTables();
    }

    private ShelfState state(double days, double stock, List<OpenOrder> open) {
        return ShelfState.of(stock, open, menu.scenario().leadTime(), profile.after(days))
                .inSets(menu.sets().size());
    }
}
