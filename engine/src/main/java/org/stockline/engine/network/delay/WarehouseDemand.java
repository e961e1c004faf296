package org.stockline.engine.network.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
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
 * proportion to the number of flows. For one thread.
 */
final class WarehouseDemand {
    private static final int WIDEST = Phasors.TURN / 4;

    /** A law that is nearly a single point has no deviation to speak of. */
    private static final int MOST_DEVIATIONS = 40;

    /** Turning and multiplying a factor takes about as long as so many of its terms. */
    private static final int TERMS_FOR_A_FACTOR = 8;

    /** So many frequencies are taken together. That is all of them for a search. */
    private static final int BAND = 256;

    /** Negligible frequencies are dropped whenever each has taken so many more terms, beside which the search for them is cheap. */
    private static final int TERMS_BETWEEN_DROPS = 150;

    private static final long BYTES_OF_A_FLOWS_OBJECTS = 150;

    private final long[] steps;
    private final CountLaw[] lots;
    private final CountLaw[] ownLots;
    private final double negligible;

    /** In every view, D lies from {@code lowest} to {@code highest} but for a negligible chance. */
    private final long lowest;

    private final long highest;

    /** The period of the Fourier sums: a power of 2 that covers D's range. */
    private final int period;

    private final int frequencies;

    /** The lowest frequencies, which serve every level that is asked about. */
    private @Nullable Band firstBand;

