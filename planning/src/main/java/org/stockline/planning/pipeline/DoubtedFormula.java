package org.stockline.planning.pipeline;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.network.NetworkSolver;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.solve.Solver;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;

/**
 * What a plan does where the engine doubts its formula for a network's delays. A site with one order open is exact for a given
 * delay, so simulated delays mend the figures of given policies. They do not mend a proposal: the levels that answer them change the
 * delays as much again. Another simulation shows what error is left.
 */
final class DoubtedFormula {
    /** The error of a simulated delay depends on the purchases that a run sees, more than on its customers. */
    private static final long PURCHASES = 1500;

    private static final long FEWEST_CUSTOMERS = 300_000;
    private static final long MOST_CUSTOMERS = 5_000_000;

    /** A fill rate is off if it is more than a point from the simulated one, and more than a fifth of the lost share. */
    private static final double LEAST_ERROR = 0.01;

    private static final double LEAST_RELATIVE_ERROR = 0.2;

    private DoubtedFormula() {}

    static boolean isDoubted(NetworkResult formula) {
        return formula.method() == Method.APPROXIMATE && !formula.notes().isEmpty();
    }

    /** Returns the sites' delays: simulated if the formula's are in doubt. */
    static List<Delay> delays(NetworkResult formula) {
        return (isDoubted(formula) ? simulated(formula, 1).orElse(formula) : formula).delays();
    }

    /** Returns the simulation to check a plan against, on other random numbers than its delays'; nothing if it is beyond a limit. */
    static Optional<NetworkResult> check(NetworkResult formula) {
        return simulated(formula, 2);
    }

    private static Optional<NetworkResult> simulated(NetworkResult formula, long seed) {
        long customers = PURCHASES * formula.warehouse().policy().orderQuantity();
        SimulationOptions run = SimulationOptions.defaults()
                .withSeed(seed)
                .withCustomers(Math.max(FEWEST_CUSTOMERS, Math.min(MOST_CUSTOMERS, customers)));
        try {
            return Optional.of(new NetworkSolver(true, List.of()).simulate(formula.network(), run));
        } catch (InvalidInputException tooLarge) {
            return Optional.empty();
        }
    }

    /** Returns the note for a site that could not be checked under the policies of this name. */
    static Remark unchecked(String policies) {
        return Remark.of(
                Cause.UNCERTAIN,
                "The fill rate of " + policies
                        + " can be several points off, and the network is too large to simulate: check it in a replay.");
    }

    /** Returns a note if the fill rate that a site has with this delay is not the simulated one. */
    static List<Remark> compare(Scenario site, Delay delay, Result simulated, String policies) {
        double promised = new Solver(site.withLeadTime(delay.plus(site.leadTime())), true, List.of())
                .evaluate(simulated.policy())
                .measures()
                .fillRate();
        double seen = simulated.measures().fillRate();
        double halfWidth = simulated.halfWidths().orElseThrow().measures().fillRate();
        if (Math.abs(seen - promised)
                <= Math.max(halfWidth, Math.max(LEAST_ERROR, LEAST_RELATIVE_ERROR * (1 - seen)))) {
            return List.of();
        }
        return List.of(Remark.of(
                Cause.UNCERTAIN,
                String.format(
                        Locale.ROOT,
                        "The fill rate of %s is off: a simulation of the network gives %.1f%% ± %.1f here."
                                + " More stock at the warehouse narrows the gap.",
                        policies,
                        100 * seen,
                        100 * halfWidth)));
    }
}
