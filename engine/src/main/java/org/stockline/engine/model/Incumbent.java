package org.stockline.engine.model;

/** The best policy found so far, which decides what the search may skip. */
public final class Incumbent {
    /** Costs this close are a tie, since rounding could order them either way. */
    public static final double TIE = 1e-14;

    private final boolean stopsAtFirst;
    private double cost;
    private long reorderPoint = Long.MIN_VALUE;
    private long quantity;

    private Incumbent(double cost, boolean stopsAtFirst) {
        this.cost = cost;
        this.stopsAtFirst = stopsAtFirst;
    }

    public static Incumbent none() {
        return below(Double.POSITIVE_INFINITY);
    }

    /** Starts a search for the best policy that costs less than a rival. */
    public static Incumbent below(double rival) {
        return new Incumbent(rival, false);
    }

    /** Starts a search that only asks whether any policy is clearly cheaper than {@code cost}. */
    public static Incumbent toBeat(double cost) {
        return new Incumbent(cost * (1 - 1e-10), true);
    }

    /** Returns whether a policy at this cost would be the best. Ties go to the smaller r, then the smaller quantity. */
    public boolean isBeatenBy(long r, long x, double offered) {
        return offered < cost * (1 - TIE)
                || (offered <= cost * (1 + TIE) && (r < reorderPoint || (r == reorderPoint && x < quantity)));
    }

    public void offer(long r, long x, double offered) {
        if (isBeatenBy(r, x, offered)) {
            cost = Math.min(cost, offered);
            reorderPoint = r;
            quantity = x;
        }
    }

    /** Returns whether policies that cost at least {@code bound}, with r from {@code leastR} up, can be skipped. */
    public boolean rulesOut(double bound, long leastR) {
        return bound >= cost * (1 - TIE) ? leastR > reorderPoint || bound > cost * (1 + TIE) : isSettled();
    }

    public boolean stopsAtFirst() {
        return stopsAtFirst;
    }

    public boolean isSettled() {
        return stopsAtFirst && exists();
    }

    public boolean exists() {
        return reorderPoint != Long.MIN_VALUE;
    }

    public double cost() {
        return cost;
    }

    public long reorderPoint() {
        return reorderPoint;
    }

    public long quantity() {
        return quantity;
    }
}
