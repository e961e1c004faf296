package org.stockline.engine.model.lostsales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.quadrature.CustomerRace;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.state.LazyDistribution;
import org.stockline.engine.state.PointMass;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.ShelfMeasures;
import org.stockline.engine.state.TabulatedDistribution;

/**
 * The exact shelf with Q = 1, which orders whatever is sold. It depends on the lead time only through its mean, like
 * Erlang's loss system. With S = r + 1 and p the law of the demand in a fixed lead time of that mean, the level k from 1
 * to S has the weight p(S − k), and the empty shelf b·p(S). For one thread; its distributions are for any.
 */
final class BaseStockShelf {
    /** Less demand in a lead time than this is none, to any tolerance. */
    private static final double LEAST_DEMAND = 1e-100;

    /** A search reads many levels, each reached from the nearest checkpoint below it. */
    private static final int MOST_CHECKPOINTS = 2048;

    private static final int LEAST_SPACING = 32;

    /** Numbers of open orders with less than this share of the likeliest one's probability are left out. */
    private static final double NEGLIGIBLE = 1e-14;

    private final GuardedLeadTime leadTime;
    private final double arrivalRate;
    private final double customers;
    private final double meanBasket;
    private final double theta;
    private final int spacing;
    private final List<Recursion> checkpoints = new ArrayList<>();

    BaseStockShelf(Demand demand, LeadTime leadTime) {
        this.leadTime = GuardedLeadTime.of(leadTime);
        this.arrivalRate = demand.rate();
        this.customers = Math.max(LEAST_DEMAND, arrivalRate * this.leadTime.mean());
        this.meanBasket = demand.meanBasket();
        this.theta = 1 - 1 / meanBasket;
        this.spacing = (int) Math.max(
                LEAST_SPACING, Math.min(3 * (customers + 2) * meanBasket, Limits.SIMULATED_STOCK) / MOST_CHECKPOINTS);
        checkpoints.add(new Recursion(customers, meanBasket));
    }

    /** Returns exact figures, except that the cycle service level takes the wait for a delivery to be exponential. */
    ShelfMeasures quickMeasures(long reorderPoint) {
        Recursion at = recursionAt(reorderPoint + 1);
        double waiting = meanBasket * at.probability;
        return measures(at, waiting == 0 ? 0 : waiting / (waiting + at.emptying));
    }

    SteadyState state(Policy policy, ProductForm system) {
        int top = (int) policy.maxStock();
        Recursion at = recursionAt(top);
        ShelfMeasures measures = measures(at, at.emptying == 0 ? 0 : customerFirst(top));
        // Locals, so that a result does not keep the checkpoints alive.
        double mean = customers;
        double basket = meanBasket;
        CountDistribution stock = new LazyDistribution(() -> TabulatedDistribution.of(weights(mean, basket, top), 1));
        CountDistribution orderSize = basket == 1
                ? new PointMass(1)
                : new LazyDistribution(1, top, () -> orderSizes(weights(mean, basket, top), basket));
        return system.state(policy, measures, stock, orderSize);
    }

    /** Every customer who finds stock starts a cycle, which loses if the basket is cut or the next one finds none. */
    private ShelfMeasures measures(Recursion at, double customerFirst) {
        double empty = meanBasket * at.probability;
        double total = at.below + empty;
        return new ShelfMeasures(
                empty / total,
                at.below / total,
                at.sold / total,
                (empty + theta * at.emptying) / total,
                Math.max(0, 1 - at.emptying * (theta + customerFirst / meanBasket) / at.below),
                at.stock / total,
                at.below / total / meanBasket,
                0);
    }

    private Recursion recursionAt(long level) {
        Interruption.check();
        int wanted = (int) Math.min(level / spacing, MOST_CHECKPOINTS);
        while (checkpoints.size() <= wanted) {
            checkpoints.add(checkpoints.get(checkpoints.size() - 1).after(spacing));
        }
        return checkpoints.get(wanted).after((int) level - wanted * spacing);
    }

