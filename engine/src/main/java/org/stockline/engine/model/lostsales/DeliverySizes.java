package org.stockline.engine.model.lostsales;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.stockline.api.CountDistribution;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.Limits;

/** The laws of a delivery's size under fill on delivery: x, and whatever of the last r units was sold. */
final class DeliverySizes {
    /** A sum stops once the larger sizes have less probability than this between them. */
    private static final double NEGLIGIBLE = 1e-20;

    private final UnitDemand demand;

    /** With baskets each tail is a long sum, and every policy of a search reads the same ones from 0 on. */
    private double[] tails = {};

    private int known;

    DeliverySizes(UnitDemand demand) {
        this.demand = demand;
    }

    CountDistribution law(long reorderPoint, long quantity) {
        return new Law(this, quantity, reorderPoint + quantity);
    }

    /** Returns the deficit's tail for a walk that has already read every lower level. */
    private synchronized double nextTail(long level) {
        if (level < known) {
            return tails[(int) level];
        }
        if (demand.meanOvershoot() == 0) {
            return demand.deficitTail(level);
        }
        Limits.requireBasketLevels(level);
        if (known == tails.length) {
            tails = Arrays.copyOf(tails, 2 * known + 64);
        }
        tails[known] = demand.deficitTail(level);
        return tails[known++];
    }

    private record Law(DeliverySizes sizes, long min, long max) implements CountDistribution {
        @Override
        public double probability(long size) {
            if (size < min || size > max) {
                return 0;
            }
            double atLeast = sizes.demand.deficitTail(size - min - 1);
            return size == max ? atLeast : Math.max(0, atLeast - sizes.demand.deficitTail(size - min));
        }

        @Override
        public double tail(long size) {
            return size >= max ? 0 : sizes.demand.deficitTail(Math.max(-1, size - min));
        }

        @Override
        public double expectedExcess(long size) {
            long from = Math.max(min, Math.min(size, max));
            return Math.max(0, min - size)
                    + Math.max(0, sizes.demand.deficitLoss(from - min) - sizes.demand.deficitLoss(max - min));
        }

        @Override
        public double expectation(LongToDoubleFunction f) {
            double sum = 0;
            double atLeast = 1;
            for (long size = min; size <= max && atLeast > NEGLIGIBLE; size++) {
                Limits.requireSummable("delivery sizes", size - min, "Set constraints.maxStock, or count in packs.");
                double above = size == max ? 0 : sizes.nextTail(size - min);
                sum += Math.max(0, atLeast - above) * f.applyAsDouble(size);
                atLeast = above;
            }
            return sum;
        }
    }
}
