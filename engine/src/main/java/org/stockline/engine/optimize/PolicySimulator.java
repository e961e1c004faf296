package org.stockline.engine.optimize;

import java.util.ArrayList;
import java.util.List;
import org.stockline.api.Policy;
import org.stockline.engine.demand.Arrivals;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.montecarlo.MixedEstimate;
import org.stockline.engine.montecarlo.cycle.CycleSimulator;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;

/** Simulates the lost-sales (r, Q) policies that a model only approximates, in each case of demand. For one thread. */
public final class PolicySimulator {
    /** A case is simulated for its weight's share of a run, but for at least this share: rare cases lose most sales. */
    private static final double LEAST_SHARE_OF_RUN = 0.25;

    private final Demand demand;

    private final List<? extends InventoryModel> models;
    private final List<CycleSimulator> simulators = new ArrayList<>();

    /** Prepares the runs of a given policy. They stay plain, so that its figures are those that users have stored. */
    public PolicySimulator(Scenario scenario, InventoryModel model) {
        this(scenario, model, false);
    }

    /** A search's runs have a control variate. All take the lead time's mean on trust, so it is checked here. */
    PolicySimulator(Scenario scenario, InventoryModel model, boolean isForSearch) {
        this.demand = scenario.demand();
        this.models = model.byCase();

        for (DemandCase each : demand.cases()) {
            new Arrivals(each.demand().rate()).requireStatedMean(scenario.leadTime());
            simulators.add(new CycleSimulator(scenario.withDemand(each.demand()), isForSearch));
        }
    }

    /** Returns about how many orders are open at a time, at least 1. A run must be many times as long. */
    public double openOrders(Policy policy) {
        return simulators.stream()
                .mapToDouble(each -> each.openOrders(policy))
                .max()
                .orElseThrow();
    }

    /** Returns the lead time that one order in a thousand exceeds, in mean lead times. */
    double longLeadTime() {
        return simulators.get(0).longLeadTime();
    }

    /** Runs a policy as {@link CycleSimulator#simulate} does. Of several cases, those with an exact state take that. */
    public Estimate simulate(Policy policy, TotalCost cost, long orders, int run) {
        if (!demand.isUncertain()) {
            return simulators.get(0).simulate(policy, cost, orders, run);
        }
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            long share =
                    (long) Math.ceil(orders * Math.max(demand.cases().get(i).weight(), LEAST_SHARE_OF_RUN));
            estimates.add(
                    models.get(i).isExact(policy)
                            ? models.get(i).estimate(policy)
                            : simulators.get(i).simulate(policy, cost, share, run * models.size() + i));
        }
        return MixedEstimate.of(demand, estimates);
    }
}
