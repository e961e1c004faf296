package org.stockline.engine.montecarlo;

import java.util.Optional;
import org.stockline.engine.scenario.Service;

/**
 * Counts of customers by their time in the system. The leading bits of a double give bins that are at most 1.6% wide,
 * from 2⁻¹² to 2⁴⁰ mean service times, without a logarithm. Within a bin the times are taken as evenly spread.
 */
public final class TimeHistogram {
    private static final int DROPPED_BITS = 52 - 6;
    private static final long FIRST = Double.doubleToRawLongBits(0x1p-12) >> DROPPED_BITS;
    private static final int BINS = 52 << 6;

    private final double serviceRate;
    private final long[] counts;

    /** Starts empty; without a service it stays so. */
    public TimeHistogram(Optional<Service> service) {
        this.serviceRate = service.map(Service::rate).orElse(1.0);
        this.counts = new long[service.isPresent() ? BINS : 0];
    }

    public void add(double time) {
        counts[bin(time)]++;
    }

    /** Adds the times of the first {@code count} departures, whose arrivals begin at the index {@code first}. */
    void addAll(double[] arrivals, int first, double[] departures, int count) {
        for (int i = 0; i < count; i++) {
            add(departures[i] - arrivals[first + i]);
        }
    }

    private int bin(double time) {
        return Math.max(0, Math.min(BINS - 1, (int)
                ((Double.doubleToRawLongBits(time * serviceRate) >> DROPPED_BITS) - FIRST)));
    }

    /** Returns the time at which a bin begins. */
    double start(int bin) {
        return bin == 0 ? 0 : Double.longBitsToDouble((FIRST + bin) << DROPPED_BITS) / serviceRate;
    }

    int bins() {
        return counts.length;
    }

    long count(int bin) {
        return counts[bin];
    }

    /** Returns how many times were at most this one. */
    double countUpTo(double time) {
        int last = bin(time);
        long count = 0;
        for (int bin = 0; bin < last; bin++) {
            count += counts[bin];
        }
        return count + counts[last] * Math.min(1, (time - start(last)) / (start(last + 1) - start(last)));
    }
}
