package org.stockline.engine.optimize;

import org.stockline.api.Policy;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;

/** Simulates a policy for as long as its figures need. The intervals so far tell how much longer that is. */
public final class SimulatedEvaluation {
    /** The widest half-width to accept, as a share of the cost. */
    private static final double COST_PRECISION = 0.01;

    /** The same under a service target, as a share of the shortfall that the target allows. */
    private static final double SHORTFALL_PRECISION = 0.03;

    /** Far from the target, up to this will do. */
    private static final double SHORTFALL_PRECISION_OFF_TARGET = 0.05;

    /** Where a proposal clearly misses the target, the run only has to correct the formula. */
    private static final double SHORTFALL_PRECISION_IF_MISSED = 0.08;

    /** Without a service target, only this sees to the precision of the service levels. */
    private static final double LEAST_ORDERS = 25_600;

    private static final double LEAST_ORDERS_FOR_TARGET = 80_000;
    private static final double LEAST_ORDERS_FOR_PROPOSAL = 3_200;

    /** Each of a run's 32 batches spans at least 20 lead times, so that they are as good as independent. */
    private static final double LEAST_LEAD_TIMES = 640;

    /** A run stops after this many orders, however rare the losses; or after more if many orders are open. */
    private static final double USUAL_MAX_ORDERS = 1e6;

    private static final double MAX_ORDERS = 5e6;

    /** A run grows by these factors at a time: early intervals are too rough to plan it all, and each look takes time. */
    private static final double LEAST_GROWTH = 1.15;

    private static final double MOST_GROWTH = 1.8;

    private final PolicySimulator simulator;
    private final Policy policy;
    private final TotalCost cost;
    private final FeasibleRegion region;
    private final boolean isProposal;
    private double orders;
    private Estimate estimate;

    /** Runs the policy for at least so many orders, and until its intervals are narrow enough. */
    private SimulatedEvaluation(
            PolicySimulator simulator,
            Policy policy,
            TotalCost cost,
            FeasibleRegion region,
            double leastOrders,
            boolean isProposal) {
        this.simulator = simulator;
        this.policy = policy;
        this.cost = cost;
        this.region = region;
        this.isProposal = isProposal;
        double open = simulator.openOrders(policy);
        this.orders = Math.max(leastOrders, LEAST_LEAD_TIMES * open);
        this.estimate = simulator.simulate(policy, cost, (long) orders, 0);
        double longest = Math.min(Math.max(USUAL_MAX_ORDERS, 20_000 * open), MAX_ORDERS);
        for (double excess = excess(); excess > 1 && orders < longest; excess = excess()) {
            lengthen(Math.min(Math.max(LEAST_GROWTH, Math.min(excess * excess, MOST_GROWTH)), longest / orders + 1e-9));
        }
    }

    /** Runs a policy that a search proposes. Under a target it starts short, since most proposals are soon settled. */
    static SimulatedEvaluation ofProposal(
            PolicySimulator simulator, Policy policy, TotalCost cost, FeasibleRegion region) {
        // Its batches must still span the rare long lead times.
        double forTail = Math.min(
                LEAST_LEAD_TIMES * simulator.openOrders(policy) * simulator.longLeadTime(), LEAST_ORDERS_FOR_TARGET);
        double least = Math.max(region.hasServiceTarget() ? LEAST_ORDERS_FOR_PROPOSAL : LEAST_ORDERS, forTail);
        return new SimulatedEvaluation(simulator, policy, cost, region, least, true);
    }

    /** Returns the figures to report for a given policy. A run whose interval holds a service target goes on. */
    public static Estimate of(PolicySimulator simulator, Policy policy, TotalCost cost, FeasibleRegion region) {
        double least = region.hasServiceTarget() ? LEAST_ORDERS_FOR_TARGET : LEAST_ORDERS;
        SimulatedEvaluation run = new SimulatedEvaluation(simulator, policy, cost, region, least, false);
        while (run.isUndecided() && run.orders < USUAL_MAX_ORDERS) {
            run.lengthen(2);
        }
        return run.estimate;
    }

    /** Returns the widest half-width over the one that is accepted. */
    private double excess() {
        double ofCost = estimate.halfWidths().orElseThrow().cost()
                / (COST_PRECISION * cost.at(estimate.state()) + Double.MIN_NORMAL);
        double shortfall = ServiceShortfall.of(estimate, 0, region);
        double accepted = isProposal && ServiceShortfall.of(estimate, -1, region) > 1
                ? SHORTFALL_PRECISION_IF_MISSED
                : Math.max(SHORTFALL_PRECISION, Math.min(Math.abs(shortfall - 1) / 2, SHORTFALL_PRECISION_OFF_TARGET));
        return Math.max(ofCost, shortfallWidth() / accepted);
    }

    /** Returns the shortfall's half-width, as a share of what the targets allow, or of itself if it is more. */
    double shortfallWidth() {
        double shortfall = ServiceShortfall.of(estimate, 0, region);
        return (ServiceShortfall.of(estimate, 1, region) - shortfall) / Math.max(1, shortfall);
    }

    void lengthen(double factor) {
        orders *= factor;
        estimate = simulator.simulate(policy, cost, (long) orders, 0);
    }

    Estimate estimate() {
        return estimate;
    }

    double orders() {
        return orders;
    }

    /** Returns whether the service targets hold at the bad end of their intervals. */
    boolean keepsTargets() {
        return ServiceShortfall.of(estimate, 1, region) <= 1;
    }

    /** Returns whether they still have a chance to hold there, once the shortfall's half-width is down to this. */
    boolean mayKeepTargetsAt(double width) {
        double now = shortfallWidth();
        // The root is the half-width of the change that the longer run will bring.
        return now > width
                && ServiceShortfall.of(estimate, 0, region) - Math.sqrt(now * now - width * width) + width <= 1;
    }

    /** Returns whether they hold only at the good end. */
    boolean isUndecided() {
        return !keepsTargets() && ServiceShortfall.of(estimate, -1, region) <= 1;
    }
}
