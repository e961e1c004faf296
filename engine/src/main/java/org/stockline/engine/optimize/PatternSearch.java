package org.stockline.engine.optimize;

import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.Incumbent;

/** Finds a good policy by pricing some, with no help from bounds: a coarse grid, then a pattern search. */
record PatternSearch(SearchProblem problem, Incumbent best, WorkBudget budget) {
    /** Without a holding cost or a cap, a search that gets this far beyond the lead-time demand is running away. */
    private static final double DIVERGENT_STOCK = 1e6;

    /** Leaves the incumbent with a locally best policy, unless no policy is allowed. */
    void findGoodPolicy() {
        long last = problem.lastReorderPoint();
        LinearCost declared = problem.cost().linearForAnyOrder();
        // Any holding cost will do to find an allowed policy.
        LinearCost guide = declared.rate(CostDriver.STOCK) > 0
                ? declared
                : LinearCost.zero().with(CostDriver.STOCK, 1);
        Incumbent start = Incumbent.none();
        new LinearSearch(problem, guide, 1, FeasibleRegion.UNLIMITED, start, budget).searchAll();
        if (!start.exists()) {
            return;
        }
        tryPolicy(start.reorderPoint(), start.quantity(), last);
        double demand = problem.formulas().leadTimeDemand() + 1;
        for (int quarters = 0; quarters <= 12; quarters++) {
            for (long quantity = 1;
                    quantity < 64 * demand && quantity < Limits.DISTRIBUTION_ENTRIES / 2;
                    quantity *= 4) {
                tryPolicy((long) (demand * quarters / 4), quantity, last);
            }
        }
        polish();
    }

    /** Moves the incumbent to its best neighbour, in strides that grow while they succeed and shrink to 1. */
    void polish() {
        long last = problem.lastReorderPoint();
        long stride = 1 + (Math.abs(best.reorderPoint()) + best.quantity()) / 4;
        for (int round = 0;
                round < (budget.isSpent() ? 60 : 10_000) && stride > 0 && best.exists() && !best.isSettled();
                round++) {
            long r = best.reorderPoint();
            long quantity = best.quantity();
            requireNoDivergence(r + quantity);
            double before = best.cost();
            for (int up = -1; up <= 1; up++) {
                for (int right = -1; right <= 1; right++) {
                    tryPolicy(
                            r + up * stride, quantity + right * problem.region().roundUp(stride), last);
                }
            }
            stride = best.cost() < before ? Math.min(2 * stride, Math.abs(r) + quantity) : stride / 2;
        }
    }

    private void requireNoDivergence(long maxStock) {
        if (maxStock > DIVERGENT_STOCK + 100 * problem.formulas().leadTimeDemand()
                && !problem.isCapped()
                && problem.cost().linear(maxStock, Long.MAX_VALUE).rate(CostDriver.STOCK) == 0) {
            throw SearchProblem.noOptimum("declares no holding cost and still falls at a stock of " + maxStock);
        }
    }

    /** Prices the allowed policy nearest to the given one. */
    private void tryPolicy(long reorderPoint, long quantity, long last) {
        long r = Math.max(problem.region().minReorderPoint(), Math.min(reorderPoint, last));
        long least = problem.leastQuantity(r, r);
        long most = problem.mostQuantity(r);
        // A service target can ask for an absurd quantity at a low r, which a cost may be unable to sum over.
        boolean absurd = best.exists() && least > 64 * (quantity + best.quantity() + Math.abs(r));
        if (least <= most && !absurd && !best.isSettled()) {
            price(r, Math.max(least, Math.min(problem.region().roundDown(quantity), most)));
        }
    }

    /** Offers a policy at its true cost, unless it misses a target. */
    void price(long reorderPoint, long quantity) {
        budget.spend(10);
        if (!problem.formulas().meetsTargets(problem.region(), reorderPoint, quantity)) {
            return;
        }
        SteadyState state = problem.formulas().state(reorderPoint, quantity);
        best.offer(
                reorderPoint,
                quantity,
                problem.cost()
                        .at(
                                state,
                                each -> new MeteredState(
                                        each, law -> new MeteredDistribution(law, budget), policy -> {})));
    }
}
