package org.stockline.engine.search;

import org.stockline.api.cost.LinearCost;
import org.stockline.engine.shelf.Cycle;

/**
 * Branch and bound over boxes of reorder points and quantities, for costs without one exact linear form. It knows the
 * costs only through what they declare, and hands a box on which they are linear to {@link LinearSearch}.
 */
final class BoxSearch {
    /** Asking the plugins about a box takes about this many closed-form steps. */
    private static final int STEPS_PER_BOX = 10;

    /** Where no bound closes within this factor of the best policy, none will. */
    private static final int FARTHEST_LOOK = 1024;

    private final Problem problem;
    private final Incumbent best;
    private final Budget budget;
    private final LocalSearch local;
    private boolean closed = true;

    BoxSearch(Problem problem, Incumbent best, Budget budget) {
        this.problem = problem;
        this.best = best;
        this.budget = budget;
        this.local = new LocalSearch(problem, best, budget);
    }

    /** Searches every allowed policy, and returns whether bounds ruled out all that it did not visit. */
    boolean searchAll() {
        if (problem.lastReorderPoint() < problem.region().minReorderPoint()) {
            return true;
        }
        local.findGoodPolicy();
        if (best.cost() == Double.POSITIVE_INFINITY || best.isSettled()) {
            return true;
        }
        long scale = 16
                + best.reorderPoint()
                + Math.max(best.quantity(), (long) problem.shelf().leadTimeDemand());
        Cycle low = problem.shelf().cycle(problem.region().minReorderPoint());
        Cycle high = highestWorthSearching(low, scale);
        Box all = Box.of(problem, low, high, 1, mostWorthSearching(low, high, scale));
        search(all, all.bound());
        boolean proven = closed && !budget.isSpent();
        if (!proven) {
            local.polish();
        }
        return proven;
    }

    private Cycle highestWorthSearching(Cycle low, long scale) {
        long last = problem.lastReorderPoint();
        Cycle high = low;
        Cycle beyond = problem.shelf().cycleWithoutLoss(last);
        while (high.reorderPoint() < last
                && !best.rulesOut(
                        Box.of(problem, high, beyond, 1, Region.UNLIMITED).bound(), high.reorderPoint())) {
            if (high.reorderPoint() > FARTHEST_LOOK * scale && !problem.region().isCapped()) {
                closed = false;
                return problem.shelf().cycle(Math.max(low.reorderPoint(), 2 * best.reorderPoint() + 16));
            }
            high = problem.shelf().cycle(problem.nextProbe(high.reorderPoint(), last));
        }
        return high;
    }

    private long mostWorthSearching(Cycle low, Cycle high, long scale) {
        if (problem.region().isCapped()) {
            return Region.UNLIMITED;
        }
        // A far price break can still win, so look as far as a quantity goes.
        for (long most = scale; most < Region.UNLIMITED / 2; most *= 2) {
            if (best.rulesOut(Box.of(problem, low, high, most, Region.UNLIMITED).bound(), low.reorderPoint())) {
                return most;
            }
        }
        closed = false;
        return 2 * scale;
    }

    private void search(Box box, double bound) {
        long highest = box.maxReorderPoint();
        if (best.rulesOut(bound, box.minReorderPoint())
                || !budget.spend(STEPS_PER_BOX * problem.shelf().effort(highest))) {
            return;
        }
        LinearCost rates = box.rates();
        if (rates.isExact()) {
            new LinearSearch(problem, rates, box.minQuantity(), box.maxQuantity(), best, budget)
                    .search(box.low(), box.high());
            return;
        }
        long points = highest - box.minReorderPoint();
        long quantities = box.maxQuantity() - box.minQuantity();
        // Where only a price break stands in the way, splitting the quantities leads straight to a linear box.
        boolean onlyBreaks = box.largestOrder() == box.maxQuantity()
                && problem.cost().isAllLinear(box.minQuantity(), box.maxQuantity());
        if (quantities > 0 && (quantities >= points || onlyBreaks)) {
            long middle = box.minQuantity() + quantities / 2;
            searchBoth(
                    Box.of(problem, box.low(), box.high(), box.minQuantity(), middle),
                    Box.of(problem, box.low(), box.high(), middle + 1, box.maxQuantity()));
        } else if (points > 0) {
            long middle = box.minReorderPoint() + points / 2;
            searchBoth(
                    Box.of(problem, box.low(), problem.shelf().cycle(middle), box.minQuantity(), box.maxQuantity()),
                    Box.of(
                            problem,
                            problem.shelf().cycle(middle + 1),
                            box.high(),
                            box.minQuantity(),
                            box.maxQuantity()));
        } else {
            local.price(box.low(), box.minQuantity());
        }
    }

    private void searchBoth(Box first, Box second) {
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
