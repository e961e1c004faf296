package org.stockline.engine.model.uncertain;

import java.util.List;
import java.util.Optional;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.model.Approximation;
import org.stockline.engine.model.ExactFormulas;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.model.lostsales.LostSalesModel;
import org.stockline.engine.model.lostsales.OneOrderFormulas;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.state.MixedState;
import org.stockline.engine.state.TimeAverages;

/**
 * A lost-sales model for each case of demand, as one. A policy is exact if it is in every case, and an optimum is proven
 * where it would be in each.
 */
public final class UncertainModel implements InventoryModel, Approximation {
    /** Each case keeps a probability for each number of busy servers. */
    private static final double CASES_TIMES_SERVERS = 1e6;

    private final Scenario scenario;
    private final List<DemandCase> cases;
    private final List<LostSalesModel> models;
    private Optional<ExactFormulas> formulas = Optional.empty();

    /** Prepares the model of a scenario whose demand has cases. */
    public UncertainModel(Scenario scenario) {
        this.scenario = scenario;
        this.cases = scenario.demand().cases();
        Limits.require(
                "The number of cases of demand times that of servers",
                (double) cases.size() * scenario.service().map(Service::servers).orElse(0),
                CASES_TIMES_SERVERS,
                "Merge the cases that are alike, or lower service.servers or constraints.maxServers.");
        this.models = LostSalesModel.ofCases(scenario);
    }

    @Override
    public Optional<ExactFormulas> exactFormulas() {
        if (formulas.isEmpty() && models.get(0).exactFormulas().isPresent()) {
            List<OneOrderFormulas> each =
                    models.stream().map(LostSalesModel::oneOrder).toList();
            formulas = Optional.of(new MixedOneOrderFormulas(scenario, each));
        }
        return formulas;
    }

    @Override
    public Optional<Approximation> approximation() {
        return models.get(0).approximation().isPresent() ? Optional.of(this) : Optional.empty();
    }

    @Override
    public List<LostSalesModel> byCase() {
        return models;
    }

    @Override
    public boolean isExact(Policy policy) {
        return models.stream().allMatch(model -> model.isExact(policy));
    }

    @Override
    public SteadyState state(Policy policy) {
        return MixedState.of(
                scenario.demand(),
                models.stream().map(model -> model.state(policy)).toList());
    }

    @Override
    public double leadTimeDemand() {
        double mean = 0;
        for (int i = 0; i < models.size(); i++) {
            mean += cases.get(i).weight() * models.get(i).leadTimeDemand();
        }
        return mean;
    }

    @Override
    public TimeAverages averages(long reorderPoint, long quantity) {
        TimeAverages sum = TimeAverages.ZERO;
        for (int i = 0; i < models.size(); i++) {
            sum = sum.plus(cases.get(i).weight(), models.get(i).averages(reorderPoint, quantity));
        }
        return sum;
    }
}
