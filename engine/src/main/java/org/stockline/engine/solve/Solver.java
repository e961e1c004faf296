package org.stockline.engine.solve;

import java.util.Optional;
import java.util.OptionalInt;
import org.stockline.api.Policy;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.demand.Arrivals;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.model.servers.ServerSearch;
import org.stockline.engine.montecarlo.Simulator;
import org.stockline.engine.optimize.PolicySimulator;
import org.stockline.engine.optimize.SimulatedEvaluation;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;

/** One call's work on one scenario: it runs the optimisers on the selected model, and puts the result together. */
public final class Solver {
    private final Scenario scenario;
    private final boolean approximates;
    private final FeasibleRegion region;
    private final TotalCost cost;

    /** Prepares the work; {@code approximates} lets a formula stand in for a simulation. */
    public Solver(Scenario scenario, boolean approximates) {
        Models.requireDefined(scenario);
        this.scenario = scenario;
        this.approximates = approximates;
        this.region = FeasibleRegion.of(scenario, scenario.constraints());
        this.cost = new TotalCost(scenario.costs());
    }

    /** Returns the result of a given policy. */
    public Result evaluate(Policy policy) {
        InventoryModel model = Models.select(scenario);
        return given(
                approximates || model.isExact(policy)
                        ? model.estimate(policy)
                        : SimulatedEvaluation.of(new PolicySimulator(scenario, model), policy, cost, region));
    }

    /** Returns the result of a given policy by the event simulator. */
    public Result simulate(Policy policy, SimulationOptions options) {
        scenario.requireStableQueue();
        Simulator simulator = new Simulator(scenario, policy);
        new Arrivals(scenario.demand().rate()).requireStatedMean(scenario.leadTime());
        return given(simulator.estimate(cost, options));
    }

    private Result given(Estimate estimate) {
        Notes notes = new Notes(scenario, cost);
        notes.aboutGiven(estimate);
        return new SolvedResult(
                scenario,
                estimate,
                cost.breakdown(estimate),
                OptionalInt.empty(),
                Optional.empty(),
                Optional.empty(),
                notes.toList());
    }

    /** Returns the cheapest policy that keeps the constraints. */
    public Result optimize() {
        return scenario.constraints().get(Constraint.MAX_SERVERS).isPresent() ? optimizeServers() : optimizePolicy();
    }

    private Result optimizeServers() {
        ServerSearch.Choice choice =
                ServerSearch.optimize(scenario, fixed -> new Solver(fixed, approximates).optimize());
        SolvedResult best = (SolvedResult) choice.best();
        Notes notes = new Notes(scenario, cost, best.notes());
        choice.binding().forEach(notes::binds);
        if (!choice.proven() && best.optimality().orElseThrow() == Optimality.PROVEN) {
            notes.notProven("The bounds do not rule out every other number of servers: this is the best found.");
        }
        return optimum(best.estimate(), best.cost(), OptionalInt.of(choice.servers()), choice.proven(), notes);
    }

    private Result optimizePolicy() {
        PolicySearch search = new PolicySearch(scenario, cost, region);
        PolicySearch.Outcome outcome = approximates ? search.byFormula(0) : search.bySimulation();
        Notes notes = new Notes(scenario, cost);
        search.explain(outcome, notes);
        Estimate best = outcome.best();
        CostBreakdown breakdown = cost.breakdown(best);
        notes.aboutOptimum(best, breakdown.total());
        return optimum(best, breakdown, OptionalInt.empty(), outcome.proven(), notes);
    }

    private Result optimum(Estimate best, CostBreakdown breakdown, OptionalInt servers, boolean proven, Notes notes) {
        Optional<Result> baseline = Optional.empty();
        try {
            baseline = scenario.policy().map(this::evaluate);
        } catch (InvalidInputException | ConvergenceException refusal) {
            // A given policy that is beyond a limit must not cost the caller the optimum.
            notes.baselineNotScored(refusal);
        }
        Optional<Optimality> optimality = Optional.of(proven ? Optimality.PROVEN : Optimality.SEARCHED);
        return new SolvedResult(scenario, best, breakdown, servers, optimality, baseline, notes.toList());
    }
}
