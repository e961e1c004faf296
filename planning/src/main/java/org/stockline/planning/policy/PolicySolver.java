package org.stockline.planning.policy;

import static org.stockline.planning.units.Days.YEAR;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.solve.PenaltyOptimizer;

/** The engine at work on one scenario in days. It holds the model's tables, which can be large. Not thread-safe. */
final class PolicySolver {
    private final Scenario scenario;
    private final PolicyRules rules;
    private final boolean byFormula;
    private final Place place;

    /** One result for each policy, so that two simulations of it cannot show a saving. */
    private final Map<Policy, Result> results = new HashMap<>(4);

    private @Nullable PenaltyOptimizer formula;

    /**
     * Computes nothing yet.
     *
     * @param byFormula whether to take a penalty and write no notes. Otherwise the item is solved as a scenario would be
     */
    PolicySolver(Scenario scenario, PolicyRules rules, boolean byFormula, Place place) {
        this.scenario = scenario;
        this.rules = rules;
        this.byFormula = byFormula || !(place instanceof Place.Alone);
        this.place = place;
    }

    /** Returns a scenario's least yearly cost by formula, with this penalty on each unit that is short. */
    static double leastPenalizedCost(Scenario scenario, double penalty) {
        Result best = new PenaltyOptimizer(scenario).optimize(penalty);
        double shortUnits = scenario.demand().unitRate() * (1 - best.measures().fillRate());
        return (best.cost().total() + penalty * shortUnits) * YEAR;
    }

    private PenaltyOptimizer formula() {
        if (formula == null) {
            formula = new PenaltyOptimizer(scenario);
        }
        return formula;
    }

    private Engine engine() {
        return rules.approximates() ? rules.engine().withApproximation(true) : rules.engine();
    }

    /** Returns the best allowed policy at this penalty on each unit that is short. Its cost is without the penalty. */
    Result optimize(double penalty) {
        Result best = byFormula ? formula().optimize(penalty) : optimizeAsScenario();
        results.put(best.policy(), best);
        return best;
    }

    /** An item that is too large for a search of overlapping orders keeps one order open, as its result shows. */
    private Result optimizeAsScenario() {
        try {
            return engine().optimize(scenario);
        } catch (InvalidInputException refusal) {
            Constraints limits = scenario.constraints();
            if (refusal.reason() != InvalidInputException.Reason.LIMIT_EXCEEDED || !limits.allowsOverlappingOrders()) {
                throw refusal;
            }
            try {
                return engine().optimize(scenario.withConstraints(limits.overlappingOrders(false)));
            } catch (InvalidInputException noBetter) {
                throw refusal;
            }
        }
    }

    /** Returns the figures of any policy, allowed or not. */
    Result evaluate(Policy policy) {
        // Until its network has policies, a warehouse is scored as a site that meets the whole flow.
        return results.computeIfAbsent(
                policy,
                unknown -> place instanceof Place.Warehouse warehouse && warehouse.network() != null
                        ? warehouse.result(policy)
                        : byFormula
                                ? formula().evaluate(policy)
                                : engine().evaluate(scenario.withConstraints(Constraints.none())
                                        .withPolicy(policy)));
    }

    /** Returns the cost of a day in which all demand is lost, or NaN if the costs do not tell. */
    double costOfNotStocking() {
        return formula().costOfNotStocking();
    }
}
