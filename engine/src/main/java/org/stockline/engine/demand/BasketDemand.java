package org.stockline.engine.demand;

import org.jspecify.annotations.Nullable;
import org.stockline.engine.guard.Limits;

/**
 * Lead-time demand in units when baskets are geometric with mean b. Each unit ends its basket with probability p = 1/b,
 * so the first n units complete J ~ Binomial(n, p) baskets, and D &gt; n exactly when N &gt; J. Every quantity is
 * therefore an average of T or B over J, which takes about 20·√(np(1 − p)) terms.
 */
final class BasketDemand implements UnitDemand {
    /** Binomial terms below this share of the largest are dropped. */
    private static final double NEGLIGIBLE = 1e-22;

    /** E[T(J)], E[B(J)] and E[T(J − 1)] for one number of units. */
    private record Averages(long units, double tail, double loss, double tailBefore) {}

    private final DemandTable customers;
    private final double meanBasket;
    private final @Nullable Averages[] recent = new Averages[256];

    /** The binomial probabilities of {@code count} values of J from {@code least} on, at {@code offset}. */
    private double[] weights = new double[64];

    private int offset;
    private int count;
    private long least;

    BasketDemand(DemandTable customers, double meanBasket) {
        this.customers = customers;
        this.meanBasket = meanBasket;
    }

    @Override
    public double mean() {
        return customers.mean() * meanBasket;
    }

    @Override
    public double meanOvershoot() {
        return meanBasket - 1;
    }

    @Override
    public double tail(long level) {
        return averages(level).tail();
    }

    @Override
    public double loss(long level) {
        return meanBasket * averages(level).loss();
    }

    @Override
    public double deficitTail(long level) {
        if (level < 0) {
            return 1;
        }
        Averages at = averages(level);
        return (meanOvershoot() * at.tailBefore() + at.tail()) / meanBasket;
    }

    @Override
    public double deficitLoss(long level) {
        Averages at = averages(level);
        return meanBasket * at.loss() + meanOvershoot() * at.tailBefore();
    }

    /** This is b²·E[V(J − 1)] for level + 1 units, with V the customers' rundown stock. */
    @Override
    public double rundownStock(long level) {
        weigh(level + 1);
        double sum = 0;
        for (int i = least == 0 ? 1 : 0; i < count; i++) {
            sum += weights[offset + i] * customers.rundownStock(least + i - 1);
        }
        return meanBasket * meanBasket * sum;
    }

    private Averages averages(long units) {
        int slot = (int) units & (recent.length - 1);
        Averages known = recent[slot];
        if (known != null && known.units() == units) {
            return known;
        }
        weigh(units);
        double tail = 0;
        double loss = 0;
        double tailBefore = 0;
        double previous = customers.deficitTail(least - 1);
        for (int i = 0; i < count; i++) {
            double weight = weights[offset + i];
            tailBefore += weight * previous;
            previous = customers.tail(least + i);
            tail += weight * previous;
            loss += weight * customers.loss(least + i);
        }
        Averages averages = new Averages(units, tail, loss, tailBefore);
        recent[slot] = averages;
        return averages;
    }

    /** Fills the weights outwards from the mode, and scales them to sum to 1. */
    private void weigh(long units) {
        Limits.require(
                "The reorder point with baskets",
                (double) units,
                (double) Limits.SUMMED_LEVELS,
                "Set constraints.maxStock, or count in packs.");
        double odds = 1 / meanOvershoot();
        long mode = Math.min(units, (long) ((units + 1) / meanBasket));
        // By Bernstein's inequality no term that counts lies further from the mode.
        int reach = 40 + (int) (11 * Math.sqrt(units * meanOvershoot()) / meanBasket);
        if (weights.length <= 2 * reach) {
            weights = new double[4 * reach];
        }
        weights[reach] = 1;
        double total = 1;
        int high = reach;
        for (double j = (double) mode, weight = 1; j < units && weight > NEGLIGIBLE && high < 2 * reach; j++) {
            weight *= odds * (units - j) / (j + 1);
            weights[++high] = weight;
            total += weight;
        }
        int low = reach;
        for (double j = (double) mode, weight = 1; j > 0 && weight > NEGLIGIBLE && low > 0; j--) {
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
}
