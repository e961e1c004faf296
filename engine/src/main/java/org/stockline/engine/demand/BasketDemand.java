package org.stockline.engine.demand;

import org.jspecify.annotations.Nullable;

/**
 * Lead-time demand in units when baskets are geometric with mean b. Each unit ends its basket with probability p = 1/b,
 * so the first n units complete J ~ Binomial(n, p) baskets, and D &gt; n exactly when N &gt; J. Every quantity is
 * therefore an average of T or B over J, which takes about 20·√(np(1 − p)) terms.
 */
final class BasketDemand implements UnitDemand {
    /** Binomial terms below this share of the largest are dropped. */
    private static final double NEGLIGIBLE = 1e-22;

    /**
     * E[T(J)], E[B(J)] and E[T(J − 1)] for one number of units.
     *
     * @param fromPivot the mean of B's sum from the pivot, a value of J near its mean, to J
     */
    private record Averages(long units, double tail, double loss, double tailBefore, long pivot, double fromPivot) {}

    private final DemandTable customers;
    private final double meanBasket;
    private final double negligibleLoss;
    private final @Nullable Averages[] recent;

    private final Binomial baskets;

    /** T and B at the numbers of baskets that the last sum took. */
    private double[] tails = {};

    private double[] losses = {};

    BasketDemand(DemandTable customers, double meanBasket, double negligibleLoss) {
        this.customers = customers;
        this.meanBasket = meanBasket;
        this.negligibleLoss = negligibleLoss;
        this.recent = new Averages[mean() < 100 ? 256 : 2048];
        this.baskets = new Binomial(meanBasket, NEGLIGIBLE);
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

    /** J stays at each value for b levels on average, so the sum is b² times that of B between J's two ends. */
    @Override
    public double lossSum(long from, long to) {
        Averages low = averages(from - 1);
        Averages high = averages(to - 1);
        double between = low.pivot() <= high.pivot()
                ? customers.lossSum(low.pivot(), high.pivot())
                : -customers.lossSum(high.pivot(), low.pivot());
        return Math.max(0, meanBasket * meanBasket * between + (correction(high) - correction(low)));
    }

    private double correction(Averages at) {
        return meanBasket * meanBasket * at.fromPivot() + meanBasket * at.loss();
    }

    @Override
    public double shortChance(long level) {
        return averages(level).tailBefore();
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
    public synchronized double rundownStock(long level) {
        baskets.setTrials(level + 1);
        long least = baskets.least();
        double sum = 0;
        for (int i = least == 0 ? 1 : 0; i < baskets.count(); i++) {
            sum += baskets.probability(i) * customers.rundownStock(least + i - 1);
        }
        return meanBasket * meanBasket * sum;
    }

    private Averages averages(long units) {
        int slot = (int) units & (recent.length - 1);
        Averages known = recent[slot];
        if (known == null || known.units() != units) {
            known = compute(units);
            recent[slot] = known;
        }
        return known;
    }

    private synchronized Averages compute(long units) {
        if (units < 0) {
            return new Averages(units, 1, customers.mean() - units / meanBasket, 1, 0, 0);
        }
        // Under uncertain demand a slow case is read at the levels of a fast one, where every term is 0.
        long fewest = Binomial.fewest(units, meanBasket);
        if (fewest > customers.mean() && meanBasket * customers.loss(fewest - 1) <= negligibleLoss) {
            return new Averages(units, 0, 0, 0, fewest, 0);
        }
        baskets.setTrials(units);
        long least = baskets.least();
        if (tails.length < baskets.count()) {
            tails = new double[2 * baskets.count()];
            losses = new double[tails.length];
        }
        double previous = customers.tail(least - 1);
        customers.read(least, baskets.count(), tails, losses);
        int middle = (int) Math.max(0, (long) (units / meanBasket) - least);
        double tail = 0;
        double loss = 0;
        double tailBefore = 0;
        // Σ B(j)·P(J > j) from the pivot up, less Σ B(j)·P(J ≤ j) below it.
        double fromPivot = 0;
        double head = 0;
        double lossesAbove = 0;
        for (int i = 0; i < baskets.count(); i++) {
            double weight = baskets.probability(i);
            tailBefore += weight * previous;
            previous = tails[i];
            tail += weight * previous;
            loss += weight * losses[i];
            if (i < middle) {
                head += weight;
                fromPivot -= head * losses[i];
            } else {
                fromPivot += weight * lossesAbove;
                lossesAbove += losses[i];
            }
        }
        return new Averages(units, tail, loss, tailBefore, least + middle, fromPivot);
    }
}
