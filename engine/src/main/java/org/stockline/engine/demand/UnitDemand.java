package org.stockline.engine.demand;

import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Demand;

/**
 * The law of D, the units demanded during one lead time, and of the deficit: D plus the units by which the basket that
 * triggered the order went past the reorder point. Without baskets both are N. A level may be negative. Thread-safe.
 */
public interface UnitDemand {
    /** Returns the law for a scenario's demand and lead time. */
    static UnitDemand of(Demand demand, LeadTime leadTime) {
        return of(demand, leadTime, 1);
    }

    /** The same for one of several laws that are in use at once, and so must each cache less. */
    static UnitDemand of(Demand demand, LeadTime leadTime, int laws) {
        GuardedLeadTime guarded = GuardedLeadTime.of(leadTime);
        double customers = demand.rate() * guarded.mean();
        boolean baskets = demand.meanBasket() > 1;
        requireMeanAtMost(
                customers * demand.meanBasket(), baskets ? Limits.SUMMED_LEAD_TIME_DEMAND : Limits.LEAD_TIME_DEMAND);
        LeadTimeDemand law = new Arrivals(demand.rate()).demandDuring(guarded);
        return of(new DemandTable(law, customers, customers, laws, true), demand.meanBasket(), 0);
    }

    /** Returns the law of single units for a reader who goes through many thousands of levels, again and again. */
    static UnitDemand forLongRuns(double rate, GuardedLeadTime leadTime) {
        return new DemandTable(new Arrivals(rate).demandDuring(leadTime), rate * leadTime.mean(), 1 << 13, 1, false);
    }

    /** Returns the law of the units that some customers want. A loss of at most {@code negligible} units is none. */
    static UnitDemand of(DemandTable customers, double meanBasket, double negligible) {
        return meanBasket > 1 ? new BasketDemand(customers, meanBasket, negligible) : customers;
    }

    /** Refuses a mean lead-time demand, in units, above a limit. */
    static void requireMeanAtMost(double mean, double limit) {
        Limits.require(
                "The mean lead-time demand",
                mean,
                limit,
                "Check that demand.rate and leadTime use one unit of time, or count in packs.");
    }

    /** Returns E[D]. */
    double mean();

    /** Returns the mean units by which a basket goes past the level that it reaches: b − 1. */
    double meanOvershoot();

    /** Returns P(D &gt; level). */
    double tail(long level);

    /** Returns E[(D − level)⁺]. */
    double loss(long level);

    /** Returns Σ E[(D − j)⁺] over 0 &lt; {@code from} ≤ j &lt; {@code to}. The sum to infinity may not exist. */
    double lossSum(long from, long to);

    /** Returns the probability that a unit which is wanted after D is not among the first {@code level}. */
    double shortChance(long level);

    /**
     * For 0 ≤ {@code from} ≤ y &lt; {@code to}, adds P(D ≤ y) and the loss times a weight, and the chance of being short
     * times a share, at the index y of three arrays.
     */
    default void addTo(
            int from, int to, double weight, double share, double[] heads, double[] losses, double[] shorts) {
        for (int y = from; y < to; y++) {
            shorts[y] += share * shortChance(y);
            heads[y] += weight * Math.max(0, 1 - tail(y));
            losses[y] += weight * loss(y);
        }
    }

    /** Returns P(deficit &gt; level). */
    double deficitTail(long level);

    /** Returns E[(deficit − level)⁺]: the units lost in a cycle with this reorder point. */
    double deficitLoss(long level);

    /** Returns Σ k·P(D &gt; level − k) over k from 1 to level: the stock held while running down from this level. */
    double rundownStock(long level);
}
