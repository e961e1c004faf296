package org.stockline.engine.network.delay;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.guard.Limits;

/**
 * The law of D, all that independent flows order in one span of time, counted in steps of their lots' common divisor. Each
 * flow also has a view of its own, in which its part is conditioned on one of its orders.
 *
 * <p>The product of the flows' transforms serves every view, by dividing one factor out. So the work grows only in
 * proportion to the number of flows.
 */
final class WarehouseDemand {
    private static final int WIDEST = Phasor.TURN / 4;

    /** A law that is nearly a single point has no deviation to speak of. */
    private static final int MOST_DEVIATIONS = 40;

    /** Turning and multiplying a factor takes about as long as so many of its terms. */
    private static final int TERMS_FOR_A_FACTOR = 8;

    /** Stands for a factor of 0, which could not be divided out. */
    private static final double TINY = 1e-30;

    private final long[] steps;
    private final CountLaw[] lots;
    private final CountLaw[] ownLots;
    private final double negligible;

    /** In every view, D lies from {@code lowest} to {@code highest} but for a negligible chance. */
    private final long lowest;

    private final long highest;

    /** The sum of the flows' least values. */
    private final long least;

    /** The period of the Fourier sums: a power of 2 that covers D's range. */
    private final int period;

    private final int frequencies;

    /** Each flow's factor in the last {@link #transform}: its real part, then its imaginary part. */
    private final double[] factors;

    private final Work work;

    /** Prepares the law from each flow's steps in a lot, its lots in any span, and its lots in its own view. */
    WarehouseDemand(long[] steps, CountLaw[] lots, CountLaw[] ownLots, Accuracy accuracy, Work work) {
        this.work = work;
        this.steps = steps;
        this.lots = lots;
        this.ownLots = ownLots;
        this.negligible = accuracy.negligible(1);
        this.factors = new double[2 * steps.length];
        double variance = 0;
        long largest = 1;
        long sum = 0;
        for (int i = 0; i < steps.length; i++) {
            variance += lots[i].variance() * steps[i] * steps[i];
            largest = Math.max(largest, steps[i]);
            sum += steps[i] * lots[i].least();
        }
        this.least = sum;
        double tilt = Math.min(Accuracy.reach(negligible) / Math.sqrt(variance), 3.0 / largest);
        this.lowest = -upperBound(-1, tilt, law -> -law.least());
        this.highest = upperBound(1, tilt, CountLaw::most);
        requireNarrow((double) (highest - lowest));
        this.period = Integer.highestOneBit((int) Math.max(1, highest - lowest)) << 1;
        this.frequencies = (int) Math.min(
                period >> 1,
                1 + accuracy.bandwidth() * Math.min(MOST_DEVIATIONS, period / Math.sqrt(variance)) / (2 * Math.PI));
    }

    static void requireNarrow(double range) {
        Limits.require("The range of the warehouse's lead-time demand", range, WIDEST, "Count in packs.");
    }

    /** Returns the lesser of the end of the support and Chernoff's bound, for D or for −D. */
    private long upperBound(int sign, double tilt, ToDoubleFunction<CountLaw> end) {
        double support = inWorstView((law, step) -> step * end.applyAsDouble(law));
        double chernoff = (inWorstView((law, step) -> law.cumulant(sign * tilt * step)) - Math.log(negligible)) / tilt;
        return (long) Math.ceil(chernoff < support ? chernoff : support);
    }

    private interface Part {
        double of(CountLaw law, long step);
    }

    private double inWorstView(Part part) {
        double sum = 0;
        double change = 0;
        for (int i = 0; i < steps.length; i++) {
            double usual = part.of(lots[i], steps[i]);
            sum += usual;
            change = Math.max(change, part.of(ownLots[i], steps[i]) - usual);
        }
        return sum + change;
    }

