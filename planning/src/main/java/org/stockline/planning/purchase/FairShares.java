package org.stockline.planning.purchase;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Shares a warehouse's stock among its sites' orders: each next pack goes to the site that would run out first. */
public final class FairShares {
    /** Beyond this many packs, several go at a time. */
    private static final long MOST_STEPS = 100_000;

    /**
     * One site's order.
     *
     * @param position its stock and open orders, less what is promised
     */
    public record Need(long ordered, long position, double demandPerDay, double transportDays, long pack) {
        /** Returns for how many days after its arrival a shipment lasts. A site without demand orders only what is promised. */
        double daysCovered(long shipped) {
            return demandPerDay > 0
                    ? (double) (position + shipped) / demandPerDay - transportDays
                    : Double.NEGATIVE_INFINITY;
        }
    }

    private FairShares() {}

    /** Returns the units to ship for each need. */
    public static long[] of(List<Need> needs, long stock) {
        if (needs.stream().mapToLong(Need::ordered).sum() <= stock) {
            return needs.stream().mapToLong(Need::ordered).toArray();
        }
        long[] shipped = new long[needs.size()];
        PriorityQueue<Integer> neediest = new PriorityQueue<>(
                Comparator.comparingDouble((Integer i) -> needs.get(i).daysCovered(shipped[i]))
                        .thenComparingDouble(i -> -needs.get(i).demandPerDay())
                        .thenComparingInt(i -> i));
        IntStream.range(0, needs.size()).forEach(neediest::add);
        for (long left = stock; !neediest.isEmpty(); ) {
            int site = neediest.remove();
            Need need = needs.get(site);
            long units = Math.min(
                    need.ordered() - shipped[site], need.pack() * Math.max(1, left / need.pack() / MOST_STEPS));
            if (units > 0 && units <= left) {
                shipped[site] += units;
                left -= units;
                neediest.add(site);
            }
        }
        return shipped;
    }
}
