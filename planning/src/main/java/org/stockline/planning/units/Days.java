package org.stockline.planning.units;

/** Lengths of time in days, which is the planner's unit. */
public final class Days {
    /** A year, without the leap day. */
    public static final double YEAR = 365;

    private Days() {}
}
