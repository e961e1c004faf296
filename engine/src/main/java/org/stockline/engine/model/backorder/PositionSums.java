package org.stockline.engine.model.backorder;

import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.demand.Arrivals;
import org.stockline.engine.demand.Binomial;
import org.stockline.engine.demand.DemandTable;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Demand;

/**
 * What an inventory position y leads to under a known demand, and its sums over a window of positions, each in time
 * that does not grow with the window. A window from r to s holds the positions r + 1 … s, and r may be negative.
 *
 * <p>D is the units demanded in a lead time and the time since the last review. Thread-safe.
 */
final class PositionSums {
    private static final double MOST_CUSTOMERS_IN_A_REVIEW = 1e6;

    /** Fewer units owed than this are none, to any tolerance. */
    private static final double NEGLIGIBLE = 1e-18;

    private final Demand demand;
    private final double meanBasket;
    private final Reviews reviews;
    private final DemandTable leadTime;

    /** The customers behind D. */
    private final DemandTable customers;

    private final UnitDemand units;

    PositionSums(Demand demand, LeadTime leadTime, double reviewPeriod) {
        GuardedLeadTime guarded = GuardedLeadTime.of(leadTime);
        double inLeadTime = demand.rate() * guarded.mean();
        double inReview = demand.rate() * reviewPeriod;
        requireWithinLimits(demand.meanBasket(), inLeadTime, inReview);
        this.demand = demand;
        this.meanBasket = demand.meanBasket();
        this.reviews = new Reviews(demand, reviewPeriod);
        double scale = inLeadTime + inReview;
        LeadTimeDemand law = new Arrivals(demand.rate()).demandDuring(guarded);
        this.leadTime = new DemandTable(law, inLeadTime, scale, 1, false);
        this.customers = reviews.isContinuous()
                ? this.leadTime
                : new DemandTable(
                        reviews.addedTo(this.leadTime), inLeadTime + reviews.meanUnseenCustomers(), scale, 1, false);
        this.units = UnitDemand.of(customers, meanBasket, NEGLIGIBLE);
    }

    private static void requireWithinLimits(double meanBasket, double inLeadTime, double inReview) {
        double limit = meanBasket > 1 ? Limits.SUMMED_LEAD_TIME_DEMAND : Limits.LEAD_TIME_DEMAND;
        UnitDemand.requireMeanAtMost(inLeadTime * meanBasket, limit);
        String advice = "Check that demand.rate and reviewPeriod use one unit of time, or count in packs.";
        Limits.require("The mean number of customers in a review period", inReview, MOST_CUSTOMERS_IN_A_REVIEW, advice);
        Limits.require("The mean demand in a review period", inReview * meanBasket, limit, advice);
        Limits.require("The mean basket with backorders", meanBasket, limit, "Count in packs.");
    }

    Demand demand() {
        return demand;
    }

    Reviews reviews() {
        return reviews;
    }

    /** Returns E[D]. */
    double mean() {
        return units.mean();
    }

    /** Returns the mean units demanded in a lead time alone. */
    double leadTimeMean() {
        return leadTime.mean() * meanBasket;
    }

    /** Returns the work spent on tables so far, in blocks of a lead time's demand. */
    long tableWork() {
        return leadTime.tabulations()
                + customers.tabulations() * (reviews.customers().size() / 1000);
    }

    /** Returns the law of D. */
    UnitDemand units() {
        return units;
    }

    /** Returns Σ E[(D − y)⁺] over a window. */
    double owedSum(long from, long to) {
        long end = Math.min(to, 0);
        double atOrBelowZero = from < 0 ? (end - from) * (mean() - (from + 1 + end) / 2.0) : 0;
        return atOrBelowZero + owedAboveZero(from, to);
    }

    private double owedAboveZero(long from, long to) {
        long start = Math.max(from, 0);
        return to <= start ? 0 : units.lossSum(start + 1, to + 1);
    }

    /** Returns Σ E[(y − D)⁺] over a window. */
    double heldSum(long from, long to) {
        long start = Math.max(from, 0);
        if (to <= start) {
            return 0;
        }
        double sum = owedAboveZero(start, to) + (to - start) * ((start + 1 + to) / 2.0 - mean());
        // Far below the mean the two terms cancel, and this bound is the more accurate.
        double most = to > mean() ? sum : (to - start) * (double) to * (1 - units.tail(to - 1));
        return Math.max(0, Math.min(sum, most));
    }

    /** Returns the sum over a window of the probability that a unit is not served at once. */
    double shortSum(long from, long to) {
        return withinWindow(
                from,
                to,
                units.deficitLoss(Math.max(from, 0)) - units.deficitLoss(Math.max(to, 0)),
                units.shortChance(to));
    }

    /** Returns Σ P(D ≥ y) over a window. */
    double emptySum(long from, long to) {
        return withinWindow(from, to, units.loss(Math.max(from, 0)) - units.loss(Math.max(to, 0)), units.tail(to));
    }

    /** Adds 1 for each position up to 0 to a sum of probabilities, and keeps rounding from taking it out of range. */
    private static double withinWindow(long from, long to, double aboveZero, double leastTerm) {
        double sum = aboveZero + (double) (Math.min(to, 0) - Math.min(from, 0));
        double positions = (double) (to - from);
        return Math.min(positions, Math.max(sum, positions * Math.max(0, leastTerm)));
    }

    /**
     * Returns the share of orders that find no unit owed when they arrive. It rises with r and with Q.
     *
     * <p>A review finds A customers, of whom (A − J(Q))⁺ lie beyond the first Q units. Summed over the positions from
     * which it orders, the chance of arriving too late is b·E[B(J(r + 1) − A) − B(J(r + 1) − (A − J(Q))⁺)], where B is
     * the loss function of the customers in a lead time alone.
     */
    double serviceLevel(long reorderPoint, long quantity) {
        if (reorderPoint < 0) {
            return 0;
        }
        if (reviews.isContinuous()) {
            return Math.max(0, 1 - units.shortChance(reorderPoint + 1));
        }
        FiniteLaw found = reviews.customers();
        if (leadTime.loss(Binomial.fewest(reorderPoint + 1, meanBasket) - found.most()) < NEGLIGIBLE) {
            return 1;
        }
        FiniteLaw covered = FiniteLaw.basketsIn(reorderPoint + 1, meanBasket);
        FiniteLaw beyond = Binomial.fewest(quantity, meanBasket) >= found.most()
                ? FiniteLaw.always(0)
                : found.less(FiniteLaw.basketsIn(quantity, meanBasket)).positivePart();
        double late =
                covered.less(found).meanLoss(leadTime) - covered.less(beyond).meanLoss(leadTime);
        return Math.max(0, Math.min(1, 1 - late / (reviews.meanCustomers() * reviews.shareWithin(quantity))));
    }
}
