package org.stockline.engine.overlap;

import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.engine.estimate.Batches;
import org.stockline.engine.estimate.Estimate;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.TotalCost;

/** Evaluates policies with r ≥ Q: by formula where there is one, and otherwise by a simulation as long as it needs. */
public final class Overlap {
    /** The half-width to aim at, as a share of the cost. */
    static final double COST_PRECISION = 0.009;

    /** The half-width to aim at under a service target, as a share of the shortfall that the target allows. */
    static final double SHORTFALL_PRECISION = 0.03;

    /** The numbers of the two runs behind a reported figure. A search's runs have others, so its luck cannot flatter. */
    private static final int PILOT = -1;

    private static final int REPORTED = -2;

    private static final int LEAST_BATCH = 400;

    /** A batch spans at least this many lead times, so that batches are as good as independent. */
    private static final int LEAD_TIMES_PER_BATCH = 20;

    final ExactOverlap exact;
    final SimulatedOverlap simulated;
    private final Constraints constraints;
    private final TotalCost cost;

    /** Prepares both ways for a scenario. */
    public Overlap(Scenario scenario, ProductForm system, TotalCost cost) {
        this.constraints = scenario.constraints();
        this.cost = cost;
        this.exact = new ExactOverlap(scenario, system);
        this.simulated = new SimulatedOverlap(scenario, system, cost);
    }

    /** Returns the figures to report for a policy. A short run tells how long the real one must be. */
    public Estimate evaluate(Policy policy) {
        if (exact.covers(policy.orderQuantity())) {
            return Estimate.exact(exact.state(policy));
        }
        long least = Math.max(LEAST_BATCH, (long) (LEAD_TIMES_PER_BATCH * simulated.openOrders(policy)));
        Estimate pilot = simulated.estimate(policy, least, PILOT);
        HalfWidths widths = pilot.halfWidths().orElseThrow();
        double excess = Math.max(
                widths.cost() / (COST_PRECISION * cost.at(pilot.state()) + Double.MIN_NORMAL),
                Math.max(
                        excess(pilot, Constraint.MIN_FILL_RATE, Measure.FILL_RATE),
                        excess(pilot, Constraint.MIN_CYCLE_SERVICE_LEVEL, Measure.CYCLE_SERVICE_LEVEL)));
        double needed = Math.min(least * excess * excess, longestRun(policy) / Batches.COUNT);
        return simulated.estimate(policy, Math.max(2 * least, (long) needed), REPORTED);
    }

    /** Returns the cycles after which a run stops, however rare the losses that it is measuring. */
    double longestRun(Policy policy) {
        return Math.min(Math.max(1e6, 20_000 * simulated.openOrders(policy)), 5e6);
    }

    /** Returns the pilot's half-width of a service level over the one that its target calls for; 0 without a target. */
    private double excess(Estimate pilot, Constraint target, Measure level) {
        if (constraints.get(target).isEmpty()) {
            return 0;
        }
        double shortfall = 1
                - Math.min(
                        constraints.get(target).getAsDouble(),
                        pilot.state().measures().get(level));
        return pilot.halfWidths().orElseThrow().measures().get(level) / (SHORTFALL_PRECISION * shortfall);
    }
}
