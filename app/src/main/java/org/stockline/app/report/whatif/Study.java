package org.stockline.app.report.whatif;

import java.util.Optional;
import java.util.function.Supplier;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;

/**
 * A result that a report is about, with the best and the given policy to hold against it.
 *
 * @param search the scenario without its given policy, as the optimiser is asked
 * @param best empty if the policy was given and no policy is cheapest, as when stock costs nothing
 */
public record Study(Engine engine, Result result, Scenario search, Optional<Result> best, Optional<Result> given) {
    /** Starts from a result of {@code optimize} or of {@code evaluate}. */
    public static Study of(Engine engine, Result result) {
        Scenario asked = result.scenario().withPolicyType(result.policy().type());
        if (result.optimality().isPresent()) {
            return new Study(engine, result, asked, Optional.of(result), result.baseline());
        }
        // Whoever lets her orders overlap today is not helped by the best policy that forbids it.
        Scenario search = result.policy().ordersOverlap()
                ? asked.withConstraints(asked.constraints().overlappingOrders(true))
                : asked;
        return new Study(engine, result, search, attempt(() -> engine.optimize(search)), Optional.of(result));
    }

    /** Returns whether the result is the optimiser's choice, and not a policy that was given. */
    public boolean isRecommendation() {
        return result.optimality().isPresent();
    }

    /** Asks a side question. Where the engine refuses it, the chart has a gap and the report still stands. */
    static Optional<Result> attempt(Supplier<Result> question) {
        try {
            return Optional.of(question.get());
        } catch (StocklineException refused) {
            return Optional.empty();
        }
    }
}
