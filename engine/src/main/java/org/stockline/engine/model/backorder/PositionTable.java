package org.stockline.engine.model.backorder;

import java.util.Arrays;

/**
 * The figures of the lowest positions one by one, averaged over the cases of demand. They hold no cost, so searches at
 * many prices share them. A position may be negative; one from 0 up must first be {@linkplain #reach reached}.
 */
final class PositionTable {
    /** Beyond this many positions, bounding ranges is quicker than visiting each. */
    static final int MOST_POSITIONS = 2048;

    /** Positions are tabulated this many at a time. */
    private static final int STEP = 32;

    private final BackorderModel.WeightedCase[] cases;
    private double[] held;
    private double[] owed;
    private double[] shortChances;
    private int size;

    /** The stock held at the position {@code size}. */
    private double nextHeld;

    /** By Q; 0 where it has not been asked for. */
    private double[] orderShares = new double[0];

    PositionTable(BackorderModel.WeightedCase[] cases, int expectedSize) {
        this.cases = cases;
        int capacity = (expectedSize / STEP + 1) * STEP;
        this.held = new double[capacity];
        this.owed = new double[capacity];
        this.shortChances = new double[capacity];
    }

    /** Tabulates up to a position, and returns whether the table may reach that far. */
    boolean reach(int position) {
        return position < size || extend(position);
    }

    private boolean extend(int position) {
        if (position >= MOST_POSITIONS) {
            return false;
        }
        int end = (position / STEP + 1) * STEP;
        if (end > held.length) {
            held = Arrays.copyOf(held, 2 * end);
            owed = Arrays.copyOf(owed, 2 * end);
            shortChances = Arrays.copyOf(shortChances, 2 * end);
        }
        // Until the sum below, held[y] is P(D ≤ y).
        for (BackorderModel.WeightedCase each : cases) {
            each.sums().units().addTo(size, end, each.weight(), each.unitShare(), held, owed, shortChances);
        }
        for (int y = size; y < end; y++) {
            double rise = held[y];
            held[y] = nextHeld;
            nextHeld += rise;
        }
        size = end;
        return true;
    }

    /** Returns E[(y − D)⁺]. */
    double held(int position) {
        return position < 0 ? 0 : held[position];
    }

    /** Returns E[(D − y)⁺]. */
    double owed(int position) {
        return position < 0 ? owed[0] - position : owed[position];
    }

    /** Returns the share of units that are not served at once. */
    double shortChance(int position) {
        return position < 0 ? 1 : shortChances[position];
    }

    /** Returns Q times the orders for each unit demanded, which rises to 1. */
    double orderShare(int quantity) {
        if (quantity >= orderShares.length) {
            orderShares = Arrays.copyOf(orderShares, 2 * quantity);
        }
        if (orderShares[quantity] == 0) {
            for (BackorderModel.WeightedCase each : cases) {
                orderShares[quantity] +=
                        each.unitShare() * each.sums().reviews().shareWithin(quantity);
            }
        }
        return orderShares[quantity];
    }
}
