package org.stockline.engine.analysis;

import java.util.List;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.PluginException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;

/**
 * The figures of a {@link Risk}: P(D &gt; stock) and E[(D − stock)⁺] for the demand D within the window. A queue in its
 * steady state changes neither, since its departures are Poisson too. One of a known length does: see {@link QueueShortage}.
 */
record WindowShortage(double probability, double units, double meanWindow) {
    /** The quadrature's absolute error. Dividing by a {@link RiskWindow}'s share magnifies it. */
    private static final double NOISE = 1e-15;

    /** Down to this share, the magnified error is within the absolute tolerance. */
    private static final double SAFE_SHARE = 1e-3;

    private static final double RELATIVE_TOLERANCE = 1e-7;

    /** Computes the figures, given the state's orders that are not overdue. */
    static WindowShortage of(
            Scenario scenario, GuardedLeadTime leadTime, PresentState state, List<AwaitedOrder> awaited) {
        double rarest =
                awaited.stream().mapToDouble(AwaitedOrder::survival).min().orElse(1);
        try {
            return of(scenario, leadTime, state, awaited, Math.max(rarest, SAFE_SHARE));
        } catch (ConvergenceException | PluginException rough) {
            if (rarest >= SAFE_SHARE) {
                throw rough;
            }
            // The lead time's far tail has few digits. They still do for a risk that is not itself tiny.
            if (NOISE / rarest < RELATIVE_TOLERANCE) {
                WindowShortage coarse = of(scenario, leadTime, state, awaited, rarest);
                if (NOISE / rarest < RELATIVE_TOLERANCE * coarse.probability()) {
                    return coarse;
                }
            }
            throw new ConvergenceException(
                    "The survival function of " + leadTime.faults().name()
                            + " has too few digits at the age of the oldest open order, where it is " + rarest
                            + ". Compute its small values directly, not as 1 - F, or give state.horizon in place of that order.");
        }
    }

    private static WindowShortage of(
            Scenario scenario, GuardedLeadTime leadTime, PresentState state, List<AwaitedOrder> awaited, double share) {
        LeadTime window = RiskWindow.of(leadTime, awaited, state.horizon(), share);
        double meanWindow = window.mean() / share;
        long stock = state.stock();
        double probability = 0;
        double units = 0;
        for (DemandCase each : scenario.demand().cases()) {
            requireWithinLimits(each.demand(), stock, meanWindow);
            // Nobody joins or leaves the queue at an empty shelf, so there its length plays no part.
            if (scenario.service().isPresent() && state.customers().isPresent() && stock > 0) {
                QueueShortage queued =
                        QueueShortage.of(each.demand(), scenario.service().get(), state, window, share);
                probability += each.weight() * queued.probability();
                units += each.weight() * queued.units();
                continue;
            }
            UnitDemand within = UnitDemand.of(each.demand(), window);
            probability += each.weight() * (stock < 0 ? 1 : within.tail(stock) / share);
            units += each.weight() * (stock <= 0 ? within.mean() / share - stock : within.loss(stock) / share);
        }
        // Rounding may take either just out of its range.
        return new WindowShortage(Math.max(0, Math.min(1, probability)), Math.max(0, units), meanWindow);
    }

    /** The limits are those of a lead time and a reorder point, whose words would mislead here. */
    private static void requireWithinLimits(Demand demand, long stock, double meanWindow) {
        boolean baskets = demand.meanBasket() > 1;
        Limits.require(
                "The mean demand within the window",
                demand.unitRate() * meanWindow,
                baskets ? Limits.SUMMED_LEAD_TIME_DEMAND : Limits.LEAD_TIME_DEMAND,
                "Check that demand.rate, leadTime and state.horizon use one unit of time, or count in packs.");
        if (baskets) {
            Limits.require(
                    "state.stock with baskets", (double) stock, (double) Limits.SUMMED_LEVELS, "Count in packs.");
        }
    }
}
