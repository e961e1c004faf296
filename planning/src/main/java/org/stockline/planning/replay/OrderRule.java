package org.stockline.planning.replay;

import org.stockline.api.Policy;

/**
 * When a system orders, and how much: with stock plus open orders at or below the reorder point, enough to reach the
 * target, but at least the minimum order, rounded up to whole packs. All in units.
 */
public record OrderRule(long reorderPoint, long target, long pack, long minimumOrder) {
    private static final OrderRule NEVER = new OrderRule(-1, 0, 1, 1);

    /** Keeps the rounding of fractional demand from adding a pack. */
    private static final double ROUNDING = 1e-9;

    /** Returns the (r, Q) rule: the least multiple of Q that lifts the position above r. */
    public static OrderRule of(Policy policy) {
        long quantity = policy.orderQuantity();
        return new OrderRule(policy.reorderPoint(), policy.reorderPoint() + 1, quantity, quantity);
    }

    /** Returns the rule of a min-max system, which orders up to its maximum. A pack or minimum of 0 means none. */
    public static OrderRule upTo(long reorderPoint, long maximum, long pack, long minimumOrder) {
        return new OrderRule(reorderPoint, maximum, Math.max(1, pack), Math.max(1, minimumOrder));
    }

    /** Returns the rule of an item that is not stocked: it orders only what customers wait for. */
    public static OrderRule never() {
        return NEVER;
    }

    /** Returns the units to order at this position, which is 0 above the reorder point. */
    public double order(double position) {
        // Less than a whole unit above the reorder point counts as at it, or an empty shelf could go unnoticed.
        if (position + ROUNDING >= reorderPoint + 1) {
            return 0;
        }
        double wanted = Math.max((double) minimumOrder, target - position - ROUNDING);
        return pack * Math.ceil(wanted / pack);
    }
}
