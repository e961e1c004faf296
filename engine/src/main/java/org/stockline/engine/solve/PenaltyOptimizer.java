package org.stockline.engine.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;

/**
 * Finds one scenario's best policy again and again, at different penalties on a unit that is not served at once. It works
 * by formula alone, and keeps the model's tables between calls. No answer depends on earlier ones. For one thread.
 *
 * <p>Its results have no notes and no baseline, and their costs leave the penalty out. The number of servers is the
 * scenario's own.
 */
public final class PenaltyOptimizer {
    private final Scenario scenario;
    private final TotalCost cost;
    private final PolicySearch search;

    /**
     * Prepares the searches.
     *
     * @throws InvalidInputException if the scenario has no model
     */
    public PenaltyOptimizer(Scenario scenario) {
        this.scenario = scenario;
        this.cost = new TotalCost(scenario.costs());
        this.search = new PolicySearch(scenario, cost, FeasibleRegion.of(scenario, scenario.constraints()));
    }

    /**
     * Returns the allowed policy with the least sum of its cost and the penalty on the units that it does not serve at once.
     *
     * @param penalty in money per unit; finite and not negative
     * @throws InvalidInputException if no policy keeps the constraints, or none is the best
     */
    public Result optimize(double penalty) {
        PolicySearch.Outcome outcome = search.byFormula(penalty);
        return result(outcome.best(), Optional.of(outcome.proven() ? Optimality.PROVEN : Optimality.SEARCHED));
    }

    /** Returns the result of any policy, whatever the constraints. */
    public Result evaluate(Policy policy) {
        return result(search.model().estimate(policy), Optional.empty());
    }

    /** Returns the cost per time of losing all demand; NaN with backorders, or if a plugin cannot price that. */
    public double costOfNotStocking() {
        return NotStocking.of(scenario, cost).cost();
    }

    private Result result(Estimate estimate, Optional<Optimality> optimality) {
        CostBreakdown breakdown = cost.breakdown(estimate);
        return new SolvedResult(
                scenario, estimate, breakdown, OptionalInt.empty(), optimality, Optional.empty(), List.of());
    }
}
