package org.stockline.engine.overlap;

import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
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
    private static final double COST_PRECISION = 0.006;

    /** The half-width to aim at under a service target, as a share of the shortfall that the target allows. */
    static final double SHORTFALL_PRECISION = 0.04;

    private static final int PILOT_TAPES = 2;

    /** A million cycles in all, or enough lead times if that takes more. */
    private static final int USUAL_MOST_TAPES = 128;

    /** A batch spans at least this many lead times, so that batches are as good as independent. */
    private static final int LEAD_TIMES_PER_BATCH = 20;

    private final Constraints constraints;
    private final TotalCost cost;
    private final ExactOverlap exact;
    private final SimulatedOverlap simulated;

    /** Prepares both ways for a scenario. */
    public Overlap(Scenario scenario, ProductForm system, TotalCost cost) {
        this.constraints = scenario.constraints();
        this.cost = cost;
        this.exact = new ExactOverlap(scenario, system);
        this.simulated = new SimulatedOverlap(scenario, system, cost);
    }

    /** Returns the figures to report for a policy. */
    public Estimate evaluate(Policy policy) {
        if (exact.covers(policy.orderQuantity())) {
            return Estimate.exact(exact.state(policy));
        }
        return simulated.fresh(policy, tapesNeeded(policy) / Batches.COUNT);
    }

    /** Returns figures that are good for comparing a policy with others run for as many tapes. */
    SteadyState trial(Policy policy, int tapes) {
        return exact.covers(policy.orderQuantity()) ? exact.state(policy) : simulated.trial(policy, tapes);
    }

    boolean isExact(long quantity) {
        return exact.covers(quantity);
    }

    double steadiness() {
        return simulated.steadiness();
    }

    double openOrders(Policy policy) {
        return simulated.openOrders(policy);
    }

    /** Returns the length of a run that reaches the precision aimed at, judged from a short one. */
    int tapesNeeded(Policy policy) {
        int least = (int) Math.ceil(LEAD_TIMES_PER_BATCH * openOrders(policy) / Tape.CYCLES);
        int pilotTapes = Math.max(PILOT_TAPES, Math.min(least, 32));
        Estimate pilot = simulated.pilot(policy, pilotTapes);
        HalfWidths widths = pilot.halfWidths().orElseThrow();
        double excess = Math.max(
                widths.cost() / (COST_PRECISION * cost.at(pilot.state()) + Double.MIN_NORMAL),
                Math.max(
                        excess(pilot, Constraint.MIN_FILL_RATE, Measure.FILL_RATE),
                        excess(pilot, Constraint.MIN_CYCLE_SERVICE_LEVEL, Measure.CYCLE_SERVICE_LEVEL)));
        double most = Math.max(USUAL_MOST_TAPES, Math.min(8 * least, 1024));
        return Batches.COUNT
                * (int) Math.max(Math.max(least, 4), Math.min(Math.ceil(pilotTapes * excess * excess), most));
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
