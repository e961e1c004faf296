package org.stockline.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.estimate.Estimate;
import org.stockline.engine.events.Simulator;
import org.stockline.engine.overlap.Overlap;
import org.stockline.engine.overlap.OverlapSearch;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.search.Optimum;
import org.stockline.engine.search.Region;
import org.stockline.engine.shelf.ShelfModel;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.TotalCost;

/** One call's work on one scenario: it picks the model, and puts the result together. */
final class Solver {
    private final Scenario scenario;
    private final Region region;
    private final ProductForm system;
    private final TotalCost cost;

    Solver(Scenario scenario) {
        ShelfModel.requireDefined(scenario);
        this.scenario = scenario;
        this.region = Region.of(scenario.constraints(), scenario.policyType());
        this.system = new ProductForm(scenario);
        this.cost = new TotalCost(scenario.costs());
    }

    Result evaluate(Policy policy) {
        if (policy.ordersOverlap()) {
            return given(new Overlap(scenario, system, cost).evaluate(policy));
        }
        ShelfModel shelf = ShelfModel.of(scenario);
        long r = policy.reorderPoint();
        return given(Estimate.exact(system.state(shelf, shelf.cycle(r), policy.maxStock() - r)));
    }

    Result simulate(Policy policy, SimulationOptions options) {
        return given(new Simulator(scenario, policy).estimate(cost, options));
    }

    private Result given(Estimate estimate) {
        Notes notes = new Notes(scenario, cost);
        notes.brokenConstraints(estimate.state());
        return answer(estimate, breakdown(estimate), Optional.empty(), notes);
    }

    Result optimize() {
        Optimum oneOrder = new Optimum(scenario, region, system, cost);
        Optional<SteadyState> best = oneOrder.state();
        Notes notes = new Notes(scenario, cost);
        boolean searchesOverlap = scenario.constraints().allowsOverlappingOrders() && region.admitsOverlap();
        if (searchesOverlap) {
            Optional<Estimate> cheaper = new OverlapSearch(scenario, region, system, cost)
                    .cheaperThan(best.map(cost::at).orElse(Double.POSITIVE_INFINITY));
            if (cheaper.isPresent()) {
                notes.reachedConstraints(cheaper.get().state());
                return optimum(cheaper.get(), Optimality.SEARCHED, notes);
            }
        }
        List<Constraint> binding = oneOrder.bindingConstraints();
        if (best.isEmpty()) {
            throw infeasible(binding);
        }
        if (searchesOverlap) {
            notes.add(Note.Kind.NOT_PROVEN, "A search of overlapping orders found none that is cheaper.");
        } else if (!scenario.constraints().allowsOverlappingOrders() && oneOrder.oneOrderBinds()) {
            notes.oneOrderBinds();
        }
        for (Constraint constraint : binding) {
            notes.binds(constraint);
        }
        if (!oneOrder.isProven()) {
            notes.add(
                    Note.Kind.NOT_PROVEN, "The costs' bounds do not close the search: this is the best policy found.");
        }
        boolean proven = oneOrder.isProven() && !searchesOverlap;
        return optimum(Estimate.exact(best.get()), proven ? Optimality.PROVEN : Optimality.SEARCHED, notes);
    }

    private Result optimum(Estimate estimate, Optimality optimality, Notes notes) {
        CostBreakdown breakdown = breakdown(estimate);
        notes.compareWithNotStocking(breakdown.total());
        return answer(estimate, breakdown, Optional.of(optimality), notes);
    }

    private CostBreakdown breakdown(Estimate estimate) {
        return cost.breakdown(estimate.state(), estimate.halfWidths().isEmpty());
    }

    private Result answer(Estimate estimate, CostBreakdown breakdown, Optional<Optimality> optimality, Notes notes) {
        if (estimate.doubt().isPresent()) {
            notes.add(Note.Kind.FEW_OBSERVATIONS, estimate.doubt().get());
        }
        Optional<Result> baseline = optimality.isPresent() && scenario.policy().isPresent()
                ? Optional.of(evaluate(scenario.policy().get()))
                : Optional.empty();
        return new Answer(
                scenario, estimate.state(), breakdown, estimate.halfWidths(), optimality, baseline, notes.toList());
    }

    private InvalidInputException infeasible(List<Constraint> culprits) {
        String searched = scenario.constraints().allowsOverlappingOrders()
                ? "that the search could find"
                : "with one order open at a time";
        String advice = culprits.isEmpty()
                ? "Relax at least two of them"
                : "Relax " + culprits.stream().map(Constraint::key).collect(Collectors.joining(" or "));
        return new InvalidInputException(
                InvalidInputException.Reason.INFEASIBLE,
                "constraints",
                "(" + scenario.constraints() + ") are met by no policy " + searched + ". " + advice + ".");
    }
}
