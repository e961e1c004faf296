package org.stockline.engine.model.backorder;

import java.util.Optional;
import java.util.PriorityQueue;
import org.stockline.api.Policy;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.Incumbent;
import org.stockline.engine.model.LinearObjective;

/**
 * Branch and bound that always splits the box with the lowest bound, so that it needs no good policy to start from. The
 * objective's bound on a single policy must be its cost, or infinite if it misses a target.
 */
final class BestFirstSearch {

    /** This keeps the open boxes within some 20 MB. */
    private static final int MOST_SPLITS = 300_000;

    /** However slow a bound is, a search gets this many splits to find a good policy. */
    private static final int FEWEST_SPLITS = 1024;

    /** A few seconds of tabulating. */
    private static final long MOST_TABLE_WORK = 40_000;

    private record Box(double bound, long lowestPoint, long highestPoint, long least, long most)
            implements Comparable<Box> {
        @Override
        public int compareTo(Box other) {
            if (bound != other.bound) {
                return bound < other.bound ? -1 : 1;
            }
            return lowestPoint != other.lowestPoint
                    ? Long.compare(lowestPoint, other.lowestPoint)
                    : Long.compare(least, other.least);
        }
    }

    private final BackorderModel model;
    private final LinearObjective objective;
    private final FeasibleRegion region;
    private final long scale;
    private final long mostSplits;
    private final PriorityQueue<Box> open = new PriorityQueue<>(32);
    private final Incumbent best = Incumbent.none();
    private boolean proven = true;

    BestFirstSearch(BackorderModel model, LinearObjective objective, FeasibleRegion region) {
        this.model = model;
        this.objective = objective;
        this.region = region;
        this.scale = model.scale();
        // A bound takes far less than the state that the model's effort counts, unless it must check the service level.
        long effort = 1 + model.effort(scale) / (region.minServiceLevel() > 0 ? 4 : 100);
        this.mostSplits = Math.max(FEWEST_SPLITS, MOST_SPLITS / effort);
    }

    /** Returns the cheapest policy from this reorder point up, or nothing if there is none. */
    Optional<Policy> run(long lowestPoint) {
        long workBefore = model.tableWork();
        consider(0, lowestPoint, region.maxReorderPoint(), region.minQuantity(), region.maxQuantity());
        for (int splits = 0; !open.isEmpty() && open.element().bound() <= best.cost() * (1 + Incumbent.TIE); splits++) {

            Interruption.check();
            Box box = open.remove();
            if (!proven
                    || splits >= mostSplits
                    || (splits % FEWEST_SPLITS == FEWEST_SPLITS - 1
                            && model.tableWork() - workBefore > MOST_TABLE_WORK)) {
                // Out of work: follow the most promising box down to one policy.
                proven = false;
                open.clear();
            }
            if (best.isBeatenBy(box.lowestPoint(), box.least(), box.bound())) {
                split(box);
            }
        }
        return best.exists()
                ? Optional.of(Policy.signedReorderQuantity(best.reorderPoint(), best.quantity()))
                : Optional.empty();
    }

    /** Returns whether the run ruled out every other policy, and did not run out of work. */
    boolean isProven() {
        return proven;
    }

    /** Halves the longer side. One that reaches far is cut near its inner end instead, where the optimum is likely. */
    private void split(Box box) {
        long low = box.lowestPoint();
        long high = box.highestPoint();
        if (box.most() - box.least() > high - low) {
            long cut = Math.min((box.least() + box.most()) >> 1, 2 * (box.least() + scale));
            consider(box.bound(), low, high, box.least(), cut);
            consider(box.bound(), low, high, cut + 1, box.most());
        } else {
            long middle = (low + high) >> 1;
            long cut = low >= 0
                    ? Math.min(middle, 2 * (low + scale))
                    : high >= 0 ? -1 : Math.max(middle, 2 * (high - scale));
            consider(box.bound(), low, cut, box.least(), box.most());
            consider(box.bound(), cut + 1, high, box.least(), box.most());
        }
    }

    /** Narrows a box to the allowed policies, and keeps it if it may hold the best. */
    private void consider(double parentBound, long fromPoint, long toPoint, long fromQuantity, long toQuantity) {
        long least = region.roundUp(Math.max(fromQuantity, -toPoint));
        long most = region.roundDown(Math.min(toQuantity, region.maxStock() - fromPoint));
        long low = Math.max(fromPoint, -most);
        long high = Math.min(toPoint, region.maxStock() - least);
        if (least > most || low > high) {
            return;
        }
        double bound = objective.bound(low, high, least, most);
        if (!best.isBeatenBy(low, least, bound)) {
            return;
        }
        if (low == high && least == most) {
            best.offer(low, least, bound);
        } else {
            open.add(new Box(Math.max(bound, parentBound), low, high, least, most));
        }
    }
}
