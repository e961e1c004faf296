package org.stockline.engine.search;

import org.stockline.api.cost.LinearCost;
import org.stockline.engine.shelf.Cycle;

/** Branch and bound over the reorder point for an exact linear cost, with the quantity in closed form. */
final class LinearSearch {
    /** A range with this few reorder points inside is cheaper to visit than to bound. */
    private static final int VISITED_OUTRIGHT = 3;

    /** A bound this near the best probe will probably hold against the true best policy. */
    private static final double NEARLY_CLOSED = 0.85;

    private final Problem problem;
    private final LinearObjective objective;
    private final Incumbent best;
    private final Budget budget;
    private final long leastQuantity;
    private final long mostQuantity;

    /** Prepares a search of the quantities from {@code least} to {@code most}, both multiples of the pack size. */
    LinearSearch(Problem problem, LinearCost rates, long least, long most, Incumbent best, Budget budget) {
        this.problem = problem;
        this.objective = problem.objective(rates);
        this.best = best;
        this.budget = budget;
        this.leastQuantity = least;
        this.mostQuantity = most;
    }

    /** Searches every allowed reorder point. */
    void searchAll() {
        if (objective.holding() == 0 && !problem.region().isCapped()) {
            throw Problem.noOptimum("has no holding cost and nothing caps the stock");
        }
        long last = problem.lastReorderPoint();
        if (last < problem.region().minReorderPoint()) {
            return;
        }
        Cycle low = visit(problem.region().minReorderPoint());
        Cycle high = low;
        Cycle beyond = problem.shelf().cycleWithoutLoss(last);
        while (high.reorderPoint() < last && !best.isSettled()) {
            double above = bound(high, beyond);
            if (above >= NEARLY_CLOSED * best.cost()) {
                // Higher levels cost more to tabulate than these do to search.
                refine(low, high, bound(low, high));
                low = high;
                if (best.rulesOut(above, high.reorderPoint() + 1)) {
                    return;
                }
            }
            high = visit(problem.nextProbe(high.reorderPoint(), last));
        }
        refine(low, high, bound(low, high));
    }

    /** Searches the reorder points from one cycle's to the other's. */
    void search(Cycle low, Cycle high) {
        offer(low);
        offer(high);
        refine(low, high, bound(low, high));
    }

    private void refine(Cycle low, Cycle high, double bound) {
        long first = low.reorderPoint() + 1;
        long last = high.reorderPoint() - 1;
        if (first > last
                || best.rulesOut(bound, first)
                || !budget.spend(problem.shelf().effort(last))) {
            return;
        }
        if (last - first < VISITED_OUTRIGHT) {
            for (long r = first; r <= last; r++) {
                visit(r);
            }
            return;
        }
        Cycle middle = visit((first + last) >>> 1);
        double below = bound(low, middle);
        double above = bound(middle, high);
        if (below <= above) {
            refine(low, middle, below);
            refine(middle, high, above);
        } else {
            refine(middle, high, above);
            refine(low, middle, below);
        }
    }

    /** Bounds the reorder points strictly between two cycles. */
    private double bound(Cycle low, Cycle high) {
        long first = low.reorderPoint() + 1;
        long least = Math.max(leastQuantity, problem.leastQuantity(first, high));
        long most = Math.min(mostQuantity, problem.mostQuantity(first));
        return least > most ? Double.POSITIVE_INFINITY : objective.bound(low, high, least, most);
    }

    private Cycle visit(long reorderPoint) {
        Cycle cycle = problem.shelf().cycle(reorderPoint);
        offer(cycle);
        return cycle;
    }

    private void offer(Cycle cycle) {
        long r = cycle.reorderPoint();
        long least = Math.max(leastQuantity, problem.leastQuantity(r, cycle));
        long most = Math.min(mostQuantity, problem.mostQuantity(r));
        if (least <= most) {
            long quantity = objective.bestQuantity(cycle, least, most);
            best.offer(r, quantity, objective.cost(cycle, quantity));
        }
    }
}
