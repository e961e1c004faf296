package org.stockline.engine.model.lostsales.approximate;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.Limits;

/**
 * Brings back the lead time's own tail, which two L-moments do not tell, where orders seldom overtake. It compares the
 * exact loss function of one order with the {@link Deficit} fitted to it, at the same distance from the mean.
 */
final class TailCorrection {
    /** The tail is that of one order only while overtaking leaves nearly all the variance; this power fades it out. */
    private static final int FADE_EXPONENT = 6;

    private static final double LEAST_WEIGHT = 0.005;

    /** Keeps a logarithm finite where a loss underflows. */
    private static final double LEAST_LOSS = 1e-300;

    private record Comparison(long level, double exactLoss, double logRatio) {}

    private final Deficit oneOrder;
    private final Supplier<UnitDemand> exact;
    private final @Nullable Comparison[] recent = new Comparison[32];

    TailCorrection(Deficit oneOrder, Supplier<UnitDemand> exact) {
        this.oneOrder = oneOrder;
        this.exact = exact;
    }

    /** Returns a deficit's loss at a level, corrected. */
    double loss(Deficit deficit, long level, double loss) {
        double left = deficit.variance() == 0 ? 0 : deficit.variance() / oneOrder.variance();
        double shrinkage = oneOrder.totalVariance() / deficit.totalVariance();
        double weight = left < 0.4 ? 0 : Math.pow(left, FADE_EXPONENT) * Math.min(1, left * shrinkage);
        if (weight < LEAST_WEIGHT) {
            return loss;
        }
        double stretch = Math.sqrt(shrinkage);
        Comparison at = compare(Math.max(0, Math.round(oneOrder.mean() + (level - deficit.mean()) * stretch)));
        double corrected = Math.max(loss, LEAST_LOSS) * Math.exp(weight * at.logRatio());
        // Far out the two fitted laws part ways, and the ratio of one must not carry the other past the exact loss.
        double most = Math.min(Math.max(loss, 2 * at.exactLoss() / stretch), deficit.mean());
        return Math.max(deficit.mean() - level, Math.min(corrected, most));
    }

    private Comparison compare(long level) {
        int slot = (int) level & (recent.length - 1);
        Comparison known = recent[slot];
        if (known == null || known.level() != level) {
            double exactLoss = Math.max(LEAST_LOSS, exact.get().deficitLoss(Math.min(level, Limits.SUMMED_LEVELS)));
            known = new Comparison(
                    level,
                    exactLoss,
                    Math.log(exactLoss
                            / Math.max(LEAST_LOSS, oneOrder.beyond(level).loss())));
            recent[slot] = known;
        }
        return known;
    }
}
