package org.stockline.engine.network.delay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.stockline.engine.scenario.Demand;

class DemandMemoTest {
    private static final List<OrderFlow> FLOWS = List.of(OrderFlow.ofCustomers(Demand.poisson(3), 1));

    private final List<Double> computed = new ArrayList<>();

    private void ask(DemandMemo memo, List<OrderFlow> flows, double... spans) {
        BiFunction<Double, Work, WarehouseDemand> laws = memo.laws(flows, 1, Accuracy.SMOOTH, (span, work) -> {
            computed.add(span);
            CountLaw[] lots = {CountLaw.units(3 * span, 1, 1e-6)};
            return new WarehouseDemand(new long[] {1}, lots, lots, Accuracy.SMOOTH);
        });
        for (double span : spans) {
            assertNotNull(laws.apply(span, new Work(Work.MOST_TERMS)));
        }
    }

    @Test
    void onlyEqualFlowsShareTheirLaws() {
        DemandMemo memo = new DemandMemo();

        ask(memo, FLOWS, 1, 2, 1);
        ask(memo, List.of(FLOWS.get(0).selling(0.9)), 1);
        ask(memo, FLOWS, 2);

        assertEquals(List.of(1.0, 2.0, 1.0), computed);
    }

    /** The law of a million customers has some ten thousand terms. */
    @Test
    void oneWideLawFillsASmallMemo() {
        ask(new DemandMemo(20_000), FLOWS, 1, 2, 1, 333_333, 3, 1);

        assertEquals(List.of(1.0, 2.0, 333_333.0, 3.0, 1.0), computed);
    }
}
