package org.stockline.engine.model.backorder;

import java.util.Optional;
import org.stockline.api.Policy;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.Incumbent;

/**
 * Federgruen and Zheng's method, with a fill rate. If the cost g(y) of a position has one valley, the best window of Q + 1
 * positions is the best of Q plus its cheaper neighbour, or the upper one if the lower would miss the fill rate. The
 * method checks that shape as it goes, and gives up where it does not hold.
 */
final class GrowingWindow {

    /** What rounding can add to a long sum. */
    private static final double ROUNDING = 1e-12;

    private final PositionTable table;
    private final PositionRates rates;
    private final FeasibleRegion region;

    /** The share of units that may be short. */
    private final double allowedShort;

    /** The window holds the positions r + 1 … top. */
    private int r;

    private int top;
    private double costSum;
    private double shortSum;

    GrowingWindow(PositionTable table, PositionRates rates, FeasibleRegion region) {
        this.table = table;
        this.rates = rates;
        this.region = region;
        this.allowedShort = (1 - region.minFillRate()) * (1 + ROUNDING);
    }

    /**
     * Returns the cheapest policy from this reorder point up that keeps the fill rate and the limits on Q, or nothing if
     * it cannot be proven this way. It ignores the region's other constraints.
     *
     * @param lowestPoint below 0
     */
    Optional<Policy> run(long lowestPoint) {
        if (!start()) {
            return Optional.empty();
        }
        double best = Double.POSITIVE_INFINITY;
        int bestPoint = 0;
        int bestQuantity = 0;
        long nextAllowed = region.roundUp(region.minQuantity());
        double orderShare = 0;
        for (int quantity = 1; nextAllowed <= region.maxQuantity(); quantity++) {
            orderShare = orderShare < 1 ? table.orderShare(quantity) : orderShare;
            double total = rates.allOrders() * orderShare + costSum;
            if (quantity == nextAllowed) {
                nextAllowed += region.multiple();
                if (total < best * quantity * (r < bestPoint ? 1 + Incumbent.TIE : 1 - Incumbent.TIE)) {
                    best = Math.min(best, total / quantity);
                    bestPoint = r;
                    bestQuantity = quantity;
                }
            }
            if (quantity > PositionTable.MOST_POSITIONS || !table.reach(top + 1)) {
                return Optional.empty();
            }
            double ceiling = best * (1 + ROUNDING);
            if (total > ceiling * quantity && longerWindowsCostMore(total, ceiling, lowestPoint)) {
                break;
            }
            if (!grow(lowestPoint)) {
                return Optional.empty();
            }
        }
        return bestQuantity > 0 && table.reach(top + 1) && nothingAboveIsCheaper()
                ? Optional.of(Policy.signedReorderQuantity(bestPoint, bestQuantity))
                : Optional.empty();
    }

    /** Puts a window of one position at the bottom of the valley, or as far above it as the fill rate needs. */
    private boolean start() {
        table.reach(0);
        int valley = 0;
        double least = cost(0);
        for (int y = 1; ; y++) {
            if (!table.reach(y)) {
                return false;
            }
            double cost = cost(y);
            if (cost > least * (1 + ROUNDING)) {
                break;
            }
            valley = cost < least * (1 - Incumbent.TIE) ? y : valley;
            least = Math.min(least, cost);
        }
        for (top = valley; table.shortChance(top) > allowedShort; top++) {
            if (!table.reach(top + 1) || falls(cost(top), cost(top + 1))) {
                return false;
            }
        }
        r = top - 1;
        costSum = cost(top);
        shortSum = table.shortChance(top);
        return true;
    }

    /** Adds one position, and returns whether g still has one valley. */
    private boolean grow(long lowestPoint) {
        double below = cost(r);
        double above = cost(top + 1);
        if (falls(cost(top), above)) {
            return false;
        }
        if (r > lowestPoint
                && below <= above * (1 + Incumbent.TIE)
                && shortSum + table.shortChance(r) <= allowedShort * (top - r + 1)) {
            costSum += below;
            shortSum += table.shortChance(r--);
        } else {
            costSum += above;
            shortSum += table.shortChance(++top);
        }
        return true;
    }

    /**
     * Returns whether no window that contains this one costs less than {@code ceiling}. Lower positions may be cheaper
     * than that, but each uses up shortage that the fill rate allows, which only dear higher positions earn back.
     */
    private boolean longerWindowsCostMore(double total, double ceiling, long lowestPoint) {
        double earned = rates.holding() * table.held(top + 1) - ceiling;
        if (earned < 0) {
            return false;
        }
        int quantity = top - r;
        double saving = r > lowestPoint ? ceiling - shortageCost(r) : 0;
        double used = table.shortChance(r) - allowedShort;
        if (saving > 0 && used <= 0) {
            return false;
        }
        double priceOfShortage = saving > 0 ? saving / used : 0;
        return total - ceiling * quantity >= priceOfShortage * (allowedShort * quantity - shortSum)
                && earned >= priceOfShortage * allowedShort;
    }

    /** Returns whether no position above the window costs less than the next one, so that no second valley lies there. */
    private boolean nothingAboveIsCheaper() {
        double edge = cost(top + 1);
        if (falls(cost(top), edge)) {
            return false;
        }
        for (int y = top + 1; table.reach(y) && !falls(edge, cost(y)); y++) {
            if (rates.holding() * table.held(y) >= edge) {
                return true;
            }
        }
        return false;
    }

    private static boolean falls(double from, double to) {
        return to < from * (1 - 2 * ROUNDING);
    }

    private double cost(int position) {
        return rates.holding() * table.held(position) + shortageCost(position);
    }

    private double shortageCost(int position) {
        return rates.owing() * table.owed(position) + rates.allShort() * table.shortChance(position);
    }
}
