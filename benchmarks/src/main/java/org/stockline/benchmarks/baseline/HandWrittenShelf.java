package org.stockline.benchmarks.baseline;

import java.util.SplittableRandom;

/**
 * The lost-sales (r, Q) shelf with one order open, as a simulator's author would write it for one study. It has no checks
 * and no listener, and keeps only the sums behind a cost.
 */
public final class HandWrittenShelf {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final PaperCase paper;
    private final long reorderPoint;
    private final long quantity;
    private final double leadTime;

    private long stock;
    private long queue;
    private double now;
    private double nextDelivery = NEVER;
    private double nextDeparture = NEVER;
    private double stockTime;
    private double waitingTime;
    private long lost;
    private long orders;

    /** Starts full; the lead time is fixed. */
    public HandWrittenShelf(PaperCase paper, long reorderPoint, long quantity, double leadTime) {
        this.paper = paper;
        this.reorderPoint = reorderPoint;
        this.quantity = quantity;
        this.leadTime = leadTime;
        this.stock = reorderPoint + quantity;
    }

    /** Returns the cost per time over this many customers, who queue for one server or take their unit at once. */
    public double run(int customers, boolean queues, SplittableRandom random) {
        double nextArrival = 0;
        for (int arrived = 0; arrived < customers; ) {
            if (nextDelivery <= nextArrival && nextDelivery <= nextDeparture) {
                passTimeTo(nextDelivery);
                nextDelivery = NEVER;
                stock += quantity;
            } else if (nextDeparture <= nextArrival) {
                passTimeTo(nextDeparture);
                nextDeparture = NEVER;
                queue--;
                sell();
            } else {
                passTimeTo(nextArrival);
                nextArrival += random.nextExponential() / paper.arrivals();
                arrived++;
                if (stock == 0) {
                    lost++;
                } else if (queues) {
                    queue++;
                } else {
                    sell();
                }
            }
            if (queue > 0 && stock > 0 && nextDeparture == NEVER) {
                nextDeparture = now + random.nextExponential() / paper.service();
            }
        }
        return (paper.holding() * stockTime
                        + paper.ordering() * orders
                        + paper.lostSale() * lost
                        + paper.waiting() * waitingTime)
                / now;
    }

    private void passTimeTo(double time) {
        stockTime += stock * (time - now);
        waitingTime += stock == 0 ? queue * (time - now) : 0;
        now = time;
    }

    private void sell() {
        if (--stock == reorderPoint) {
            orders++;
            nextDelivery = now + leadTime;
        }
    }
}
