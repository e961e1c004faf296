package org.stockline.engine.montecarlo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

class MixedEstimateTest {
    private static final int RUNS = 40;

    /** Errors over their half-widths should have a root mean square near 1/1.96, or less where the widths are cautious. */
    @Test
    void theIntervalsAreAsWideAsTheErrors() {
        Engine engine = Engine.create();
        Demand demand =
                Demand.uncertain(List.of(DemandCase.of(3, Demand.poisson(1)), DemandCase.of(1, Demand.baskets(3, 2))));
        Scenario scenario = Scenario.of(demand, LeadTimes.gamma(3, 2))
                .withCost(Costs.standard().holding(1).ordering(5).lostSale(4))
                .withPolicy(Policy.reorderQuantity(4, 7));
        Result exact = engine.evaluate(scenario);
        List<Measure> measures = List.of(Measure.FILL_RATE, Measure.MEAN_STOCK, Measure.CYCLE_SERVICE_LEVEL);
        double[] squares = new double[measures.size() + 1];
        for (int seed = 0; seed < RUNS; seed++) {
            List<Estimate> cases = new ArrayList<>();
            for (DemandCase each : demand.cases()) {
                Result run = engine.simulate(
                        scenario.withDemand(each.demand()),
                        SimulationOptions.defaults()
                                .withSeed(2L * seed + cases.size())
                                .withCustomers(20_000));
                cases.add(Estimate.simulated(run.steadyState(), run.halfWidths().orElseThrow()));
            }
            Estimate mixed = MixedEstimate.of(demand, cases);
            Measures widths = mixed.halfWidths().orElseThrow().measures();
            for (int i = 0; i < measures.size(); i++) {
                Measure measure = measures.get(i);
                double error =
                        mixed.state().measures().get(measure) - exact.measures().get(measure);
                squares[i] += Math.pow(error / widths.get(measure), 2);
            }
            double error = new TotalCost(scenario.costs()).at(mixed.state())
                    - exact.cost().total();
            squares[measures.size()] +=
                    Math.pow(error / mixed.halfWidths().orElseThrow().cost(), 2);
        }
        for (double sum : squares) {
            assertEquals(0.47, Math.sqrt(sum / RUNS), 0.18);
        }
    }
}
