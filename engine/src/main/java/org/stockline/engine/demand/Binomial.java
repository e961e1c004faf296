package org.stockline.engine.demand;

import org.stockline.engine.guard.Interruption;
import org.stockline.engine.guard.Limits;

/** The law of the number of baskets that some units complete: Binomial(units, 1/b), without its negligible ends. */
public final class Binomial {
    private final double meanBasket;
    private final double negligible;
    private double[] weights = new double[0];
    private int offset;
    private int count;
    private long least;

    /** Prepares the law for b &gt; 1. Terms under {@code negligible} times the largest are dropped; at least 10⁻²⁴. */
    public Binomial(double meanBasket, double negligible) {
        this.meanBasket = meanBasket;
        this.negligible = negligible;
    }

    /** Computes the law outwards from its mode, in place of the one before. */
    public void setTrials(long units) {
        Interruption.check();
        Limits.require(
                "The stock level with baskets, counted in mean baskets,",
                units / meanBasket,
                (double) Limits.SUMMED_LEVELS,
                "Set constraints.maxStock, or count in packs.");
        double odds = 1 / (meanBasket - 1);
        long mode = Math.min(units, (long) ((units + 1) / meanBasket));
        int reach = reach(units * (meanBasket - 1) / (meanBasket * meanBasket));
        if (weights.length <= 2 * reach) {
            weights = new double[3 * reach];
        }
        weights[reach] = 1;
        double total = 1;
        int high = reach;
        for (double j = (double) mode, weight = 1; j < units && weight > negligible && high < 2 * reach; j++) {
            weight *= odds * (units - j) / (j + 1);
            weights[++high] = weight;
            total += weight;
        }
        int low = reach;
        for (double j = (double) mode, weight = 1; j > 0 && weight > negligible && low > 0; j--) {
            weight *= j / (odds * (units - j + 1));
            weights[--low] = weight;
            total += weight;
        }
        double scale = 1 / total;
        for (int i = low; i <= high; i++) {
            weights[i] *= scale;
        }
        offset = low;
        count = high - low + 1;
        least = mode - (reach - low);
    }

    /** By Bernstein's inequality, no term that counts lies further from the mean of a law with this variance. */
    public static int reach(double variance) {
        return 40 + (int) (11 * Math.sqrt(variance));
    }

    /** Returns a value, perhaps negative, below all that count in the law for this many units; here b may be 1. */
    public static long fewest(long units, double meanBasket) {
        return meanBasket == 1
                ? units
                : (long) (units / meanBasket) - reach(units * (meanBasket - 1) / (meanBasket * meanBasket));
    }

    /** Returns the least value that is kept. */
    public long least() {
        return least;
    }

    /** Returns how many values are kept. */
    public int count() {
        return count;
    }

    /** Returns the probability of the value {@code least() + index}. */
    public double probability(int index) {
        return weights[offset + index];
    }
}
