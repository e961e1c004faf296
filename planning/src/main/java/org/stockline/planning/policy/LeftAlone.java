package org.stockline.planning.policy;

import org.stockline.planning.catalogue.Item;

/**
 * What an item without a proposal holds and costs. No upload changes its policy, so it counts alike today and under the plan.
 *
 * @param stockValue at the mean of the levels from r + 1 to r + Q, at any of which an item without demand has stopped
 * @param costPerYear of holding that stock
 */
public record LeftAlone(double stockValue, double costPerYear) {
    public static final LeftAlone NONE = new LeftAlone(0, 0);

    /** Returns the figures of an item that has no demand, or has failed. */
    public static LeftAlone of(Item item, PolicyRules rules) {
        double units = TodaysPolicy.of(item, rules).meanLevel(item);
        return new LeftAlone(units * item.unitCost().orElse(0), units * item.holdingCostPerYear());
    }

    /** Returns the sum of both. */
    public LeftAlone plus(LeftAlone other) {
        return new LeftAlone(stockValue + other.stockValue, costPerYear + other.costPerYear);
    }
}
