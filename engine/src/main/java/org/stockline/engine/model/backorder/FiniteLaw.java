package org.stockline.engine.model.backorder;

import java.util.Arrays;
import org.stockline.engine.demand.Binomial;
import org.stockline.engine.demand.DemandTable;

/** The law of a count on a short range, without its negligible ends. The array must not be changed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FiniteLaw(long least, double[] probabilities) {
    /** Terms below this share of the largest are dropped. */
    private static final double NEGLIGIBLE = 1e-20;

    private static final double[] CERTAIN = {1};

    static FiniteLaw always(long value) {
        return new FiniteLaw(value, CERTAIN);
    }

    /** Returns the law of J, the baskets that this many units complete: Binomial(units, 1/b). */
    static FiniteLaw basketsIn(long units, double meanBasket) {
        if (meanBasket == 1 || units == 0) {
            return always(units);
        }

        Binomial binomial = new Binomial(meanBasket, NEGLIGIBLE);
        binomial.setTrials(units);
        double[] probabilities = new double[binomial.count()];
        Arrays.setAll(probabilities, binomial::probability);
        return new FiniteLaw(binomial.least(), probabilities);
    }

    /** Returns the Poisson law with this mean, given that the count is at least 1. */
    static FiniteLaw positivePoisson(double mean) {
        long mode = Math.max(1, (long) mean);
        int middle = Binomial.reach(mean);
        double[] weights = new double[2 * middle + 1];
        weights[middle] = 1;
        int high = middle;
        for (long n = mode; weights[high] > NEGLIGIBLE && high < 2 * middle; n++, high++) {
            weights[high + 1] = weights[high] * mean / (n + 1);
        }
        int low = middle;
        for (long n = mode; n > 1 && weights[low] > NEGLIGIBLE && low > 0; n--, low--) {
            weights[low - 1] = weights[low] * n / mean;
        }
        double[] kept = Arrays.copyOfRange(weights, low, high + 1);
        double total = 0;
        for (double weight : kept) {
            total += weight;
        }
        for (int i = 0; i < kept.length; i++) {
            kept[i] /= total;
        }
        return new FiniteLaw(mode - (middle - low), kept);
    }

    /** Returns the law of X − Y, where X has this law and Y, independently, the other. */
    FiniteLaw less(FiniteLaw other) {
        double[] reversed = new double[other.size()];
        for (int j = 0; j < reversed.length; j++) {
            reversed[j] = other.probabilities[reversed.length - 1 - j];
        }
        double[] difference =
                size() < reversed.length ? convolution(reversed, probabilities) : convolution(probabilities, reversed);
        return new FiniteLaw(least - other.most(), difference);
    }

    private static double[] convolution(double[] longer, double[] shorter) {
        double[] padded = new double[longer.length + 2 * (shorter.length - 1)];
        System.arraycopy(longer, 0, padded, shorter.length - 1, longer.length);
        double[] sums = new double[longer.length + shorter.length - 1];
        convolve(shorter, padded, sums);
        return sums;
    }

    /** Sets {@code sums[i]} to Σ weights[j]·values[i + last − j], where last is the weights' last index. */
    static void convolve(double[] weights, double[] values, double[] sums) {
        // Copied so that both arrays are read at one index, which lets the JIT use vector instructions.
        double[] terms = new double[sums.length];
        Arrays.fill(sums, 0);
        for (int j = weights.length - 1; j >= 0; j--) {
            System.arraycopy(values, weights.length - 1 - j, terms, 0, sums.length);
            double weight = weights[j];
            for (int i = 0; i < sums.length; i++) {
                sums[i] += weight * terms[i];
            }
        }
    }

    /** Returns the law of X⁺. */
    FiniteLaw positivePart() {
        if (least >= 0 || most() <= 0) {
            return least >= 0 ? this : always(0);
        }
        double[] kept = Arrays.copyOfRange(probabilities, (int) -least, size());
        for (int i = 0; i < -least; i++) {
            kept[0] += probabilities[i];
        }
        return new FiniteLaw(0, kept);
    }

    /** Returns E[B(X)]. */
    double meanLoss(DemandTable table) {
        double mean = 0;
        for (int i = 0; i < size(); i++) {
            mean += probabilities[i] * table.loss(least + i);
        }
        return mean;
    }

    long most() {
        return least + probabilities.length - 1;
    }

    int size() {
        return probabilities.length;
    }

    /** Returns the probability of the value {@code least() + index}. */
    double probability(int index) {
        return probabilities[index];
    }
}
