package org.stockline.engine.network.delay;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** The probabilities of a count, from its least value on. The array is never changed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CountLaw(long least, double[] chances) {
    static final CountLaw ZERO = new CountLaw(0, new double[] {1});

    /**
     * Returns the law of the units that a Poisson number of customers want in geometric baskets, by the Pólya–Aeppli
     * recurrence. That is stable upwards, so it may start at any negligible term.
     */
    static CountLaw units(double customers, double meanBasket, double negligible) {
        double mean = customers * meanBasket;
        double deviation = Math.sqrt(mean * (2 * meanBasket - 1));
        double reach = Accuracy.reach(negligible) + 1;
        WarehouseDemand.requireNarrow(reach * (deviation + reach * (meanBasket - 1) / 2));
        long least = (long) Math.max(0, mean - reach * deviation);
        double more = 1 - 1 / meanBasket;
        double[] chances = new double[8 + (int) (2 * reach * deviation)];
        double sum = 0;
        double before = 0;
        double term = 1;
        int size = 0;
        double perBasket = customers / meanBasket;
        double weightOfTail = (meanBasket + deviation) / negligible;
        for (double units = (double) least; units <= mean + 1 || term * weightOfTail > sum; units++) {
            chances = size < chances.length ? chances : Arrays.copyOf(chances, 2 * size);
            chances[size++] = term;
            sum += term;
            // The factors do not wait for the last term, so only two operations do.
            double perUnit = 1 / (units + 1);
            double next =
                    (2 * more * units + perBasket) * perUnit * term - more * more * (units - 1) * perUnit * before;
            before = term;
            term = next;
        }
        double[] scaled = new double[size];
        double scale = 1 / sum;
        for (int i = 0; i < size; i++) {
            scaled[i] = chances[i] * scale;
        }
        return new CountLaw(least, scaled);
    }

    public long most() {
        return least + chances.length - 1;
    }

    /** Adds the units of a geometric basket that lie on one side of a given unit of it. */
    CountLaw plusRestOfBasket(double meanBasket, double negligible) {
        if (meanBasket == 1) {
            return this;
        }
        double more = 1 - 1 / meanBasket;
        double[] sum = Arrays.copyOf(chances, chances.length + 1 + (int) (Math.log(negligible) / Math.log(more)));
        for (int i = 0; i < sum.length; i++) {
            sum[i] = sum[i] / meanBasket + (i == 0 ? 0 : more * sum[i - 1]);
        }
        return new CountLaw(least, sum);
    }

    /** Returns the law of ⌊(U + this)/lot⌋, where U is uniform on 0 … lot − 1 or else is 0. */
    CountLaw inLots(long lot, boolean fromAnyPosition) {
        if (lot == 1) {
            return this;
        }
        double[] lots = new double[(int) (most() / lot - least / lot) + (fromAnyPosition ? 2 : 1)];
        double perUnit = fromAnyPosition ? 1.0 / lot : 0;
        long rest = least % lot;
        for (int whole = 0, i = 0; i < chances.length; whole++, rest = 0) {
            double sum = 0;
            double oneMore = 0;
            double position = (double) rest;
            for (int end = (int) Math.min(chances.length, i + lot - rest); i < end; i++) {
                sum += chances[i];
                oneMore += chances[i] * position++;
            }
            lots[whole] += sum - oneMore * perUnit;
            if (fromAnyPosition) {
                lots[whole + 1] = oneMore * perUnit;
            }
        }
        return new CountLaw(least / lot, lots);
    }

    /** Returns the law of the sum of this count and an independent one. */
    CountLaw plus(CountLaw other) {
        return new CountLaw(least + other.least, MathArrays.convolve(chances, other.chances));
    }

    /** Returns the law that is the other one with this probability, and otherwise this one. */
    public CountLaw mixedWith(CountLaw other, double share) {
        if (share >= 1) {
            return other;
        }
        long first = Math.min(least, other.least);
        long size = Math.max(most(), other.most()) - first + 1;
        WarehouseDemand.requireNarrow((double) size);
        double[] mixed = new double[(int) size];
        for (int i = 0; i < chances.length; i++) {
            mixed[(int) (least - first) + i] = (1 - share) * chances[i];
        }
        for (int i = 0; i < other.chances.length; i++) {
            mixed[(int) (other.least - first) + i] += share * other.chances[i];
        }
        return new CountLaw(first, mixed);
    }

    double variance() {
        double mean = 0;
        double square = 0;
        for (int i = 0; i < chances.length; i++) {
            mean += i * chances[i];
            square += (double) i * i * chances[i];
        }
        return Math.max(0, square - mean * mean);
    }

    /** Returns ln E[exp(t·count)], which may overflow to infinity. */
    double cumulant(double t) {
        double factor = Math.exp(t);
        double sum = 0;
        for (int i = chances.length - 1; i >= 0; i--) {
            sum = sum * factor + chances[i];
        }
        return t * least + Math.log(sum);
    }
}
