package org.stockline.engine.optimize;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.model.ExactFormulas;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.Incumbent;
import org.stockline.engine.state.TotalCost;

/** The best policy among those with exact formulas, by branch and bound, and what holds that policy back. */
public final class ExactOptimum {
    /** Overlapping orders may pay where the next smaller order is at most this many times r + 1. */
    private static final double MAX_QUANTITY_RATIO = 1.25;

    /** They may also pay where holding the units of a lead time costs this many times what all orders do. */
    private static final double MIN_HOLDING_TO_ORDERING = 1.6;

    private final SearchProblem problem;
    private final Incumbent best;
    private final boolean proven;
    private final boolean backlogIsCheaper;

    /** Runs the search, among the policies that cost less than {@code rival}, which may be infinite. */
    public ExactOptimum(ExactFormulas formulas, TotalCost cost, FeasibleRegion region, double rival) {
        this(formulas, cost, region, rival, 0);
    }

    /** The same, and faster if a positive reorder point is near the best one. The result does not depend on it. */
    public ExactOptimum(ExactFormulas formulas, TotalCost cost, FeasibleRegion region, double rival, long likelyPoint) {
        this.best = Incumbent.below(rival);
        this.problem = new SearchProblem(formulas, cost, region, likelyPoint);
        OptionalDouble endless = formulas.costOfEndlessBacklog(cost, region);
        boolean closed = search(endless.isPresent() ? problem.within(region.withShortBacklog()) : problem, best);
        this.backlogIsCheaper = endless.isPresent() && endless.getAsDouble() < best.cost() * (1 - 1e-10);
        if (endless.isPresent()
                && !backlogIsCheaper
                && !cost.linearForAnyOrder().isExact()) {
            // A longer backlog can still pay, by reaching a price break.
            closed = search(problem, best);
        }
        this.proven = closed && !backlogIsCheaper;
        if (best.exists()
                && !region.capsQuantity()
                && best.quantity() + region.multiple() > problem.mostQuantity(best.reorderPoint())) {
            throw SearchProblem.noOptimum("still falls at the limit of 1e12 units in stock");
        }
    }

    private static boolean search(SearchProblem problem, Incumbent best) {
        WorkBudget budget = new WorkBudget();
        LinearCost rates = problem.cost().linearForAnyOrder();
        if (!rates.isExact()) {
            return new BoxSearch(problem, best, budget).searchAll();
        }
        new LinearSearch(problem, rates, 1, FeasibleRegion.UNLIMITED, best, budget).searchAll();
        return !budget.isSpent();
    }

    /** Returns the state of the best policy, or nothing if the constraints allow none. */
    public Optional<SteadyState> state() {
        return best.exists()
                ? Optional.of(problem.formulas().state(best.reorderPoint(), best.quantity()))
                : Optional.empty();
    }

    /** Returns its cost, or infinity if the constraints allow no policy. */
    public double cost() {
        return best.cost();
    }

    /** Returns whether bounds ruled out every other policy. */
    public boolean isProven() {
        return proven;
    }

    /** Returns whether ever rarer orders would be cheaper still, so that the search kept the backlog short. */
    public boolean endlessBacklogIsCheaper() {
        return backlogIsCheaper;
    }

    /** Returns whether another region holds a clearly cheaper policy; if this one allows none, any policy. */
    public boolean isBeatenIn(FeasibleRegion wider) {
        Incumbent rival = Incumbent.toBeat(best.cost());
        try {
            OptionalDouble endless = problem.formulas().costOfEndlessBacklog(problem.cost(), wider);
            if (!backlogIsCheaper && endless.isPresent() && endless.getAsDouble() < rival.cost()) {
                return true;
            }
            search(problem.within(endless.isPresent() && backlogIsCheaper ? wider.withShortBacklog() : wider), rival);
        } catch (InvalidInputException unfinished) {
            // The search ran into a limit, which says nothing; but a policy that it found on the way stands.
        }
        return rival.exists();
    }

    /**
     * Returns whether a policy with r ≥ Q might be cheaper. That takes a Q not far above r, or stock that is dear beside
     * orders: with whole units and baskets, the rule can hold Q well above r.
     */
    public boolean overlapMayPay() {
        LinearCost rates = problem.cost().linearForAnyOrder();
        if (!best.exists() || !rates.isExact() || rates.rate(CostDriver.STOCK) == 0) {
            return true;
        }
        long r = best.reorderPoint();
        if (best.quantity() - problem.region().multiple() <= MAX_QUANTITY_RATIO * (r + 1)) {
            return true;
        }
        LinearCost orders = LinearCost.zero().with(CostDriver.ORDERS, rates.rate(CostDriver.ORDERS));
        // A lead time with a long tail can leave r far below the mean demand, and hold Q up all the same.
        double stock = Math.max(r + 1.0, problem.formulas().leadTimeDemand());
        return rates.rate(CostDriver.STOCK) * stock
                > MIN_HOLDING_TO_ORDERING * problem.objective(orders).cost(r, best.quantity());
    }

    /** Returns whether the best policy leans on the rule r &lt; Q. */
    public boolean oneOrderBinds() {
        long r = best.reorderPoint();
        long quantity = best.quantity();
        FeasibleRegion region = problem.region();
        long smaller = quantity - region.multiple();
        if (!problem.formulas().keepsOneOrderOpen() || smaller > r) {
            return false;
        }
        boolean pointIsFree = r < region.maxReorderPoint();
        boolean quantityIsFree = smaller >= region.minQuantity();
        // With pack sizes the edge is wide, so ask the formula, which carries on smoothly past it.
        return (quantity == r + 1 && r > 0 && pointIsFree && quantityIsFree && region.multiple() == 1)
                || (quantityIsFree && isCheaperByFormula(r, smaller))
                || (quantityIsFree && pointIsFree && isCheaperByFormula(r + 1, smaller))
                || (pointIsFree && quantity == r + 1 && isCheaperByFormula(r + 1, quantity));
    }

    private boolean isCheaperByFormula(long r, long quantity) {
        return quantity >= problem.formulas().leastForService(problem.region(), r)
                && quantity <= problem.mostQuantity(r)
                && declaredCost(r, quantity) < declaredCost(best.reorderPoint(), best.quantity());
    }

    private double declaredCost(long r, long quantity) {
        return problem.objective(problem.cost().linear(quantity, quantity)).cost(r, quantity);
    }
}
