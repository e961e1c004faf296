package org.stockline.planning.forecast;

import java.util.ArrayList;
import java.util.List;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.planning.forecast.SeasonalIndex.SeasonAhead;
import org.stockline.planning.replay.RecordedUse;

/**
 * An item's demand in a mean season, and how far the estimate may be off. An error is the variance of a logarithm.
 *
 * @param sales the periods with demand that it rests on
 * @param frequency the share of periods with demand
 * @param size the mean units in such a period
 * @param dispersion variance over mean, which is 2b − 1 for a mean basket b
 */
record DemandEstimate(
        double periodDays,
        int sales,
        double frequency,
        double size,
        double dispersion,
        double frequencyError,
        double sizeError) {

    /** The three-point Gauss–Hermite rule for a standard normal. Five points cost twice as much, and did no better. */
    private static final double[] NODES = {-Math.sqrt(3), 0, Math.sqrt(3)};

    private static final double[] WEIGHTS = {1.0 / 6, 2.0 / 3, 1.0 / 6};

    /** A spread's variance counts twice with this many sales, since thin histories hold the most surprises. */
    private static final double THIN_SALES = 5;

    /** The part of a spread that goes to the basket. */
    private static final double TO_BASKET = 0.5;

    /** Under this variance the cases would differ by less than a per cent, and one serves. */
    private static final double CERTAIN = 3e-5;

    /** At this variance the highest case is already thirty times the mean. */
    private static final double MOST_VARIANCE = 2;

    /** On weak evidence the highest case is under twice the mean: to know little of an item is no reason to buy much. */
    private static final double WEAK_VARIANCE = 0.1;

    /** An issue is alone if it is over this many times all other use. */
    private static final double ALONE = 5;

    /** What such an issue counts for. Spare parts went on to use less than it implied, even after borrowing. */
    private static final double LONE_SHARE = 0.5;

    /** Returns what a history says without like items. Its sizes are taken to vary as geometric baskets would. */
    static DemandEstimate of(HistoryMoments own) {
        return new DemandEstimate(
                own.periodDays(),
                own.sales(),
                own.frequency(),
                own.size(),
                own.unbiasedDispersion(),
                HistoryMoments.frequencyError(own.frequency(), own.active()),
                own.sizeError(Math.max(0, 1 - 1 / own.size())));
    }

    /** Returns the estimate in which a lone large issue counts for less, unless the history is too short to hold others. */
    DemandEstimate discounted(RecordedUse use) {
        double share = use.restsOnOneIssue(ALONE) && !use.isShort() ? LONE_SHARE : 1;
        return new DemandEstimate(
                periodDays, sales, frequency, size * share, Math.max(1, dispersion * share), frequencyError, sizeError);
    }

    DemandEstimate withDispersion(double other) {
        return new DemandEstimate(periodDays, sales, frequency, size, other, frequencyError, sizeError);
    }

    /** Returns the units in a day. */
    double level() {
        return frequency * size / periodDays;
    }

    /** Returns the variance of log demand: the estimate's own errors, and the spread. */
    double variance(double spread) {
        return frequencyError + sizeError + widening(spread);
    }

    private double widening(double spread) {
        return spread * spread * (1 + THIN_SALES / sales);
    }

    /**
     * Returns cases for a lognormal factor on demand, with a mean of 1. One part of the factor moves the number of
     * customers, and the rest their basket.
     *
     * <p>A fill rate weighs each case by its demand, so the nodes are placed for that weighting, under which the
     * factor's logarithm has the mean +σ²/2. Few cases then reach the rare, large outcomes that lose the most units.
     *
     * @param capacity the customers that a queue can serve in a day. An overloaded one has no steady state, so a case
     *     goes at most halfway there, and takes the rest in larger baskets
     */
    Demand cases(double spread, SeasonAhead season, double capacity) {
        return cases(spread, MOST_VARIANCE, season, capacity);
    }

    /** The same, but wary of a lone large issue, a long silence and a short history. */
    Demand cases(double spread, RecordedUse use, SeasonAhead season, double capacity) {
        boolean isWeak = use.restsOnOneIssue(ALONE) || use.isSilent() || use.isShort();
        return cases(spread, isWeak ? WEAK_VARIANCE : MOST_VARIANCE, season, capacity);
    }

    private Demand cases(double spread, double mostVariance, SeasonAhead season, double capacity) {
        double mean = level() * season.index();
        double basket = (dispersion + 1) / 2;
        double variance = Math.min(MOST_VARIANCE, Math.min(mostVariance, variance(spread)) + season.logVariance());
        if (variance < CERTAIN) {
            return Demand.baskets(mean / basket, basket);
        }
        // Where every period has demand, a wrong size is a wrong number of customers.
        double basketShare = ((1 - frequency) * sizeError + TO_BASKET * widening(spread))
                / (variance(spread) + season.logVariance());
        double sigma = Math.sqrt(variance);
        double middle = 0;
        for (int node = 0; node < NODES.length; node++) {
            middle += WEIGHTS[node] * Math.exp(-sigma * NODES[node]);
        }
        double mostCustomers = Math.max(mean / basket, (mean / basket + capacity) / 2);
        List<DemandCase> cases = new ArrayList<>(NODES.length);
        for (int node = 0; node < NODES.length; node++) {
            double factor = middle * Math.exp(sigma * NODES[node]);
            double caseBasket =
                    Math.max(Math.max(1, mean * factor / mostCustomers), basket * Math.pow(factor, basketShare));
            cases.add(DemandCase.of(WEIGHTS[node] / factor, Demand.baskets(mean * factor / caseBasket, caseBasket)));
        }
        return Demand.uncertain(cases);
    }
}
