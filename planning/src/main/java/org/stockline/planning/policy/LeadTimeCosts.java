package org.stockline.planning.policy;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.StocklineException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.guard.ScaledLeadTime;
import org.stockline.engine.scenario.Scenario;

/**
 * Finds what an item would save with a better lead time. All three optima are by formula, so their errors go together.
 * Under a goal, better service on this item lets the others hold less. The penalty is what they save for each unit, so the
 * change in penalized cost is, to first order, the change in the catalogue's real cost when the goal is met anew.
 */
public final class LeadTimeCosts {
    private static final double SHORTER = 0.8;
    private static final double ROUNDING = 1e-9;

    private LeadTimeCosts() {}

    /**
     * Returns the savings; null for an item without a supplier or a shelf, one in a network, or one that has no policy then.
     *
     * @param penalty the goal's penalty on a unit that is short, or 0
     */
    public static @Nullable LeadTimeSaving of(PolicyMenu menu, PolicyOption chosen, double penalty) {
        if (menu.item().supplier().isEmpty() || menu.isDecided() || !menu.isAlone() || menu.losesAll(chosen.policy())) {
            return null;
        }
        Scenario scenario = menu.searched();
        try {
            LeadTime leadTime = scenario.leadTime();
            double mean = leadTime.mean();
            if (mean == 0) {
                return new LeadTimeSaving(0, 0);
            }
            LeadTime fixed = menu.rules().engine().plugins().createLeadTime("fixed", Parameters.of("value", mean));
            ToDoubleFunction<LeadTime> cost = other -> PolicySolver.leastPenalizedCost(
                    scenario.withLeadTime(other), penalty * (double) menu.sets().size());
            double now = cost.applyAsDouble(leadTime);
            double steady = leadTime.survival(mean * (1 + ROUNDING)) > 0 ? cost.applyAsDouble(fixed) : now;
            double shorter = cost.applyAsDouble(new ScaledLeadTime(leadTime, SHORTER));
            return new LeadTimeSaving(now - steady, now - shorter);
        } catch (StocklineException noPolicy) {
            return null;
        }
    }
}
