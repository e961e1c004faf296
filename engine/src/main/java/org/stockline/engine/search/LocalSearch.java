package org.stockline.engine.search;

import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.shelf.Cycle;
import org.stockline.engine.state.PolicyState;

/** Finds a good policy by pricing some, with no help from bounds: a coarse grid, then a pattern search. */
final class LocalSearch {
    /** Without a holding cost or a cap, a search that gets this far beyond the lead-time demand is running away. */
    private static final double RUNAWAY = 1e6;

    private final Problem problem;
    private final Incumbent best;
    private final Budget budget;

    LocalSearch(Problem problem, Incumbent best, Budget budget) {
        this.problem = problem;
        this.best = best;
        this.budget = budget;
    }

    /** Leaves the incumbent with a locally best policy, unless no policy is allowed. */
    void findGoodPolicy() {
        long last = problem.lastReorderPoint();
        LinearCost declared = problem.cost().linearForAnyOrder();
        // Any holding cost will do to find an allowed policy.
        LinearCost guide = declared.rate(CostDriver.STOCK) > 0
                ? declared
                : LinearCost.zero().with(CostDriver.STOCK, 1);
        Incumbent start = Incumbent.none();
        new LinearSearch(problem, guide, 1, Region.UNLIMITED, start, budget).searchAll();
        if (!start.exists()) {
            return;
        }
        tryPolicy(start.reorderPoint(), start.quantity(), last);
        double demand = problem.shelf().leadTimeDemand() + 1;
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
        long stride = 1 + (best.reorderPoint() + best.quantity()) / 4;
        for (int round = 0;
                round < (budget.isSpent() ? 60 : 10_000) && stride > 0 && best.exists() && !best.isSettled();
                round++) {
            long r = best.reorderPoint();
            long quantity = best.quantity();
            requireNoRunaway(r + quantity);
            double before = best.cost();
            for (int up = -1; up <= 1; up++) {
                for (int right = -1; right <= 1; right++) {
                    tryPolicy(
                            r + up * stride, quantity + right * problem.region().roundUp(stride), last);
                }
            }
            stride = best.cost() < before ? Math.min(2 * stride, r + quantity) : stride / 2;
        }
    }

    private void requireNoRunaway(long maxStock) {
        if (maxStock > RUNAWAY + 100 * problem.shelf().leadTimeDemand()
                && !problem.region().isCapped()
                && problem.cost().linear(maxStock, Long.MAX_VALUE).rate(CostDriver.STOCK) == 0) {
            throw Problem.noOptimum("declares no holding cost and still falls at a stock of " + maxStock);
        }
    }

    /** Prices the allowed policy nearest to the given one. */
    private void tryPolicy(long reorderPoint, long quantity, long last) {
        long r = Math.max(problem.region().minReorderPoint(), Math.min(reorderPoint, last));
        Cycle cycle = problem.shelf().cycle(r);
        long least = problem.leastQuantity(r, cycle);
        long most = problem.mostQuantity(r);
        // A service target can ask for an absurd quantity at a low r, which a cost may be unable to sum over.
        boolean absurd = best.exists() && least > 64 * (quantity + best.quantity() + r);
        if (least <= most && !absurd && !best.isSettled()) {
            price(cycle, Math.max(least, Math.min(problem.region().roundDown(quantity), most)));
        }
    }

    /** Offers an allowed policy at its true cost. */
    void price(Cycle cycle, long quantity) {
        SteadyState state = problem.state(cycle, quantity);
        budget.spend(10);
        SteadyState metered = new PolicyState(
                state.policy(),
                state.measures(),
                new Metered(state.stock(), budget),
                new Metered(state.queue(), budget),
                new Metered(state.orderSize(), budget));
        best.offer(cycle.reorderPoint(), quantity, problem.cost().at(metered));
    }
}
