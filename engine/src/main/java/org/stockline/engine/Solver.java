package org.stockline.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.search.Optimum;
import org.stockline.engine.search.Region;
import org.stockline.engine.shelf.ShelfModel;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.TotalCost;

/** One call's work on one scenario: it picks the model, and puts the result together. */
final class Solver {
    private final Scenario scenario;
    private final ProductForm system;
    private final TotalCost cost;

    Solver(Scenario scenario) {
        this.scenario = scenario;
        this.system = new ProductForm(scenario);
        this.cost = new TotalCost(scenario.costs());
    }

    Result evaluate(Policy policy) {
        Region.of(scenario.constraints(), scenario.policyType());
        ShelfModel shelf = ShelfModel.of(scenario);
        long r = policy.reorderPoint();
        SteadyState state = system.state(shelf, shelf.cycle(r), policy.maxStock() - r);
        Notes notes = new Notes(scenario, cost);
        notes.brokenConstraints(state);
        return new Answer(
                scenario,
                state,
                cost.breakdown(state),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                notes.toList());
    }

    Result optimize() {
        Optimum optimum = new Optimum(scenario, system, cost);
        List<Constraint> binding = optimum.bindingConstraints();
        SteadyState state = optimum.state().orElseThrow(() -> infeasible(binding));
        CostBreakdown breakdown = cost.breakdown(state);
        Notes notes = new Notes(scenario, cost);
        if (optimum.oneOrderBinds()) {
            notes.oneOrderBinds();
        }
        binding.forEach(notes::binds);
        notes.compareWithNotStocking(breakdown.total());
        if (!optimum.isProven()) {
            notes.add(
                    Note.Kind.NOT_PROVEN, "The costs' bounds do not close the search: this is the best policy found.");
        }
        Optional<Result> baseline = scenario.policy().map(this::evaluate);
        return new Answer(
                scenario,
                state,
                breakdown,
                Optional.empty(),
                Optional.of(optimum.isProven() ? Optimality.PROVEN : Optimality.SEARCHED),
                baseline,
                notes.toList());
    }

    private InvalidInputException infeasible(List<Constraint> culprits) {
        String advice = culprits.isEmpty()
                ? "Relax at least two of them"
                : "Relax " + culprits.stream().map(Constraint::key).collect(Collectors.joining(" or "));
        return new InvalidInputException(
                InvalidInputException.Reason.INFEASIBLE,
                "constraints",
                "(" + scenario.constraints() + ") are met by no policy with one order open at a time. " + advice + ".");
    }
}
