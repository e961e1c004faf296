package org.stockline.engine.optimize;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.Incumbent;
import org.stockline.engine.model.LinearObjective;

/**
 * Branch and bound for an exact linear cost. It branches on the reorder point, and on the quantity too unless the model
 * finds the best quantity by itself.
 */
final class LinearSearch {
    /** A range with this few reorder points inside is cheaper to visit than to bound. */
    private static final int VISITED_OUTRIGHT = 3;

    /** A bound this near the best probe will probably hold against the true best policy. */
    private static final double NEARLY_CLOSED = 0.85;

    /** A cost this far above the best is neither a tie nor rounding. */
    private static final double CLEARLY_DEARER = 1 + 1e-6;

    private final SearchProblem problem;
    private final LinearCost rates;
    private final LinearObjective objective;
    private final LinearObjective.@Nullable WithBestQuantity quantitySolver;
    private final Incumbent best;
    private final WorkBudget budget;
    private final long leastQuantity;
    private final long mostQuantity;

    /** Prepares a search of the quantities from {@code least} to {@code most}. */
    LinearSearch(SearchProblem problem, LinearCost rates, long least, long most, Incumbent best, WorkBudget budget) {
        this.problem = problem;
        this.rates = rates;
        this.objective = problem.objective(rates);
        this.quantitySolver = objective instanceof LinearObjective.WithBestQuantity solver ? solver : null;
        this.best = best;
        this.budget = budget;
        this.leastQuantity = least;
        this.mostQuantity = most;
    }

    /** Searches every allowed policy, in a search that was prepared for every quantity. */
    void searchAll() {
        if (rates.rate(CostDriver.STOCK) == 0 && !problem.isCapped() && !best.stopsAtFirst()) {
            throw SearchProblem.noOptimum("has no holding cost and nothing caps the stock");
        }
        if (objective instanceof LinearObjective.WithOptimum solver) {
            Optional<Policy> optimum = solver.optimum();
            if (optimum.isPresent()) {
                offer(
                        optimum.get().reorderPoint(),
                        optimum.get().maxStock() - optimum.get().reorderPoint());
                if (!solver.wasProven()) {
                    budget.spendAll();
                }
                return;
            }
        }
        long first = problem.region().minReorderPoint();
        long last = problem.lastReorderPoint();
        if (first <= last) {
            long start = problem.startingPoint(last);
            searchUpwards(start, last);
            searchDownwards(start, first);
        }
    }

    private void searchUpwards(long start, long last) {
        long low = visit(start);
        long high = low;
        while (high < last && !best.isSettled()) {
            double above = boundBetween(high, FeasibleRegion.UNLIMITED);
            if (above >= NEARLY_CLOSED * best.cost()) {
                // Higher levels cost more to tabulate than these do to search.
                refine(low, high, boundBetween(low, high));
                low = high;
                if (best.rulesOut(above, high + 1)) {
                    return;
                }
            }
            high = visit(problem.nextProbeNearLikely(high, last));
        }
        refine(low, high, boundBetween(low, high));
    }

    /** Searches the negative reorder points, which only backorders have, in ranges that double. */
    private void searchDownwards(long start, long first) {
        for (long high = start; high > first && !best.rulesOut(boundBetween(first, high), first); ) {
            long low = visit(Math.max(first, 2 * high - 4));
            refine(low, high, boundBetween(low, high));
            high = budget.isSpent() ? first : low;
        }
    }

    /** Searches the reorder points from {@code low} to {@code high}. */
    void search(long low, long high) {
        visit(low);
        if (high > low) {
            refine(low, visit(high), boundBetween(low, high));
        }
    }

    /** Searches the reorder points strictly between two that have been visited. */
    private void refine(long low, long high, double bound) {
        long first = low + 1;
        long last = high - 1;
        if (first > last || best.rulesOut(bound, first)) {
            return;
        }
        if (quantitySolver == null) {
            searchBox(first, last, leastQuantity, mostQuantity);
            return;
        }
        if (!budget.spend(problem.formulas().effort(last))) {
            return;
        }
        if (last - first < VISITED_OUTRIGHT) {
            for (long r = first; r <= last; r++) {
                visit(r);
            }
            return;
        }
        long middle = visit((first + last) >> 1);
        double below = boundBetween(low, middle);
        double above = boundBetween(middle, high);
        if (below <= above) {
            refine(low, middle, below);
            refine(middle, high, above);
        } else {
            refine(middle, high, above);
            refine(low, middle, below);
        }
    }

    /** Bounds the reorder points strictly between two others. */
    private double boundBetween(long low, long high) {
        long least = Math.max(leastQuantity, problem.leastQuantity(low + 1, high));
        long most = Math.min(mostQuantity, problem.mostQuantity(low + 1));
        return least > most ? Double.POSITIVE_INFINITY : objective.boundBetween(low, high, least, most);
    }

    /** Offers the best policy at a reorder point, and returns that point. */
    private long visit(long r) {
        if (quantitySolver == null) {
            searchBox(r, r, leastQuantity, mostQuantity);
            return r;
        }
        if (quantitySolver.exceeds(r, CLEARLY_DEARER * best.cost())) {
            return r;
        }
        long least = Math.max(leastQuantity, problem.leastQuantity(r, r));
        long most = Math.min(mostQuantity, problem.mostQuantity(r));
        if (least <= most) {
            offer(r, quantitySolver.bestQuantity(r, least, most));
        }
        return r;
    }

    /** Halves a box along its longer side until the bounds rule it out. */
    private void searchBox(long low, long high, long fromQuantity, long toQuantity) {
        FeasibleRegion region = problem.region();
        long least = Math.max(region.roundUp(fromQuantity), problem.leastQuantity(low, high));
        long most = Math.min(region.roundDown(toQuantity), problem.mostQuantity(low));
        if (least > most || !budget.spend(problem.formulas().effort(high))) {
            return;
        }
        if (low == high && least == most) {
            offer(low, least);
        } else if (best.rulesOut(objective.bound(low, high, least, most), low)) {
            return;
        } else if (most - least > high - low) {
            // Quantities reach 10¹², so a wide range is split at its geometric mean.
            long middle = Math.min(most - 1, (long) Math.sqrt((double) least * (double) most));
            searchBox(low, high, least, middle);
            searchBox(low, high, middle + 1, most);
        } else {
            long middle = (low + high) >> 1;
            searchBox(low, middle, least, most);
            searchBox(middle + 1, high, least, most);
        }
    }

    private void offer(long r, long quantity) {
        if (problem.formulas().meetsTargets(problem.region(), r, quantity)) {
            best.offer(r, quantity, objective.cost(r, quantity));
        }
    }
}
