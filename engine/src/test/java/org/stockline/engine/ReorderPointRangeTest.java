package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** A range for r, held against a table of every policy in it. */
class ReorderPointRangeTest {
    private static final int MOST_QUANTITY = 60;

    private static Scenario scenario(Demand demand, Shortage shortage) {
        return Scenario.of(demand, LeadTimes.gamma(3, 2))
                .withShortage(shortage)
                .withCost(
                        shortage == Shortage.BACKORDERS
                                ? Costs.standard().holding(1).ordering(40).backorder(9)
                                : Costs.standard().holding(1).ordering(40).lostSale(15));
    }

    @Test
    void theOptimumIsTheCheapestPolicyInTheRange() {
        Random random = new Random(7);
        for (int trial = 0; trial < 24; trial++) {
            boolean waits = trial % 2 == 0;
            Scenario scenario = scenario(
                    trial % 4 < 2 ? Demand.poisson(3) : Demand.baskets(1, 3),
                    waits ? Shortage.BACKORDERS : Shortage.LOST_SALES);
            long lowest = random.nextInt(25) - 4L;
            long highest = Math.max(waits ? lowest : 0, lowest + random.nextInt(8));
            double least = Double.POSITIVE_INFINITY;
            for (long r = waits ? lowest : Math.max(0, lowest); r <= highest; r++) {
                for (long q = waits ? Math.max(1, -r) : r + 1; q <= MOST_QUANTITY; q++) {
                    Policy policy = Policy.signedReorderQuantity(r, q);
                    least = Math.min(
                            least,
                            ENGINE.evaluate(scenario.withPolicy(policy)).cost().total());
                }
            }
            Result best = ENGINE.optimize(scenario.withConstraints(Constraints.none()
                    .minReorderPoint(lowest)
                    .maxReorderPoint(highest)
                    .maxOrderQuantity(MOST_QUANTITY)));
            assertEquals(least, best.cost().total(), 1e-9 * least, "trial " + trial);
        }
    }

    @Test
    void overlappingOrdersStayInTheRange() {
        Scenario scenario = scenario(Demand.poisson(60), Shortage.LOST_SALES);
        Constraints overlapping = Constraints.none().overlappingOrders(true);
        Engine quick = ENGINE.withApproximation(true);
        long free =
                quick.optimize(scenario.withConstraints(overlapping)).policy().reorderPoint();
        assertTrue(quick.optimize(scenario.withConstraints(overlapping.maxReorderPoint(free - 40)))
                        .policy()
                        .reorderPoint()
                <= free - 40);
        assertTrue(quick.optimize(scenario.withConstraints(overlapping.minReorderPoint(free + 40)))
                        .policy()
                        .reorderPoint()
                >= free + 40);
    }

    @Test
    void anEmptyRangeIsRefused() {
        for (Shortage shortage : Shortage.values()) {
            for (boolean overlaps : new boolean[] {false, true}) {
                Scenario scenario = scenario(Demand.poisson(3), shortage)
                        .withConstraints(Constraints.none()
                                .minReorderPoint(9)
                                .maxReorderPoint(5)
                                .overlappingOrders(overlaps));
                assertEquals(
                        InvalidInputException.Reason.INFEASIBLE,
                        assertThrows(InvalidInputException.class, () -> ENGINE.optimize(scenario))
                                .reason());
            }
        }
    }
}
