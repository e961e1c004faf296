package org.stockline.engine.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.model.ExactFormulas;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.optimize.ExactOptimum;
import org.stockline.engine.optimize.FormulaSearch;
import org.stockline.engine.optimize.GuidedSearch;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;

/**
 * The search over all of a scenario's policies, with its servers fixed: branch and bound where the model has bounds, then
 * a local search of the rest if that can pay. It keeps the model's tables between searches. For one thread.
 */
final class PolicySearch {
    /**
     * What a search found.
     *
     * @param bounded the search among the policies with bounds, if the model has any
     * @param isFromBranchAndBound whether the best policy is that search's
     */
    record Outcome(Estimate best, boolean proven, Optional<ExactOptimum> bounded, boolean isFromBranchAndBound) {}

    private final Scenario scenario;
    private final InventoryModel model;
    private final TotalCost cost;
    private final FeasibleRegion region;
    private final Optional<ExactFormulas> formulas;

    /** Whether the region has policies that no bound covers. */
    private final boolean needsLocalSearch;

    private @Nullable FormulaSearch formulaSearch;

    PolicySearch(Scenario scenario, TotalCost cost, FeasibleRegion region) {
        this.scenario = scenario;
        this.model = Models.select(scenario);
        this.cost = cost;
        this.region = region;
        this.formulas = model.exactFormulas();
        this.needsLocalSearch = needsLocalSearch(region);
    }

    private boolean needsLocalSearch(FeasibleRegion allowed) {
        return (formulas.isEmpty() || allowed.admitsOverlap())
                && model.approximation().isPresent();
    }

    InventoryModel model() {
        return model;
    }

    /** Returns the best policy by formula alone, with this further penalty on each unit that is not served at once. */
    Outcome byFormula(double penalty) {
        CostDriver shortage =
                scenario.shortage() == Shortage.BACKORDERS ? CostDriver.UNITS_BACKORDERED : CostDriver.LOST_SALES;
        TotalCost penalized = penalty == 0 ? cost : cost.plus(LinearCost.zero().with(shortage, penalty));
        DoubleFunction<Optional<Estimate>> cheaperThan =
                rival -> formulaSearch().cheaperThan(rival, penalty).map(model::estimate);
        if (needsLocalSearch && formulas.isPresent() && formulaSearch().expectsOverlap()) {
            // Branch and bound would take long over a policy that then loses; with a cost to beat, it ends at once.
            Optional<Estimate> overlapping = cheaperThan.apply(Double.POSITIVE_INFINITY);
            double rival = overlapping.map(found -> penalized.at(found.state())).orElse(Double.POSITIVE_INFINITY);
            Optional<ExactOptimum> bounded = Optional.of(new ExactOptimum(formulas.get(), penalized, region, rival));
            return outcome(
                    bounded, overlapping.filter(found -> bounded.get().state().isEmpty()));
        }
        return search(penalized, cheaperThan);
    }

    /** Returns the best policy, with simulated figures unless they are exact. */
    Outcome bySimulation() {
        return search(
                cost, rival -> new GuidedSearch(scenario, model, formulaSearch(), cost, region).cheaperThan(rival));
    }

    private Outcome search(TotalCost penalized, DoubleFunction<Optional<Estimate>> cheaperThan) {
        Optional<ExactOptimum> bounded =
                formulas.map(exact -> new ExactOptimum(exact, penalized, region, Double.POSITIVE_INFINITY));
        return outcome(
                bounded,
                needsLocalSearch && bounded.map(ExactOptimum::overlapMayPay).orElse(true)
                        ? cheaperThan.apply(bounded.map(ExactOptimum::cost).orElse(Double.POSITIVE_INFINITY))
                        : Optional.empty());
    }

    private Outcome outcome(Optional<ExactOptimum> bounded, Optional<Estimate> cheaper) {
        if (cheaper.isPresent()) {
            return new Outcome(cheaper.get(), false, bounded, false);
        }
        SteadyState best = bounded.flatMap(ExactOptimum::state).orElseThrow(() -> infeasible(bounded));
        return new Outcome(
                Estimate.exact(best), !needsLocalSearch && bounded.get().isProven(), bounded, true);
    }

