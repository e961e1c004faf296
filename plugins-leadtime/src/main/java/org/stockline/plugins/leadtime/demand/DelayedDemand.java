package org.stockline.plugins.leadtime.demand;

import org.stockline.api.leadtime.LeadTimeDemand;

/**
 * The demand during a lead time and a fixed delay: the sum of the lead time's count N and a Poisson count X. So T(j) =
 * Σ P(X = i)·T_N(j − i), and B likewise, where below level 0 a tail is 1 and a loss grows by 1 a level.
 */
public final class DelayedDemand implements LeadTimeDemand {
    /** The work for a level grows with the root of X's mean, so beyond this quadrature is the faster. */
    public static final double MAX_DELAY_DEMAND = 400;

    /** Values of X with less than this share of the likeliest one's probability are left out. */
    private static final double NEGLIGIBLE = 1e-18;

    /** T and B of N at the levels from {@code first} on. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Levels(long first, double[] tails, double[] losses) {}

    /** A count with its low levels tabulated, which many delays can share. Immutable. */
    public static final class Base {
        private static final int MOST_LEVELS = 2048;

        /** The levels below 0 that are kept too: as many as X can be in most searches. */
        private static final int NEGATIVE_LEVELS = 256;

        private final LeadTimeDemand demand;
        private final double mean;
        private final Levels low;

        /** Tabulates a count with this mean, in customers. */
        public Base(LeadTimeDemand demand, double mean) {
            this.demand = demand;
            this.mean = mean;
            this.low = tabulate(-NEGATIVE_LEVELS, NEGATIVE_LEVELS + (int) Math.min(MOST_LEVELS, 64 + 5 * mean));
        }

        private Levels covering(long first, int count) {
            return first >= low.first() && first + count <= low.first() + low.tails().length
                    ? low
                    : tabulate(first, count);
        }

        private Levels tabulate(long first, int count) {
            Levels levels = new Levels(first, new double[count], new double[count]);
            int negative = (int) Math.max(0, Math.min(count, -first));
            for (int i = 0; i < negative; i++) {
                levels.tails()[i] = 1;
                levels.losses()[i] = mean - (first + i);
            }
            if (negative < count) {
                double[] tails = new double[count - negative];
                double[] losses = new double[tails.length];
                demand.tabulate(first + negative, tails, losses);
                System.arraycopy(tails, 0, levels.tails(), negative, tails.length);
                System.arraycopy(losses, 0, levels.losses(), negative, tails.length);
            }
            return levels;
        }
    }

    private final Base base;

    /** P(X = i), from the largest i that counts down to the least. */
    private final double[] weights;

    private final int largest;

    /** Creates the count; {@code mean} is that of X, from 0 to {@link #MAX_DELAY_DEMAND}. */
    public DelayedDemand(Base base, double mean) {
        double[] upwards = new double[(int) (mean + 10 * Math.sqrt(mean)) + 30];
        upwards[0] = Math.exp(-mean);
        int top = 0;
        while (top < upwards.length - 1 && (top <= mean || upwards[top] > NEGLIGIBLE * upwards[(int) mean])) {
            upwards[top + 1] = upwards[top] * (mean / (top + 1));
            top++;
        }
        int least = 0;
        while (upwards[least] < NEGLIGIBLE * upwards[(int) mean]) {
            least++;
        }
        this.base = base;
        this.largest = top;
        this.weights = new double[top - least + 1];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = upwards[top - i];
        }
    }

    @Override
    public double tail(long level) {
        double[] tail = new double[1];
        tabulate(level, tail, new double[1]);
        return tail[0];
    }

    @Override
    public double loss(long level) {
        double[] loss = new double[1];
        tabulate(level, new double[1], loss);
        return loss[0];
    }

    @Override
    public void tabulate(long from, double[] tails, double[] losses) {
        Levels levels = base.covering(from - largest, tails.length + weights.length);
        int offset = (int) (from - largest - levels.first());
        double loss = weightedSum(levels.losses(), offset + tails.length);
        for (int level = tails.length - 1; level >= 0; level--) {
            tails[level] = weightedSum(levels.tails(), offset + level);
            loss += tails[level];
            losses[level] = loss;
        }
    }

    @Override
    public boolean isCheaperInRuns() {
        return false;
    }

    /** Four sums side by side, since each addition must wait for the one before. */
    private double weightedSum(double[] window, int offset) {
        double a = 0, b = 0, c = 0, d = 0;
        int i = 0;
        for (; i + 3 < weights.length; i += 4) {
            a += weights[i] * window[offset + i];
            b += weights[i + 1] * window[offset + i + 1];
            c += weights[i + 2] * window[offset + i + 2];
            d += weights[i + 3] * window[offset + i + 3];
        }
        for (; i < weights.length; i++) {
            a += weights[i] * window[offset + i];
        }
        return (a + b) + (c + d);
    }
}
