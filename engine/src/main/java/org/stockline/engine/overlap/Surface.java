package org.stockline.engine.overlap;

import java.util.function.LongToDoubleFunction;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.ShelfMeasures;

/**
 * What the runs so far say about every policy with r ≥ Q. Comparing two runs would be comparing their noise, so all runs
 * are pooled: the losses are a smooth correction to {@link Backorders}, and the other measures follow from the losses. What is smoothed
 * is losses times stock, which keeps whichever of the two is small accurate.
 */
final class Surface {
    private static final int LOST = 0;
    private static final int EMPTY = 1;
    private static final int LOSING_CYCLES = 2;
    private static final int STOCK = 3;
    private static final int ORDERS = 4;
    private static final int FUNCTIONS = 5;

    private static final double TINY = 1e-12;

    private final Backorders prior;
    private final ProductForm system;
    private final Policy origin;
    private final Kriging corrections = new Kriging(FUNCTIONS);

    Surface(Backorders prior, ProductForm system, Policy origin) {
        this.prior = prior;
        this.system = system;
        this.origin = origin;
    }

    /** Adds a run, given the variance of the logarithm of its losses, and returns the precision that it brings. */
    double observe(Policy policy, Measures seen, double noise) {
        double lost = 1 - seen.fillRate() + TINY;
        double empty = seen.stockoutProbability();
        double headroom = Math.max(headroom(policy) + prior.demand() * lost, seen.meanStock() + TINY);
        double[] values = new double[FUNCTIONS];
        values[LOST] = Math.log(lost * headroom) - prior.logLossTimesStock(policy) - phaseEffect(policy);
        values[EMPTY] = Math.log((empty + TINY) / lost);
        values[LOSING_CYCLES] = logOdds(1 - seen.cycleServiceLevel()) - logOdds(lost) - logCycle(policy);
        values[STOCK] = (seen.meanStock() - meanStock(policy, empty, seen.fillRate())) / prior.lot(policy);
        values[ORDERS] = Math.log(seen.orderRate() * meanOrder(policy) / seen.salesRate());
        double variance = noise * Math.pow(1 + prior.demand() * lost / headroom, 2);
        corrections.observe(point(policy), values, variance);
        return 1 / variance;
    }

    /**
     * Returns a guess at a policy's state.
     *
     * @param nearbyStock the law of the stock under a similar policy, read only if a cost asks for it
     */
    SteadyState predict(Policy policy, CountDistribution nearbyStock) {
        double[] values = corrections.predict(point(policy));
        // Far from the runs the correction can overflow, where any large product means that nearly all is lost.
        double product = Math.exp(Math.min(100, values[LOST] + prior.logLossTimesStock(policy) + phaseEffect(policy)));
        double lost = Math.min(1 - 1e-9, lostShare(headroom(policy), product));
        double empty = Math.min(1 - 1e-9, lost * Math.exp(values[EMPTY]));
        double meanStock = Math.max(0, meanStock(policy, empty, 1 - lost) + values[STOCK] * prior.lot(policy));
        ShelfMeasures measures = new ShelfMeasures(
                empty,
                1 - empty,
                1 - lost,
                lost,
                1 - share(logOdds(lost) + logCycle(policy) + values[LOSING_CYCLES]),
                meanStock,
                (1 - lost) / meanOrder(policy) * Math.exp(values[ORDERS]),
                0);
        CountDistribution stock = new LazyStock(() ->
                new Moved(nearbyStock, Math.round(meanStock - nearbyStock.expectation(level -> (double) level))));
        return system.state(policy, measures, stock, new Lots(policy.orderQuantity(), furtherLot(policy)));
    }

    /** The highest stock less the lead-time demand. With the share x lost, the mean stock is a little under this + m·x. */
    private double headroom(Policy policy) {
        return policy.maxStock() - prior.demand();
    }

    /** Solves x·(headroom + m·x) = product, without cancelling. */
    private double lostShare(double headroom, double product) {
        double root = Math.sqrt(headroom * headroom + 4 * prior.demand() * product);
        return headroom > 0 ? 2 * product / (headroom + root) : (root - headroom) / (2 * prior.demand());
    }

    /** A sawtooth in r: each time r passes a multiple of Q, an empty shelf has one more order to wait for. */
    private static double phase(Policy policy) {
        return Math.log(CycleRun.emptyPosition(policy) / (policy.reorderPoint() + (policy.orderQuantity() + 1) / 2.0));
    }

    /** One more order shortens the wait only as far as orders overtake. The 0.1 is fitted to long runs. */
    private double phaseEffect(Policy policy) {
        return -(0.1 + (1 - prior.steadiness())) * phase(policy);
    }

    private Kriging.Point point(Policy policy) {
        return new Kriging.Point(
                prior.safetyFactor(policy) - prior.safetyFactor(origin),
                Math.log(prior.lot(policy) / prior.lot(origin)),
                phase(policy));
    }

    /** Exact for single units: the position is uniform while there is stock, and at the multiple of Q while there is none. */
    private double meanStock(Policy policy, double emptyShare, double fillRate) {
        double stocked = policy.reorderPoint() + (policy.orderQuantity() + 1) / 2.0;
        return (1 - emptyShare) * stocked + emptyShare * CycleRun.emptyPosition(policy) - fillRate * prior.demand();
    }

    /** The logarithm of a cycle's sales over one stockout's losses, roughly. */
    private double logCycle(Policy policy) {
        return Math.log(meanOrder(policy) / (prior.meanBasket() + Math.sqrt((double) policy.orderQuantity())));
    }

    /** The chance that a basket reaches a whole Q further down, so that its order has one more lot. */
    private double furtherLot(Policy policy) {
        return Math.pow(1 - 1 / prior.meanBasket(), (double) policy.orderQuantity());
    }

    private double meanOrder(Policy policy) {
        return policy.orderQuantity() / (1 - furtherLot(policy));
    }

    private static double logOdds(double share) {
        return Math.log((share + TINY) / (1 - share + 1e-6));
    }

    private static double share(double logOdds) {
        return 1 / (1 + Math.exp(-Math.min(logOdds, 30)));
    }

    /** A geometric number of lots. */
    private record Lots(long min, double further) implements CountDistribution {
        @Override
        public long max() {
            return min * (1 + (long) (-14 / Math.log(further)));
        }

        @Override
        public double probability(long size) {
            long lots = size / min;
            return lots < 1 || size % min != 0 ? 0 : (1 - further) * Math.pow(further, lots - 1.0);
        }

        @Override
        public double expectation(LongToDoubleFunction f) {
            double sum = 0;
            double chance = 1 - further;
            for (long size = min, last = max(); size <= last; size += min) {
                sum += chance * f.applyAsDouble(size);
                chance *= further;
            }
            return sum;
        }
    }

    /** A law of the stock moved along its axis; what would fall below 0 stays at 0. */
    private record Moved(CountDistribution law, long by) implements CountDistribution {
        @Override
        public long min() {
            return 0;
        }

        @Override
        public long max() {
            return Math.max(0, law.max() + by);
        }

        @Override
        public double probability(long level) {
            return level == 0
                    ? law.expectation(from -> from + by <= 0 ? 1 : 0)
                    : level < 0 ? 0 : law.probability(level - by);
        }
    }
}
