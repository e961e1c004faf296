package org.stockline.engine.model.lostsales.approximate;

import java.util.Arrays;
import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.state.ShelfMeasures;
import org.stockline.engine.state.TabulatedDistribution;

/**
 * Approximate laws of the stock and of an order's size, for costs and reports that read them. Each takes a plausible
 * shape and tilts it exponentially, so that it agrees with the formula's measures.
 */
final class TiltedLaws {
    private static final int MOST_STEPS = 200;

    private TiltedLaws() {}

    /**
     * The shape is the net stock that backorders would give: a uniform position less a negative binomial demand, whose
     * mean and variance are in units.
     */
    static CountDistribution stock(Policy policy, ShelfMeasures measures, double mean, double variance) {
        int top = size(policy.maxStock(), "stock levels");
        double[] below = new double[top + 1];
        double ratio = Math.max(0, 1 - mean / variance);
        double logProbability = 0;
        double[] logs = new double[top];
        for (int demand = 0; demand < top; demand++) {
            logs[demand] = logProbability;
            logProbability += Math.log((mean * mean / variance + demand * ratio) / (demand + 1));
        }
        double peak = Arrays.stream(logs).max().orElseThrow();
        for (int demand = 0; demand < top; demand++) {
            below[demand + 1] = below[demand] + Math.exp(logs[demand] - peak);
        }
        for (int level = 1; level <= top; level++) {
            double window = below[top - level + 1] - below[(int) Math.max(0, policy.reorderPoint() + 1 - level)];
            logs[level - 1] = Math.log(Math.max(window, 1e-15 * Math.min(below[top - level + 1], 1) + 1e-300));
        }
        double[] weights = tilted(logs, measures.meanStock() / measures.stockedShare(), measures.stockedShare());
        weights[0] = measures.emptyShare();
        return TabulatedDistribution.of(weights, 1);
    }

    /** The shape is a gamma density with this squared coefficient of variation, on the multiples of Q. */
    static CountDistribution orderSize(Policy policy, double meanUnits, double variation) {
        long quantity = policy.orderQuantity();
        double mean = meanUnits / (double) quantity;
        double shape = 1 / Math.max(variation, 0.1 / (mean * mean));
        double reach = 2 + mean * (1 + 10 / Math.sqrt(shape) + 30 / shape);
        double[] logs = new double[size(Math.min(policy.reorderPoint() / quantity + 1, (long) reach), "order sizes")];
        for (int lots = 1; lots <= logs.length; lots++) {
            logs[lots - 1] = (shape - 1) * Math.log(lots) - shape * lots / mean;
        }
        return TabulatedDistribution.of(tilted(logs, mean, 1), quantity);
    }

    private static int size(long entries, String what) {
        Limits.requireSummable(what, entries, "Count in packs.");
        return (int) entries;
    }

    /** Returns weights from index 1 on, in proportion to exp(logs[k − 1] + a·k), with this mean and this sum. */
    private static double[] tilted(double[] logs, double mean, double sum) {
        double[] weights = new double[logs.length + 1];
        double low = -1000;
        double high = 1000;
        double tilt = 0;
        double total = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            Interruption.check();
            double peak = Double.NEGATIVE_INFINITY;
            for (int k = 1; k <= logs.length; k++) {
                peak = Math.max(peak, logs[k - 1] + tilt * k);
            }
            total = 0;
            double first = 0;
            double second = 0;
            for (int k = 1; k <= logs.length; k++) {
                weights[k] = Math.exp(logs[k - 1] + tilt * k - peak);
                total += weights[k];
                first += weights[k] * (k - mean);
                second += weights[k] * (k - mean) * (k - mean);
            }
            if (Math.abs(first) <= 1e-11 * mean * total) {
                break;
            }
            low = first < 0 ? tilt : low;
            high = first > 0 ? tilt : high;
            tilt -= first / (second - first * first / total);
            tilt = tilt > low && tilt < high ? tilt : (low + high) / 2;
        }
        for (int k = 1; k <= logs.length; k++) {
            weights[k] *= sum / total;
        }
        return weights;
    }
}
