package org.stockline.engine.optimize;

import org.stockline.api.cost.LinearCost;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.Incumbent;

/**
 * Branch and bound over boxes of reorder points and quantities, for costs without one exact linear form. It knows the
 * costs only through what they declare, and hands a box on which they are linear to {@link LinearSearch}.
 */
final class BoxSearch {
    /** Asking the plugins about a box takes about this many closed-form steps. */
    private static final int STEPS_PER_BOX = 10;

    /** Where no bound closes within this factor of the best policy, none will. */
    private static final int MAX_SEARCH_RATIO = 1024;

    private final SearchProblem problem;
    private final Incumbent best;
    private final WorkBudget budget;
    private final PatternSearch local;
    private boolean closed = true;

    BoxSearch(SearchProblem problem, Incumbent best, WorkBudget budget) {
        this.problem = problem;
        this.best = best;
        this.budget = budget;
        this.local = new PatternSearch(problem, best, budget);
    }

    /** Searches every allowed policy, and returns whether bounds ruled out all that it did not visit. */
    boolean searchAll() {
        long last = problem.lastReorderPoint();
        if (last < problem.region().minReorderPoint()) {
            return true;
        }
        local.findGoodPolicy();
        if (best.cost() == Double.POSITIVE_INFINITY || best.isSettled()) {
            return true;
        }
        long scale = 16
                + Math.abs(best.reorderPoint())
                + Math.max(best.quantity(), (long) problem.formulas().leadTimeDemand());
        long start = problem.startingPoint(last);
        long low = lowestWorthSearching(start, scale);
        long high = highestWorthSearching(start, last, scale);
        SearchBox all = SearchBox.of(problem, low, high, 1, mostWorthSearching(low, high, scale));
        search(all, all.bound());
        boolean proven = closed && !budget.isSpent();
        if (!proven) {
            local.polish();
        }
        return proven;
    }

    private long lowestWorthSearching(long start, long scale) {
        long first = problem.region().minReorderPoint();
        long low = start;
        while (low > first && !rulesOut(first, low, 1)) {
            if (-low > MAX_SEARCH_RATIO * scale) {
                closed = false;
                return Math.min(start, -2 * scale);
            }
            low = Math.max(first, 2 * low - 4);
        }
        return low;
    }

    private long highestWorthSearching(long start, long last, long scale) {
        long high = start;
        while (high < last && !rulesOut(high, FeasibleRegion.UNLIMITED, 1)) {
            if (high > MAX_SEARCH_RATIO * scale && !problem.isCapped()) {
                closed = false;
                return Math.max(start, 2 * best.reorderPoint() + 16);
            }
            high = problem.nextProbe(high, last);
        }
        return high;
    }

    private long mostWorthSearching(long low, long high, long scale) {
        if (problem.region().capsQuantity()) {
            return FeasibleRegion.UNLIMITED;
        }
        // A far price break can still win, so look as far as a quantity goes.
        for (long most = scale; most < FeasibleRegion.UNLIMITED / 2; most *= 2) {
            if (rulesOut(low, high, most)) {
                return most;
            }
        }
        closed = false;
        return 2 * scale;
    }

    private boolean rulesOut(long low, long high, long leastQuantity) {
        return best.rulesOut(
                SearchBox.of(problem, low, high, leastQuantity, FeasibleRegion.UNLIMITED)
                        .bound(),
                low);
    }

    private void search(SearchBox box, double bound) {
        long lowest = box.minReorderPoint();
        long highest = box.maxReorderPoint();
        if (best.rulesOut(bound, lowest)
                || !budget.spend(STEPS_PER_BOX * problem.formulas().effort(highest))) {
            return;
        }
        LinearCost rates = box.rates();
        if (rates.isExact()) {
            new LinearSearch(problem, rates, box.minQuantity(), box.maxQuantity(), best, budget)
                    .search(lowest, highest);
            return;
        }
        long points = highest - lowest;
        long quantities = box.maxQuantity() - box.minQuantity();
        // Where only a price break stands in the way, splitting the quantities leads straight to a linear box.
        boolean onlyBreaks = box.largestOrder() == box.maxQuantity()
                && problem.cost().isAllLinear(box.minQuantity(), box.maxQuantity());
        if (quantities > 0 && (quantities >= points || onlyBreaks)) {
            long middle = box.minQuantity() + quantities / 2;
            searchBoth(
                    SearchBox.of(problem, lowest, highest, box.minQuantity(), middle),
                    SearchBox.of(problem, lowest, highest, middle + 1, box.maxQuantity()));
        } else if (points > 0) {
            long middle = lowest + points / 2;
            searchBoth(
                    SearchBox.of(problem, lowest, middle, box.minQuantity(), box.maxQuantity()),
                    SearchBox.of(problem, middle + 1, highest, box.minQuantity(), box.maxQuantity()));
        } else {
            local.price(lowest, box.minQuantity());
        }
    }

    private void searchBoth(SearchBox first, SearchBox second) {
        double firstBound = first.bound();
        double secondBound = second.bound();
        if (firstBound <= secondBound) {
            search(first, firstBound);
            search(second, secondBound);
        } else {
            search(second, secondBound);
            search(first, firstBound);
        }
    }
}