    /**
     * Returns the probability that a customer comes before a delivery, once a basket has taken exactly the last units.
     * There are then j older orders with a weight Poisson(j; m)·Binomial(j; S − 1, 1/b).
     */
    private double customerFirst(int top) {
        if (customers == LEAST_DEMAND) {
            return 0;
        }
        int least = top - 1;
        double[] weights = {1};
        if (meanBasket > 1) {
            double odds = customers / (meanBasket - 1);
            int mode = (int) Math.min(top - 1, 2 * top / (1 + Math.sqrt(1 + 4 * top / odds)));
            int reach = 30 + (int) (9 * Math.sqrt(mode));
            double[] around = new double[2 * reach + 1];
            around[reach] = 1;
            int high = reach;
            for (double j = mode; j < top - 1 && around[high] > NEGLIGIBLE && high < 2 * reach; j++, high++) {
                around[high + 1] = around[high] * odds * (top - 1 - j) / ((j + 1) * (j + 1));
            }
            int low = reach;
            for (double j = mode; j > 0 && around[low] > NEGLIGIBLE && low > 0; j--, low--) {
                around[low - 1] = around[low] * j * j / (odds * (top - j));
            }
            least = mode - (reach - low);
            weights = Arrays.copyOfRange(around, low, high + 1);
        }
        return CustomerRace.probability(leadTime, arrivalRate, least, weights);
    }

    /** Returns the weights of the stock levels from 0 to the top. */
    private static double[] weights(double customers, double meanBasket, int top) {
        double[] weights = new double[top + 1];
        int[] rescalings = new int[top + 1];
        Recursion at = new Recursion(customers, meanBasket);
        for (int level = top; level >= 0; level--) {
            weights[level] = level == 0 ? meanBasket * at.probability : at.probability;
            rescalings[level] = at.rescalings;
            at.step();
        }
        for (int level = 1; level <= top; level++) {
            weights[level] = Math.scalb(
                    weights[level], -Recursion.RESCALING_BITS * Math.min(8, rescalings[0] - rescalings[level]));
        }
        return weights;
    }

    /** An order is the lesser of a basket and the stock that it finds. */
    private static CountDistribution orderSizes(double[] stock, double meanBasket) {
        double[] sizes = new double[stock.length];
        double above = 0;
        for (int size = stock.length - 1; size >= 1; size--) {
            sizes[size] = Math.pow(1 - 1 / meanBasket, size - 1.0) * (stock[size] + above / meanBasket);
            above += stock[size];
        }
        return TabulatedDistribution.of(sizes, 1);
    }

    /** Panjer's recursion for p at a level n, with sums over k from 1 to n. All terms are positive, on a common scale. */
    private static final class Recursion {
        static final int RESCALING_BITS = 400;

        private final double customers;
        private final double meanBasket;
        private int level;
        private int rescalings;

        /** p(n). */
        double probability = 1;

        /** Σ p(n − k). */
        double below;

        /** Σ k·p(n − k). */
        double stock;

        /** Σ (1 − θᵏ)·p(n − k). */
        double sold;

        /** Σ θᵏ⁻¹·p(n − k). */
        double emptying;

        /** Σ k·θᵏ⁻¹·p(n − k). */
        private double weighted;

        Recursion(double customers, double meanBasket) {
            this.customers = customers;
            this.meanBasket = meanBasket;
        }

        Recursion after(int steps) {
            Recursion next = new Recursion(customers, meanBasket);
            next.level = level;
            next.take(this, 1);
            for (int step = 0; step < steps; step++) {
                next.step();
            }
            return next;
        }

        void step() {
            double ends = 1 / meanBasket;
            double theta = 1 - ends;
            below += probability;
            stock += below;
            sold = theta * sold + ends * below;
            emptying = probability + theta * emptying;
            weighted = emptying + theta * weighted;
            probability = weighted * (customers * ends / ++level);
            if (probability > 0x1p400) {
                take(this, Math.scalb(1.0, -RESCALING_BITS));
                rescalings++;
            } else if (weighted < 0x1p-900 * below) {
                // Subnormal numbers would stick, and are slow.
                probability = emptying = weighted = 0;
            }
        }

        private void take(Recursion from, double factor) {
            probability = factor * from.probability;
            below = factor * from.below;
            stock = factor * from.stock;
            sold = factor * from.sold;
            emptying = factor * from.emptying;
            weighted = factor * from.weighted;
        }
    }
}
