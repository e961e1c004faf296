package org.stockline.planning.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.replay.RecordedDemand;

/**
 * A bounded sample of the items that have demand before the held-out periods. Each item draws a ticket from its seed,
 * and the lowest tickets stay, so the order of the items has no effect. Serves one thread.
 */
public final class TuningSample<T> {
    private static final int MOST_ITEMS = 4000;

    /** Bounds the memory and the work where histories are long. */
    private static final int MOST_PERIODS = 1_000_000;

    /** Keeps the tickets apart from the replay's random numbers, which start from the same seed. */
    private static final long TICKETS = 0x5EED_5A3B_1E00L;

    /** A sampled item. Its {@code arrival} only orders items that are alike in ticket and history. */
    public record Entry<T>(long ticket, long arrival, ForecastItem item, T source) {}

    private final int holdout;
    private final NavigableSet<Entry<T>> kept = new TreeSet<>(Comparator.<Entry<T>>comparingLong(Entry::ticket)
            .thenComparingInt(entry -> entry.item().history().hashCode())
            .thenComparingLong(Entry::arrival));
    private long lowestDropped = Long.MAX_VALUE;
    private long arrivals;
    private long periods;

    /** Prepares to sample histories whose last {@code holdout} periods are held out. */
    public TuningSample(int holdout) {
        this.holdout = holdout;
    }

    /** Considers an item, which the trial planner knows as {@code source}. */
    public void offer(ForecastItem item, T source) {
        if (RecordedDemand.of(item.history(), 0, length(item.history())).total() > 0) {
            keep(new SplittableRandom(item.seed() ^ TICKETS).nextLong(), item, source);
        }
    }

    /** Adds the sample of another part of the catalogue. */
    public void merge(TuningSample<T> other) {
        lowestDropped = Math.min(lowestDropped, other.lowestDropped);
        other.kept.forEach(entry -> keep(entry.ticket(), entry.item(), entry.source()));

        trim();
    }

    private void keep(long ticket, ForecastItem item, T source) {

        if (ticket <= lowestDropped) {
            kept.add(new Entry<>(ticket, arrivals++, item, source));
            periods += length(item.history());
            trim();
        }
    }

    private void trim() {
        while (!kept.isEmpty()
                && (kept.size() > MOST_ITEMS
                        || periods > MOST_PERIODS
                        || kept.last().ticket() > lowestDropped)) {
            Entry<T> dropped = kept.last();
            kept.remove(dropped);
            periods -= length(dropped.item().history());
            lowestDropped = Math.min(lowestDropped, dropped.ticket());
        }
    }

    private int length(DemandHistory history) {
        return history.periods().count() - holdout;
    }

    /** Returns the items in the sample, in the order of their tickets, so that any first part is a sample too. */
    public List<Entry<T>> entries() {
        return List.copyOf(kept);
    }
}
