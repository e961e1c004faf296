package org.stockline.engine.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.Estimate;

/**
 * Seeks the cheapest policy that keeps {@code maxTimeInSystem} where no bounds cover it. Customers stay longer the more
 * the shelf is empty, so it bisects for the lowest fill rate whose best policy keeps the limit. A simulated percentile
 * must keep it at the bad end of its interval.
 */
final class PercentileSearch {
    /** A lost share this far below the share that may be late delays nobody who counts. */
    private static final double LEAST_LOST_TO_LATE = 1e-3;

    /** The search ends when the lost shares that fail and pass are within this factor. */
    private static final double RESOLUTION = 1.02;

    /** The search simulates a dozen policies, and a rarer share would take minutes. */
    private static final double RAREST_SIMULATED = 0.001;

    /**
     * What the search found.
     *
     * @param optimum the result under the fill rate that stood in for the limit, if it needed one
     * @param best its estimate, with the percentile
     */
    record Choice(SolvedResult optimum, Estimate best, boolean binds) {}

    private final Scenario scenario;
    private final Function<Constraints, SolvedResult> optimizer;
    private final Constraints others;
    private final double share;
    private final double limit;
    private final Map<Policy, Estimate> tried = new HashMap<>();

    /** Prepares the search; {@code optimizer} solves the scenario under other constraints. */
    PercentileSearch(Scenario scenario, Function<Constraints, SolvedResult> optimizer) {
        this.scenario = scenario;
        this.optimizer = optimizer;
        this.others = scenario.constraints().without(Constraint.MAX_TIME_IN_SYSTEM);
        this.share = scenario.constraints().timeInSystemShare().orElseThrow();
        this.limit = scenario.constraints().get(Constraint.MAX_TIME_IN_SYSTEM).orElseThrow();
    }

    Choice run() {
        SolvedResult free = optimizer.apply(others);
        if (Percentiles.rarest(List.of(share)) < RAREST_SIMULATED && !Percentiles.areExact(scenario, free.policy())) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "constraints.maxTimeInSystem.share",
                    "is beyond the limit of 0.999, or 0.001, for a search that simulates the time in the system. Take a share between them, or limit maxMeanTimeInSystem.");
        }
        if (keepsLimit(free)) {
            return new Choice(free, withPercentile(free), false);
        }
        List<SolvedResult> allowed = new ArrayList<>();
        if (others.allowsOverlappingOrders()) {
            // With one order open the optimum may be proven, and allowing more must not give a dearer policy.
            attempt(scenario.constraints().overlappingOrders(false)).ifPresent(allowed::add);
        }
        double fails = 1 - free.measures().fillRate();
        double tight = LEAST_LOST_TO_LATE * Math.min(fails, 1 - share);
        // The first try is the tightest, which ends the search at once if the servers are too few.
        for (double lost = tight; fails > RESOLUTION * tight && 1 - lost < 1; lost = Math.sqrt(tight * fails)) {
            Optional<SolvedResult> found = attempt(others.minFillRate(1 - lost));
            if (found.isPresent() && !keepsLimit(found.get())) {
                fails = lost;
            } else {
                found.ifPresent(allowed::add);
                tight = lost;
            }
        }
        SolvedResult best = allowed.stream()
                .min(Comparator.comparingDouble(each -> each.cost().total()))
                .orElseThrow(() -> new InvalidInputException(
                        InvalidInputException.Reason.INFEASIBLE,
                        "constraints",
                        "(" + scenario.constraints()
                                + ") are met by no policy that the search could find. Add servers, or relax maxTimeInSystem"
                                + (others.given().isEmpty() ? "." : " or another of them.")));
        return new Choice(best, withPercentile(best), true);
    }

    /** Returns nothing for constraints that no policy meets, or only one that is too large to compute or simulate. */
    private Optional<SolvedResult> attempt(Constraints constraints) {
        try {
            SolvedResult found = optimizer.apply(constraints);
            withPercentile(found);
            return Optional.of(found);
        } catch (InvalidInputException refusal) {
            if (refusal.reason() != InvalidInputException.Reason.INFEASIBLE
                    && refusal.reason() != InvalidInputException.Reason.LIMIT_EXCEEDED) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    private Estimate withPercentile(SolvedResult found) {
        return tried.computeIfAbsent(
                found.policy(), policy -> Percentiles.addTo(found.estimate(), scenario, List.of(share)));
    }

    private boolean keepsLimit(SolvedResult found) {
        Percentile percentile = withPercentile(found).timeInSystem().get(0);
        return percentile.value() + percentile.halfWidth() <= limit;
    }
}
