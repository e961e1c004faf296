package org.stockline.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.shelf.Cycle;
import org.stockline.engine.shelf.ShelfModel;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.TotalCost;

/** The search for a scenario's best policy with one order open at a time, and what holds that policy back. */
public final class Optimum {
    private final Scenario scenario;
    private final Problem problem;
    private final Incumbent best = Incumbent.none();
    private final boolean proven;

    /** Runs the search. */
    public Optimum(Scenario scenario, Region region, ProductForm system, TotalCost cost) {
        this.scenario = scenario;

        this.problem = new Problem(ShelfModel.of(scenario), system, cost, region);
        this.proven = search(problem, best);
        if (best.exists()
                && !region.isCapped()
                && best.quantity() + region.multiple() > problem.mostQuantity(best.reorderPoint())) {
            throw Problem.noOptimum("still falls at the limit of 1e12 units in stock");
        }
    }

    private static boolean search(Problem problem, Incumbent best) {
        Budget budget = new Budget();
        LinearCost rates = problem.cost().linearForAnyOrder();
        if (!rates.isExact()) {
            return new BoxSearch(problem, best, budget).searchAll();
        }
        new LinearSearch(problem, rates, 1, Region.UNLIMITED, best, budget).searchAll();
        return !budget.isSpent();
    }

    /** Returns the state of the best policy, or nothing if the constraints allow none. */
    public Optional<SteadyState> state() {
        return best.exists()
                ? Optional.of(problem.state(problem.shelf().cycle(best.reorderPoint()), best.quantity()))
                : Optional.empty();
    }

    /** Returns whether bounds ruled out every other policy. */
    public boolean isProven() {
        return proven;
    }

    /** Returns the constraints without any one of which a cheaper policy exists; if none is allowed, any policy. */
    public List<Constraint> bindingConstraints() {
        Constraints constraints = scenario.constraints();
        List<Constraint> binding = new ArrayList<>();
        for (Constraint constraint : constraints.given()) {
            Incumbent rival = Incumbent.toBeat(best.cost());
            try {
                search(problem.within(Region.of(constraints.without(constraint), scenario.policyType())), rival);
                if (rival.exists()) {
                    binding.add(constraint);
                }
            } catch (InvalidInputException unbounded) {
                // Without this constraint the search has no end, so it is what holds the policy.
                binding.add(constraint);
            }
        }
        return binding;
    }

    /** Returns whether the best policy leans on the rule r &lt; Q. */
    public boolean oneOrderBinds() {
        long r = best.reorderPoint();
        long quantity = best.quantity();
        Region region = problem.region();
        long smaller = quantity - region.multiple();
        if (scenario.policyType() == PolicyType.FILL_ON_DELIVERY || smaller > r) {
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
        Cycle cycle = problem.shelf().cycle(r);
        if (quantity < problem.region().leastForService(cycle) || quantity > problem.mostQuantity(r)) {
            return false;
        }
        Cycle own = problem.shelf().cycle(best.reorderPoint());
        return declaredCost(cycle, quantity) < declaredCost(own, best.quantity());
    }

    private double declaredCost(Cycle cycle, long quantity) {
        return problem.objective(problem.cost().linear(quantity, quantity)).cost(cycle, quantity);
    }
}