    private FormulaSearch formulaSearch() {
        if (formulaSearch == null) {
            formulaSearch = new FormulaSearch(scenario, model, cost, region);
        }
        return formulaSearch;
    }

    /** Notes what holds the best policy back, and why it is not proven. */
    void explain(Outcome outcome, Notes notes) {
        Constraints constraints = scenario.constraints();
        if (!outcome.isFromBranchAndBound()) {
            Policy policy = outcome.best().state().policy();
            if (!region.overlappingOrders()
                    && bestIn(
                                    regionOf(constraints.overlappingOrders(true)),
                                    cost,
                                    formulaSearch().clearlyBelowCostOf(policy))
                            .filter(Policy::ordersOverlap)
                            .isPresent()) {
                notes.oneOrderBinds();
            }
            for (Constraint constraint : constraints.given()) {
                if (formulaSearch().isBeatenNearby(policy, regionOf(constraints.without(constraint)))) {
                    notes.probablyBinds(constraint);
                }
            }
            return;
        }
        ExactOptimum optimum = outcome.bounded().orElseThrow();
        if (needsLocalSearch) {
            notes.notProven("A search of overlapping orders found none that is cheaper.");
        } else if (!region.overlappingOrders() && optimum.oneOrderBinds()) {
            notes.oneOrderBinds();
        }
        for (Constraint constraint : constraints.given()) {
            if (optimum.isBeatenIn(regionOf(constraints.without(constraint)))) {
                notes.binds(constraint);
            }
        }
        if (optimum.endlessBacklogIsCheaper()) {
            notes.endlessBacklogIsCheaper();
        } else if (!optimum.isProven()) {
            notes.notProven("The costs' bounds do not close the search: this is the best policy found.");
        }
    }

    private FeasibleRegion regionOf(Constraints constraints) {
        return FeasibleRegion.of(scenario, constraints);
    }

    private InvalidInputException infeasible(Optional<ExactOptimum> bounded) {
        Constraints constraints = scenario.constraints();
        List<String> relaxable = new ArrayList<>();
        for (Constraint constraint : constraints.given()) {
            FeasibleRegion wider = regionOf(constraints.without(constraint));
            if (bounded.map(optimum -> optimum.isBeatenIn(wider)).orElse(false) || localSearchFindsPolicy(wider)) {
                relaxable.add(constraint.key());
            }
        }
        String searched = scenario.shortage() == Shortage.BACKORDERS
                ? ""
                : region.overlappingOrders() ? " that the search could find" : " with one order open at a time";
        String advice = relaxable.isEmpty() ? "Relax at least two of them" : "Relax " + String.join(" or ", relaxable);
        boolean overlapHelps = !region.overlappingOrders()
                && !region.limitsPercentile()
                && model.approximation().isPresent()
                && localSearchFindsPolicy(regionOf(constraints.overlappingOrders(true)));
        return new InvalidInputException(
                InvalidInputException.Reason.INFEASIBLE,
                "constraints",
                "(" + constraints + ") are met by no policy" + searched + ". " + advice
                        + (overlapHelps ? ", or allow overlappingOrders." : "."));
    }

    /** Returns whether the formula finds an allowed policy among those that no bound covers. Any holding cost will do. */
    private boolean localSearchFindsPolicy(FeasibleRegion wider) {
        TotalCost holding = new TotalCost(List.of()).plus(LinearCost.zero().with(CostDriver.STOCK, 1));
        return needsLocalSearch(wider)
                && bestIn(wider, holding, Double.POSITIVE_INFINITY).isPresent();
    }

    /** Searches another region by formula, for advice only: a search that runs into a limit says nothing. */
    private Optional<Policy> bestIn(FeasibleRegion other, TotalCost otherCost, double rival) {
        try {
            return new FormulaSearch(scenario, model, otherCost, other).cheaperThan(rival, 0);
        } catch (InvalidInputException unfinished) {
            return Optional.empty();
        }
    }
}
