package org.stockline.engine.solve;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stockline.api.Policy;
import org.stockline.api.error.ConvergenceException;
import org.stockline.engine.model.lostsales.time.OneServerTimes;
import org.stockline.engine.model.lostsales.time.TimeInSystemLaw;
import org.stockline.engine.montecarlo.Simulator;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;

/** Finds percentiles of the time in the system: by the exact law where it holds, and otherwise by simulation. */
public final class Percentiles {
    /** Those that a simulation gives unless others are asked for. */
    static final List<Double> USUAL_SHARES = List.of(0.5, 0.9, 0.95, 0.99);

    /** A simulation aims at this many customers beyond its rarest percentile. */
    private static final double CUSTOMERS_BEYOND = 50_000;

    private static final double FEWEST_CUSTOMERS = 1e6;
    private static final double MOST_CUSTOMERS = 1e8;

    private Percentiles() {}

    /** Returns these shares and the one that the scenario limits, ascending. */
    public static List<Double> withLimited(List<Double> shares, Scenario scenario) {
        OptionalDouble limited = scenario.constraints().timeInSystemShare();
        return limited.isEmpty()
                ? shares
                : Stream.concat(shares.stream(), limited.stream().boxed())
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** Returns whether one policy's percentiles are exact. */
    static boolean areExact(Scenario scenario, Policy policy) {
        return OneServerTimes.covers(scenario) && !policy.ordersOverlap();
    }

    /** Returns the estimate with the percentiles of these shares, in a scenario with its servers. */
    static Estimate addTo(Estimate estimate, Scenario scenario, List<Double> shares) {
        if (shares.isEmpty()
                || scenario.service().isEmpty()
                || shares.equals(
                        estimate.timeInSystem().stream().map(Percentile::share).toList())) {
            return estimate;
        }
        Policy policy = estimate.state().policy();
        if (areExact(scenario, policy)) {
            try {
                TimeInSystemLaw law = new TimeInSystemLaw(Models.withLeadTimeOf(policy, scenario), estimate.state());
                return estimate.withTimeInSystem(
                        shares.stream().map(law::percentile).toList());
            } catch (ConvergenceException tooRough) {
                // Simulated below, and marked so.
            }
        }
        double customers = Math.max(FEWEST_CUSTOMERS, Math.min(MOST_CUSTOMERS, CUSTOMERS_BEYOND / rarest(shares)));
        SimulationOptions options = SimulationOptions.defaults().withCustomers(Math.round(customers));
        Estimate run = new Simulator(scenario, policy).estimate(new TotalCost(List.of()), options, shares);
        Estimate joined = estimate.withTimeInSystem(run.timeInSystem());
        return joined.doubt().isEmpty() ? run.doubt().map(joined::withDoubt).orElse(joined) : joined;
    }

    /** Returns the least share of customers on either side of any of these percentiles. */
    static double rarest(List<Double> shares) {
        return Math.min(shares.get(0), 1 - shares.get(shares.size() - 1));
    }
}
