package org.stockline.app.report.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.app.report.page.Names;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;

/** What becomes of a policy if one input is truly 20% lower or higher than the scenario says. */
public record Sensitivity(String input, Case lower, Case higher) {
    /** The size of the error, as a share of the input. */
    public static final double ERROR = 0.2;

    /**
     * The world with one input changed.
     *
     * @param kept the report's policy there, or nothing if it has no figures
     * @param best the cheapest policy there
     * @param problem why the report's policy has no figures, or else empty
     */
    public record Case(Optional<Result> kept, Optional<Result> best, String problem) {}

    /** Tries the demand, the lead time, and each part of the cost that is not zero. */
    public static List<Sensitivity> of(Study study) {
        Scenario scenario = study.search();
        Demand demand = scenario.demand();
        List<Sensitivity> all = new ArrayList<>();
        all.add(vary(
                study, "Demand", by -> scenario.withDemand(Demand.baskets(by * demand.rate(), demand.meanBasket()))));
        if (scenario.leadTime().mean() > 0) {
            all.add(vary(study, "Lead time", by -> scenario.withLeadTime(new ScaledLeadTime(scenario.leadTime(), by))));
        }
        study.result().cost().parts().forEach((part, amount) -> {
            if (amount > 0) {
                all.add(vary(
                        study,
                        Names.inWords(part) + " cost",
                        by -> scenario.withCosts(scenario.costs().stream()
                                .map(cost -> ScaledCost.of(
                                        cost, part, by, study.result().steadyState()))
                                .toList())));
            }
        });
        return all;
    }

    private static Sensitivity vary(Study study, String input, DoubleFunction<Scenario> scaled) {
        List<Case> both = DoubleStream.of(1 - ERROR, 1 + ERROR)
                .parallel()
                .mapToObj(factor -> solve(study, scaled, factor))
                .toList();
        return new Sensitivity(input, both.get(0), both.get(1));
    }

    private static Case solve(Study study, DoubleFunction<Scenario> scaled, double factor) {
        try {
            Scenario world = scaled.apply(factor);
            Result kept =
                    study.engine().evaluate(world.withPolicy(study.result().policy()));
            return new Case(
                    Optional.of(kept), Study.attempt(() -> study.engine().optimize(world)), "");
        } catch (StocklineException refused) {
            boolean unstable = refused instanceof InvalidInputException invalid
                    && invalid.reason() == InvalidInputException.Reason.UNSTABLE_QUEUE;
            String problem = unstable
                    ? "The servers could not keep up: the queue would grow without end."
                    : String.valueOf(refused.getMessage());
            return new Case(Optional.empty(), Optional.empty(), problem);
        }
    }
}
