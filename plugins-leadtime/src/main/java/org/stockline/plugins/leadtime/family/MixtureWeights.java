package org.stockline.plugins.leadtime.family;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;

/** Weights scaled to sum to 1: the odds of each alternative in a mixed or empirical lead time. */
final class MixtureWeights {
    /** Enough for thirds typed with ten digits. */
    private static final double SUM_TOLERANCE = 1e-9;

    private final double[] shares;

    /** Entry i is the sum of the shares from i on, added from the top so that small tails keep their digits. */
    private final double[] remaining;

    /** Checks and scales the weights; {@code list} and {@code pathOf} say where they stand, for messages. */
    MixtureWeights(double[] weights, String list, IntFunction<String> pathOf) {
        if (weights.length == 0) {
            throw new InvalidInputException(list, "is empty but needs at least one entry.");
        }
        remaining = new double[weights.length + 1];
        for (int i = weights.length - 1; i >= 0; i--) {
            remaining[i] = remaining[i + 1] + Require.nonNegative(pathOf.apply(i), weights[i]);
        }
        double total = remaining[0];
        if (!(total > 0 && Double.isFinite(total))) {
            throw new InvalidInputException(
                    list, "has a total weight of " + Require.show(total) + " but needs a positive, finite one.");
        }
        shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
        Arrays.setAll(remaining, i -> remaining[i] / total);
    }

    /** Returns weights that must sum to 1 as they are; {@code advice} is a sentence for those that do not. */
    static MixtureWeights ofProbabilities(double[] probabilities, String list, String advice) {
        MixtureWeights shares = new MixtureWeights(probabilities, list, i -> list + "[" + i + "]");
        double sum = Arrays.stream(probabilities).sum();
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            throw new InvalidInputException(
                    list,
                    (list.endsWith("s") ? "sum" : "sums") + " to " + Require.show(Math.rint(sum * 1e12) / 1e12)
                            + " but must sum to 1. " + advice);
        }
        return shares;
    }

    static void requireOneEach(String name, int length, String other, int otherLength) {
        if (length != otherLength) {
            throw new InvalidInputException(
                    name, "has " + length + " entries but " + other + " has " + otherLength + ". Give one for each.");
        }
    }

    double of(int index) {
        return shares[index];
    }

    double from(int index) {
        return remaining[index];
    }

    double[] toArray() {
        return shares.clone();
    }

    int draw(RandomGenerator random) {
        double point = random.nextDouble();
        int low = 0;
        int high = shares.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (remaining[middle] > point) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
