package org.stockline.engine.model.lostsales.time;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.error.ConvergenceException;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.MixedState;

/** The exact law of the time in the system under one policy. Each case of demand counts by its customers. For one thread. */
public final class TimeInSystemLaw {
    /** The search ends within this share of the time, or within the second of the customers on the smaller side. */
    private static final double TIME_TOLERANCE = 1e-13;

    private static final double SHARE_TOLERANCE = 1e-10;

    /** Rounding can leave the share of late customers at 0, which has no logarithm. */
    private static final double LEAST_RATIO = 1e-6;

    private static final int MOST_EVALUATIONS = 300;

    private record Case(Scenario scenario, OneServerTimes times, double weight) {}

    private final Policy policy;
    private final List<Case> cases = new ArrayList<>();

    /** Prepares the law of a policy with r &lt; Q, in a scenario that {@link OneServerTimes#covers}. */
    public TimeInSystemLaw(Scenario scenario, SteadyState state) {
        this.policy = state.policy();
        double throughput = state.measures().get(Measure.THROUGHPUT);
        List<DemandCase> demands = scenario.demand().cases();
        for (int i = 0; i < demands.size(); i++) {
            double share =
                    state instanceof MixedState mixed ? mixed.weight(i, Measure.MEAN_TIME_IN_SYSTEM) / throughput : 1;
            Scenario known = scenario.withDemand(demands.get(i).demand());
            cases.add(new Case(known, new OneServerTimes(known), share));
        }
    }

    /** Returns the share of customers who stay longer than a positive time. */
    public double lateShare(double time) {
        return lateShare(time, Double.NaN);
    }

    private double lateShare(double time, double target) {
        double late = 0;
        for (Case each : cases) {
            late += each.weight()
                    * each.times()
                            .lateShare(
                                    policy.reorderPoint(),
                                    policy.orderQuantity(),
                                    time,
                                    cases.size() == 1 ? target : Double.NaN);
        }
        return late;
    }

    /**
     * Returns the time within which this share of customers is done.
     *
     * @throws ConvergenceException if the law is too rough there
     */
    public Percentile percentile(double share) {
        double target = 1 - share;
        // The share falls about exponentially, so its logarithm takes the solver few steps.
        Map<Double, Double> known = new HashMap<>();
        UnivariateFunction tooMany = time ->
                known.computeIfAbsent(time, any -> Math.log(Math.max(LEAST_RATIO, lateShare(time, target) / target)));
        double low = cases.stream()
                .mapToDouble(each -> OneServerTimes.timeWithoutPauses(each.scenario(), target))
                .min()
                .orElseThrow();
        if (tooMany.value(low) <= 0) {
            return new Percentile(share, low, 0);
        }
        double high = InversionLine.through(low).horizon();
        while (tooMany.value(high) > 0) {
            low = high;
            high *= 2;
        }
        BrentSolver solver = new BrentSolver(TIME_TOLERANCE, 0, SHARE_TOLERANCE * Math.min(1, share / target));
        double start = low + (high - low) * tooMany.value(low) / (tooMany.value(low) - tooMany.value(high));
        boolean isInside = low < start && start < high;
        return new Percentile(
                share, solver.solve(MOST_EVALUATIONS, tooMany, low, high, isInside ? start : (low + high) / 2), 0);
    }
}
