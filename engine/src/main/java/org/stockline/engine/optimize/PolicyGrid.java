package org.stockline.engine.optimize;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.state.TotalCost;

/** The (r, Q) policies that a local search may visit, and its steps in Q. */
final class PolicyGrid {
    /** Near its optimum the cost is so flat in Q that half of this step changes it by under 0.1%. */
    static final double STEP = 1.08;

    private static final int MOST_PRICE_BREAKS = 200;

    private final FeasibleRegion region;
    private final boolean onlyOverlapping;
    private final long highestStock;
    private final long leastQuantity;
    private final long mostQuantity;

    /** The quantities on both sides of each jump in the costs. */
    private final NavigableSet<Long> breaks = new TreeSet<>();

    /** Takes the region's policies; {@code onlyOverlapping} leaves out r &lt; Q, where the optimum can be proven. */
    PolicyGrid(FeasibleRegion region, boolean onlyOverlapping) {
        this.region = region;
        this.onlyOverlapping = onlyOverlapping;
        this.highestStock = Math.min(region.maxStock(), Limits.APPROXIMATED_STOCK);
        this.leastQuantity = region.roundUp(
                Math.max(region.minQuantity(), region.overlappingOrders() ? 1 : region.minReorderPoint() + 1));
        long most = Math.min(region.maxQuantity(), highestStock - region.minReorderPoint());
        if (onlyOverlapping) {
            most = region.overlappingOrders()
                    ? Math.min(most, Math.min(region.maxReorderPoint(), highestStock / 2))
                    : 0;
        }
        this.mostQuantity = region.minReorderPoint() > region.maxReorderPoint() ? 0 : region.roundDown(most);
    }

    /** Makes the steps stop at the quantities where a cost jumps. */
    void addPriceBreaks(TotalCost cost) {
        if (!isEmpty() && !cost.linearForAnyOrder().isExact() && cost.isAllLinear(leastQuantity, mostQuantity)) {
            addPriceBreaks(cost, leastQuantity, mostQuantity);
        }
    }

    private void addPriceBreaks(TotalCost cost, long least, long most) {
        if (least >= most
                || breaks.size() > MOST_PRICE_BREAKS
                || cost.linear(least, most).isExact()) {
            return;
        }
        if (most - least == region.multiple()) {
            breaks.add(least);
            breaks.add(most);
            return;
        }
        long middle = region.roundDown((least + most) / 2);
        addPriceBreaks(cost, least, middle);
        addPriceBreaks(cost, middle, most);
    }

    boolean isEmpty() {
        return leastQuantity > mostQuantity;
    }

    boolean contains(long reorderPoint, long quantity) {
        return quantity >= leastQuantity
                && quantity <= mostQuantity
                && quantity % region.multiple() == 0
                && reorderPoint == nearestPoint(reorderPoint, quantity);
    }

    long packSize() {
        return region.multiple();
    }

    /** Returns the allowed quantity nearest to any number. */
    long nearestQuantity(double quantity) {
        long packs = Math.round(Math.min(quantity, (double) mostQuantity) / (double) region.multiple());
        return Math.max(leastQuantity, packs * region.multiple());
    }

    /** Returns the nearest reorder point that is allowed with an allowed quantity. */
    long nearestPoint(long reorderPoint, long quantity) {
        long lowest = Math.max(region.minReorderPoint(), onlyOverlapping ? quantity : 0);
        long highest = Math.min(region.maxReorderPoint(), highestStock - quantity);
        return Math.max(
                lowest, Math.min(reorderPoint, region.overlappingOrders() ? highest : Math.min(highest, quantity - 1)));
    }

    /** Returns the next quantity to try, upwards for the direction 1 and downwards for −1; the same one at the end. */
    long step(long quantity, int direction) {
        long next = scaled(quantity, direction > 0 ? STEP : 1 / STEP);
        Long nextBreak = breaks.isEmpty() ? null : direction > 0 ? breaks.higher(quantity) : breaks.lower(quantity);
        return nextBreak != null && (nextBreak - next) * direction < 0 ? nextBreak : next;
    }

    /** Returns about this many times the quantity, and at least a pack away from it unless it is at the end. */
    long scaled(long quantity, double factor) {
        double packAway = (double) (quantity + (factor > 1 ? region.multiple() : -region.multiple()));
        return nearestQuantity(
                factor > 1 ? Math.max(quantity * factor, packAway) : Math.min(quantity * factor, packAway));
    }
}