    /** Prepares the law from each flow's steps in a lot, its lots in any span, and its lots in its own view. */
    WarehouseDemand(long[] steps, CountLaw[] lots, CountLaw[] ownLots, Accuracy accuracy) {
        this.steps = steps;
        this.lots = lots;
        this.ownLots = ownLots;
        this.negligible = accuracy.negligible(1);
        double variance = 0;
        long largest = 1;
        for (int i = 0; i < steps.length; i++) {
            variance += lots[i].variance() * steps[i] * steps[i];
            largest = Math.max(largest, steps[i]);
        }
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

    /** Returns about the memory that it holds once it has been asked. */
    long bytes() {
        long numbers = 0;
        for (int i = 0; i < steps.length; i++) {
            numbers += lots[i].chances().length + ownLots[i].chances().length + 2L * Math.min(BAND, frequencies);
        }
        return Double.BYTES * numbers + BYTES_OF_A_FLOWS_OBJECTS * steps.length;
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

    /** Those of some successive frequencies at which D's transform is not negligible in every view. */
    private final class Band {
        /** In parts of a turn. */
        private final int[] angles;

        /** E[exp(iθ(D − lowest))], times the frequency's weight in a Fourier sum. */
        private final Phasors all;

        private int count;

        /** What turns that into each flow's view. */
        private final List<Phasors> toViews = new ArrayList<>();

        Band(int firstFrequency, Work work) {
            count = Math.min(BAND, frequencies + 1 - firstFrequency);
            angles = new int[count];
            Arrays.setAll(angles, f -> (firstFrequency + f) * (Phasors.TURN / period));
            all = new Phasors(count);
            Arrays.fill(all.re, 1);
            Phasors halves = new Phasors(count);
            Phasors factor = new Phasors(count);
            double[] inViews = new double[count];
            long shift = -lowest;
            long sinceDrop = 0;
            for (int i = 0; i < steps.length && count > 0; i++) {
                int terms = TERMS_FOR_A_FACTOR + lots[i].chances().length + ownLots[i].chances().length;
                work.spend((double) count * terms);
                long origin = Math.min(lots[i].least(), ownLots[i].least());
                shift += steps[i] * origin;
                halves.setToHalfTurns(angles, steps[i], count);
                factor.setToTransform(lots[i], origin, halves, count);
                Phasors toView = new Phasors(count);
                toView.setToTransform(ownLots[i], origin, halves, count);
                toView.divide(factor, count);
                toViews.add(toView);
                bound(inViews, factor);
                all.multiply(factor, count);
                sinceDrop += terms;
                if (sinceDrop > TERMS_BETWEEN_DROPS) {
                    dropNegligible(inViews);
                    sinceDrop = 0;
                }
            }
            for (int f = 0; f < count; f++) {
                double weight = (2 * angles[f] == Phasors.TURN ? 1.0 : 2.0) / period;
                all.set(f, all.get(f).times(Phasors.turn(angles[f] * shift)).times(new Phasor(weight, 0)));
            }
        }

        /** Takes one more factor into the sum of the squared sizes of the products that leave one out, which bounds every view. */
        private void bound(double[] inViews, Phasors factor) {
            for (int f = 0; f < count; f++) {
                inViews[f] = inViews[f] * (factor.re[f] * factor.re[f] + factor.im[f] * factor.im[f])
                        + (all.re[f] * all.re[f] + all.im[f] * all.im[f]);
            }
        }

        /** Dropping moves every view's numbers, so it waits until half are negligible. */
        private void dropNegligible(double[] inViews) {
            int[] kept = new int[count];
            int size = 0;
            for (int f = 0; f < count; f++) {
                kept[size] = f;
                size += inViews[f] < negligible * negligible ? 0 : 1;
            }
            if (2 * size <= count) {
                int[] places = Arrays.copyOf(kept, size);
                for (int f = 0; f < size; f++) {
                    angles[f] = angles[places[f]];
                    inViews[f] = inViews[places[f]];
                }
                all.keep(places);
                toViews.forEach(toView -> toView.keep(places));
                count = size;
            }
        }

        /** Returns this band's terms of the mean of a ramp at D. */
        Phasors terms(Ramp ramp) {
            Phasors terms = new Phasors(count);
            for (int f = 0; f < count; f++) {
                terms.set(f, all.get(f).times(ramp.transform(angles[f])));
            }
            return terms;
        }
    }

    private void forEachBand(Work work, Consumer<Band> action) {
        if (firstBand == null) {
            firstBand = new Band(1, work);
        }
        for (int frequency = 1; frequency <= frequencies; frequency += BAND) {
            Band band = frequency == 1 ? firstBand : new Band(frequency, work);
            if (band.count > 0) {
                action.accept(band);
            }
        }
    }

    /** Returns P(D &gt; Y) in each flow's view, where Y is uniform on so many positions of that flow above a level. */
    double[] chancesAbove(long level, long[] positions, Work work) {
        double[] chances = new double[steps.length];
        long start = level + 1 - lowest;
        if (highest <= level + 1 || Arrays.stream(positions).allMatch(width -> lowest > level + width)) {
            Arrays.fill(chances, highest <= level + 1 ? 0 : 1);
            return chances;
        }
        Arrays.setAll(chances, i -> new Ramp(start, positions[i], period).mean());
        forEachBand(work, band -> {
            Phasors terms = band.terms(new Ramp(start, positions[0], period));
            for (int i = 0; i < steps.length; i++) {
                if (i > 0 && positions[i] != positions[i - 1]) {
                    terms = band.terms(new Ramp(start, positions[i], period));
                }
                chances[i] += terms.realDot(band.toViews.get(i), band.count);
            }
            work.spend((double) band.count * steps.length);
        });
        return chances;
    }

    /** Returns the same chance as anyone but the flows sees it. */
    double chanceAbove(long level, long positions, Work work) {
        if (highest <= level + 1 || lowest > level + positions) {
            return highest <= level + 1 ? 0 : 1;
        }
        Ramp ramp = new Ramp(level + 1 - lowest, positions, period);
        double[] chance = {ramp.mean()};
        forEachBand(work, band -> chance[0] += StatUtils.sum(band.terms(ramp).re));
        return chance[0];
    }

    /** Returns the law of D as anyone but the flows sees it. */
    CountLaw law(Work work) {
        double[][] parts = new double[2][period];
        parts[0][0] = 1.0 / period;
        forEachBand(work, band -> {
            for (int f = 0; f < band.count; f++) {
                int frequency = band.angles[f] / (Phasors.TURN / period);
                parts[0][frequency] = band.all.re[f];
                parts[1][frequency] = band.all.im[f];
            }
        });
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
            Phasor half = Phasors.turn(angle / 2);
            Phasor sum = new Phasor(0.5, -0.5 * half.re() / half.im());
            Phasor foot = Phasors.turn(-angle * (within(start) + 1));
            Phasor top = Phasors.turn(-angle * (within(start + width) + 1));
            Phasor box = new Phasor((foot.re() - top.re()) / width, (foot.im() - top.im()) / width).times(sum);
            return new Phasor(box.re() + at(0) - at(period - 1), box.im()).times(sum);
        }
    }
}