    /** Returns E[exp(iθ(D − lowest))] for θ in parts of a turn, or null if it is negligible in every view. */
    private @Nullable Phasor transform(long angle) {
        Phasor shift = Phasor.turn(angle * (least - lowest));
        double re = shift.re();
        double im = shift.im();
        double smallest = 1;
        double terms = 0;
        for (int i = 0; i < steps.length; i++) {
            Phasor factor = lots[i].transform(Phasor.turn(angle * steps[i]));
            factors[2 * i] = factor.re() == 0 ? TINY : factor.re();
            factors[2 * i + 1] = factor.im();
            Phasor product = new Phasor(re, im).times(factor(i));
            re = product.re();
            im = product.im();
            smallest = factor(i).squaredSize() < smallest ? factor(i).squaredSize() : smallest;
            terms += TERMS_FOR_A_FACTOR + lots[i].chances().length;
            if (product.squaredSize() < negligible * negligible * smallest) {
                work.spend(terms);
                return null;
            }
        }
        work.spend(terms);
        return new Phasor(re, im);
    }

    private Phasor factor(int flow) {
        return new Phasor(factors[2 * flow], factors[2 * flow + 1]);
    }

    private long angle(int frequency) {
        return (long) frequency * (Phasor.TURN / period);
    }

    /** Returns P(D &gt; Y) in each flow's view, where Y is uniform on so many positions of that flow above a level. */
    double[] chancesAbove(long level, long[] positions) {
        double[] chances = new double[steps.length];
        long start = level + 1 - lowest;
        if (highest <= level + 1
                || lowest > level + Arrays.stream(positions).max().orElseThrow()) {
            Arrays.fill(chances, highest <= level + 1 ? 0 : 1);
            return chances;
        }
        Arrays.setAll(chances, i -> new Ramp(start, positions[i], period).mean());
        for (int frequency = 1; frequency <= frequencies; frequency++) {
            long angle = angle(frequency);
            Phasor all = transform(angle);
            double weight = (2 * frequency == period ? 1.0 : 2.0) / period;
            Phasor weighted = Phasor.turn(0);
            double terms = 0;
            for (int i = 0; all != null && i < steps.length; i++) {
                if (i == 0 || positions[i] != positions[i - 1]) {
                    weighted = all.times(new Ramp(start, positions[i], period).transform(angle));
                }
                terms += TERMS_FOR_A_FACTOR + ownLots[i].chances().length;
                Phasor own = ownLots[i]
                        .transform(Phasor.turn(angle * steps[i]))
                        .times(Phasor.turn(angle * steps[i] * (ownLots[i].least() - lots[i].least())));
                chances[i] += weight * weighted.times(own).over(factor(i)).re();
            }
            work.spend(terms);
        }
        return chances;
    }

    /** Returns the law of D as anyone but the flows sees it. */
    CountLaw law() {
        double[][] parts = new double[2][period];
        parts[0][0] = 1.0 / period;
        for (int frequency = 1; frequency <= frequencies; frequency++) {
            Phasor all = transform(angle(frequency));
            if (all != null) {
                double weight = (2 * frequency == period ? 1.0 : 2.0) / period;
                parts[0][frequency] = weight * all.re();
                parts[1][frequency] = weight * all.im();
            }
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        return new CountLaw(lowest, Arrays.copyOf(parts[0], (int) (highest - lowest) + 1));
    }

    /** The function h(d) = P(Y &lt; d) on 0 ≤ d &lt; period, which rises from 0 at the start to 1 over a width. */
    private record Ramp(long start, long width, int period) {
        double at(long d) {
            return Math.max(0, Math.min(1, (double) (d - start) / width));
        }

        long within(long d) {
            return Math.max(0, Math.min(period - 1, d));
        }

        double mean() {
            long foot = within(start);
            long top = within(start + width);
            return ((foot + 1) * at(0)
                            + (top - foot) * (at(foot + 1) + at(top)) / 2
                            + (period - 1 - top) * at(period - 1))
                    / period;
        }

        /** Returns Σ h(d)·z^d for z = exp(−iθ) ≠ 1. The differences of h are a box, and 1/(1 − z) = (1 − i·cot(θ/2))/2. */
        Phasor transform(long angle) {
            Phasor half = Phasor.turn(angle / 2);
            Phasor sum = new Phasor(0.5, -0.5 * half.re() / half.im());
            Phasor foot = Phasor.turn(-angle * (within(start) + 1));
            Phasor top = Phasor.turn(-angle * (within(start + width) + 1));
            Phasor box = new Phasor((foot.re() - top.re()) / width, (foot.im() - top.im()) / width).times(sum);
            return new Phasor(box.re() + at(0) - at(period - 1), box.im()).times(sum);
        }
    }
}
