package org.stockline.engine.montecarlo.cycle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;
import org.stockline.plugins.leadtime.LeadTimes;

class CycleSimulatorTest {
    private static final TotalCost FREE = new TotalCost(List.of());
    private static final int RUNS = 100;

    private static Scenario shelf(Demand demand, LeadTime leadTime, long reorderPoint, long quantity) {
        return Scenario.of(demand, leadTime).withPolicy(Policy.reorderQuantity(reorderPoint, quantity));
    }

    static Stream<Scenario> exactShelves() {
        return Stream.of(
                shelf(Demand.baskets(1.2, 3), LeadTimes.fixed(1), 11, 1),
                shelf(Demand.baskets(4, 2), LeadTimes.lognormal(1, 0.3), 15, 1),
                shelf(Demand.baskets(2, 4), LeadTimes.empirical(0, 0, 2), 9, 1),
                shelf(Demand.baskets(2, 4), LeadTimes.fixed(1), 14, 16),
                shelf(Demand.poisson(3), LeadTimes.exponential(1), 6, 3));
    }

    @ParameterizedTest
    @MethodSource("exactShelves")
    void shortRunsHaveHonestIntervalsAndNoBias(Scenario shelf) {
        assertHonest(shelf, 6400);
    }

    @Test
    void aDelayTooRareForARunToMeetDoesNotBiasIt() {
        assertHonest(
                shelf(
                        Demand.poisson(1),
                        LeadTimes.empirical(new double[] {2, 60}, new double[] {0.9995, 0.0005}),
                        3,
                        1),
                3200);
    }

    /** Fewer than 87 of 100 true intervals hold their value less than once in 2,000 tries. */
    private static void assertHonest(Scenario shelf, long orders) {
        Result exact = Engine.create().evaluate(shelf);
        assertEquals(Method.EXACT, exact.method());
        CycleSimulator simulator = new CycleSimulator(shelf, true);
        List<Estimate> runs = Stream.iterate(0, run -> run + 1)
                .limit(RUNS)
                .map(run -> simulator.simulate(exact.policy(), FREE, orders, run))
                .toList();
        for (Measure measure : List.of(Measure.FILL_RATE, Measure.MEAN_STOCK, Measure.CYCLE_SERVICE_LEVEL)) {
            int covered = 0;
            double errors = 0;
            double widths = 0;
            for (Estimate run : runs) {
                double error =
                        run.state().measures().get(measure) - exact.measures().get(measure);
                double width = run.halfWidths().orElseThrow().measures().get(measure);
                covered += Math.abs(error) <= width ? 1 : 0;
                errors += error;
                widths += width;
            }
            assertTrue(covered >= 87, measure + " was covered " + covered + " times");
            assertEquals(0, errors / RUNS, 2 * widths / RUNS / Math.sqrt(RUNS), measure::toString);
        }
    }

    /** Both see the same number of customers, and the event simulator has no control variate. */
    @Test
    void twoOpenOrdersAgreeWithTheEventSimulatorAtAFractionOfItsWidth() {
        Scenario shelf = shelf(Demand.baskets(1.2, 5), LeadTimes.fixed(1), 21, 14);
        Result events =
                Engine.create().simulate(shelf, SimulationOptions.defaults().withCustomers(1_000_000));
        long orders = Math.round(1_000_000 * events.measures().orderRate() / 1.2);
        Estimate cycles = new CycleSimulator(shelf, true).simulate(events.policy(), FREE, orders, 0);
        double wide = events.halfWidths().orElseThrow().measures().fillRate();
        double narrow = cycles.halfWidths().orElseThrow().measures().fillRate();
        assertEquals(events.measures().fillRate(), cycles.state().measures().fillRate(), 2 * wide);
        assertTrue(narrow < wide / 2.5, narrow + " against " + wide);
    }
}
