package org.stockline.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.analysis.Sensitivity.Input;
import org.stockline.engine.guard.ScaledLeadTime;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.solve.Models;

/** Solves the scenario anew with each input too low and too high, for {@link Analysis#sensitivity}. */
record InputErrors(Analysis analysis) {
    /** One input times a factor; {@code costPart} is empty unless it is a cost. */
    record Change(Input input, String costPart, double factor) {}

    List<Sensitivity> solve(double error) {
        List<Change> changes = new ArrayList<>();
        addBothWays(changes, Input.DEMAND, "", error);
        if (analysis.result().leadTime().mean() > 0) {
            addBothWays(changes, Input.LEAD_TIME, "", error);
        }
        for (Map.Entry<String, Double> part : analysis.result().cost().parts().entrySet()) {
            if (part.getValue() > 0) {
                addBothWays(changes, Input.COST, part.getKey(), error);
            }
        }
        return analysis.answerAll(changes, this::solve);
    }

    private static void addBothWays(List<Change> changes, Input input, String costPart, double error) {
        changes.add(new Change(input, costPart, 1 - error));
        changes.add(new Change(input, costPart, 1 + error));
    }

    private Sensitivity solve(Change change) {
        Result result = analysis.result();
        Optional<Result> kept = Optional.empty();
        Optional<StocklineException> refusal = Optional.empty();
        try {
            kept = Optional.of(analysis.evaluate(changed(change), result.policy(), result));
        } catch (InvalidInputException | ConvergenceException refused) {
            refusal = Optional.of(refused);
        }
        // Even where the policy's own servers fail, the optimiser may be free to add more.
        Optional<Scenario> truth = Analysis.attempt(() -> changed(change));
        Optional<Result> planned = result.optimality().isPresent()
                ? kept
                : truth.flatMap(scenario -> analysis.best()
                        .flatMap(best -> Analysis.attempt(() -> analysis.evaluate(scenario, best.policy(), best))));
        return new Sensitivity(change, kept, planned, truth.flatMap(analysis::optimize), refusal);
    }

    private Scenario changed(Change change) {
        Scenario stated = analysis.searchScenario();
        double factor = change.factor();
        return switch (change.input()) {
            case DEMAND -> stated.withDemand(Models.scaled(stated.demand(), factor));
            case LEAD_TIME -> stated.withLeadTime(new ScaledLeadTime(stated.leadTime(), factor));
            case COST ->
                stated.withCosts(stated.costs().stream()
                        .map(cost -> ScaledCost.of(
                                cost,
                                change.costPart(),
                                factor,
                                analysis.result().steadyState()))
                        .toList());
        };
    }
}
