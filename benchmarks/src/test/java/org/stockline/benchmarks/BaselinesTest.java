package org.stockline.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.benchmarks.baseline.PaperCase;
import org.stockline.benchmarks.baseline.SsjModel;
import org.stockline.engine.result.Result;

/** A ratio means something only if both sides do the same job. */
class BaselinesTest {
    private static void assertSameOptimum(PaperCase.Best baseline, Result result) {
        assertEquals(Policy.reorderQuantity(baseline.reorderPoint(), baseline.orderQuantity()), result.policy());
        assertEquals(baseline.cost(), result.cost().total(), 1e-7 * baseline.cost());
    }

    @Test
    void theBaselinesFindTheEnginesOptima() {
        OptimumBenchmark both = new OptimumBenchmark();
        assertSameOptimum(both.bareLoop(), both.erlang());
        assertSameOptimum(both.commonsMathLognormal(), both.lognormal());
        assertSameOptimum(both.commonsMathWeibull(), both.weibull());
    }

    @Test
    void bothSimulatorsRunTheSameSystem() {
        SimulationBenchmark both = new SimulationBenchmark();
        SsjModel.Observed ssj = both.ssj();
        Result own = both.simulator();
        Measures widths = own.halfWidths().orElseThrow().measures();
        assertEquals(ssj.fillRate(), own.measures().fillRate(), 3 * widths.fillRate());
        assertEquals(ssj.meanStock(), own.measures().meanStock(), 3 * widths.meanStock());
        assertEquals(
                ssj.meanCustomers(),
                own.measures().get(Measure.MEAN_CUSTOMERS),
                3 * widths.get(Measure.MEAN_CUSTOMERS));
    }
}
