package org.stockline.engine.montecarlo;

import java.util.Arrays;
import org.stockline.api.CountDistribution;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.state.TabulatedDistribution;

/** Weights on whole numbers from 0, such as the time spent at each stock level. It grows as they come. */
public final class Histogram {
    private double[] weights;

    public Histogram(int size) {
        this.weights = new double[size];
    }

    public void add(int value, double weight) {
        weightsUpTo(value)[value] += weight;
    }

    /** Returns the weights themselves, with room up to this value, for a loop that cannot afford a call for each. */
    double[] weightsUpTo(int value) {
        if (value >= weights.length) {
            grow(value);
        }
        return weights;
    }

    public void addAll(Histogram other) {
        for (int value = other.weights.length - 1; value >= 0; value--) {
            if (other.weights[value] > 0) {
                add(value, other.weights[value]);
            }
        }
    }

    private void grow(int value) {
        Limits.require(
                "A simulated queue length, backlog or order size",
                value,
                (double) Limits.DISTRIBUTION_ENTRIES,
                "Add a server, or count in packs.");
        weights = Arrays.copyOf(weights, value + 1 + value / 2);
    }

    public double weightOf(int value) {
        return weights[value];
    }

    public double total() {
        return Arrays.stream(weights).sum();
    }

    /** Returns Σ value·weight. */
    public double moment() {
        double sum = 0;
        for (int value = 1; value < weights.length; value++) {
            sum += value * weights[value];
        }
        return sum;
    }

    /** Returns the observed law, on multiples of {@code unit}. Nothing may be added while it is in use. */
    public CountDistribution law(long unit) {
        return TabulatedDistribution.of(weights, unit);
    }

    /** Returns the law of these values less another histogram's, which hold the times when these would be below 0. */
    CountDistribution lawLess(Histogram negative) {
        int zero = negative.weights.length - 1;
        double[] joined = new double[zero + weights.length];
        System.arraycopy(weights, 0, joined, zero, weights.length);
        for (int value = 1; value <= zero; value++) {
            joined[zero - value] = negative.weights[value];
        }
        joined[zero] = Math.max(0, weights[0] - negative.total());
        return TabulatedDistribution.of(joined, 1, zero);
    }
}
