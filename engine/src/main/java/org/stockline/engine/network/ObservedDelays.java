package org.stockline.engine.network;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.stockline.engine.network.delay.DelayLaw;
import org.stockline.engine.quadrature.DistributionCurves;
import org.stockline.engine.result.Method;

/** The delays of one site's units in a simulation, in bins that are at most 13% wide. Each bin keeps its own mean. */
final class ObservedDelays {
    private static final int DROPPED_BITS = 52 - 3;

    /** The units of a bin, and the sum of their delays. */
    private record Bin(double units, double total) {
        Bin plus(Bin other) {
            return new Bin(units + other.units, total + other.total);
        }
    }

    private final NavigableMap<Long, Bin> delayed = new TreeMap<>();
    private double units;
    private double total;

    void add(double delay, long shipped) {
        units += (double) shipped;
        if (delay > 0) {
            total += delay * shipped;
            delayed.merge(
                    Double.doubleToRawLongBits(delay) >> DROPPED_BITS,
                    new Bin((double) shipped, delay * shipped),
                    Bin::plus);
        }
    }

    void addAll(ObservedDelays other) {
        units += other.units;
        total += other.total;
        other.delayed.forEach((key, bin) -> delayed.merge(key, bin, Bin::plus));
    }

    double units() {
        return units;
    }

    double mean() {
        return total / units;
    }

    /** Returns the law that has each bin's units at their mean. */
    DelayLaw law(double meanHalfWidth) {
        double[] edges = new double[delayed.size() + 1];
        double[] longer = new double[delayed.size()];
        double sum = 0;
        int i = 0;
        for (Bin bin : delayed.descendingMap().values()) {
            sum += bin.units;
            edges[i] = -bin.total / bin.units;
            longer[i++] = sum / units;
        }
        return new DelayLaw(DistributionCurves.ofSteps(edges, longer), Math.ulp(1.0), Method.SIMULATED, meanHalfWidth);
    }
}
