package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;
import static org.stockline.engine.Fixtures.assertClose;

import java.util.SplittableRandom;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.model.Approximation;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.solve.Models;
import org.stockline.engine.solve.PenaltyOptimizer;
import org.stockline.engine.state.TimeAverages;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.cost.StandardCost;

/** Laws of the lost-sales formula, over all families of lead times. */
class ApproximationProperties {
    private static final Engine APPROXIMATE = ENGINE.withApproximation(true);

    private static double between(double least, double most, SplittableRandom random) {
        return Math.exp(random.nextDouble(Math.log(least), Math.log(most)));
    }

    /** Returns a shelf with about this many units demanded in a lead time. */
    private static Scenario shelf(double units, SplittableRandom random) {
        LeadTime leadTime = Families.member(random.nextInt(Families.COUNT), random.nextLong(), 1);
        double basket = random.nextBoolean() ? 1 : between(1.1, 8, random);
        return Scenario.of(Demand.baskets(units / basket / leadTime.mean(), basket), leadTime)
                .withReviewPeriod(random.nextInt(3) > 0 ? 0 : between(0.05, 3, random) * leadTime.mean());
    }

    @Property(tries = 300, seed = "21", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void probabilitiesSumToOneAndGiveTheMeans(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double units = between(0.05, 200, random);
        long quantity = 1 + (long) (units * between(0.01, 1, random));
        Policy policy = Policy.reorderQuantity(quantity + (long) (units * random.nextDouble(3)), quantity);
        SteadyState state =
                APPROXIMATE.evaluate(shelf(units, random).withPolicy(policy)).steadyState();
        Measures measures = state.measures();
        assertClose(1, state.stock().expectation(level -> 1), 1e-10, 0, "sum");
        assertClose(measures.stockoutProbability(), state.stock().probability(0), 1e-9, 1e-15, "empty shelf");
        assertClose(measures.meanStock(), state.stock().expectation(level -> (double) level), 1e-8, 0, "mean stock");
        double bought = measures.orderRate() * state.orderSize().expectation(size -> (double) size);
        assertClose(measures.salesRate(), bought, 1e-8, 0, "what is bought is sold");
    }

    @Property(tries = 2000, seed = "22", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void sharesStayInRangeAtAnyScale(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double units = between(1e-12, 1e5, random);
        Scenario scenario = shelf(units, random).withReviewPeriod(between(1e-15, 10, random));
        Policy policy = Policy.reorderQuantity(
                (long) ((units + 1) * between(1e-3, 50, random)), 1 + (long) ((units + 1) * between(1e-4, 50, random)));
        Measures measures = APPROXIMATE.evaluate(scenario.withPolicy(policy)).measures();
        for (double share : new double[] {
            measures.fillRate(),
            measures.stockoutProbability(),
            measures.cycleServiceLevel(),
            measures.meanStock() / policy.maxStock()
        }) {
            assertEquals(0.5, share, 0.5 + 1e-12, measures::toString);
        }
        assertTrue(measures.orderRate() * scenario.reviewPeriod() <= 1 + 1e-12, "at most one order at a review");
    }

    /** Orders that overlap have no exact figures, so there the formula is compared with itself. */
    @Property(tries = 200, seed = "23", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void aReviewPeriodNearZeroIsContinuousReview(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double units = between(0.5, 200, random);
        long r = (long) (units * random.nextDouble(0.5, 2));
        Policy policy = Policy.reorderQuantity(r, 2 + (long) (r * between(0.1, 4, random)));
        Scenario continuous = shelf(units, random).withReviewPeriod(0).withPolicy(policy);
        Result expected = APPROXIMATE.evaluate(continuous);
        if (policy.ordersOverlap() && expected.method() == Method.EXACT) {
            return;
        }
        Measures reviewed =
                APPROXIMATE.evaluate(continuous.withReviewPeriod(1e-9)).measures();
        assertClose(expected.measures().lostSalesRate(), reviewed.lostSalesRate(), 1e-3, 1e-12, "lost");
        assertClose(expected.measures().meanStock(), reviewed.meanStock(), 1e-3, 0, "stock");
        assertClose(expected.measures().orderRate(), reviewed.orderRate(), 1e-3, 0, "orders");
    }

    @Property(tries = 60, seed = "24", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void theSearchComesWithinOnePercentOfBruteForce(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario shelf = shelf(between(0.5, 20, random), random);
        double demand = shelf.demand().unitRate();
        double ordering = between(0.5, 300, random) / demand;
        double target = random.nextBoolean() ? 0 : 1 - between(0.005, 0.1, random);
        double lostSale = target > 0 ? 0 : between(50, 2000, random) / demand;
        int pack = 1 + random.nextInt(6) / 4 * random.nextInt(5);
        int cap = 60 + random.nextInt(60);
        Approximation formula = Models.select(shelf).approximation().orElseThrow();
        double least = Double.POSITIVE_INFINITY;
        for (long quantity = pack; quantity <= cap; quantity += pack) {
            for (long r = 0; r + quantity <= cap; r++) {
                TimeAverages at = formula.averages(r, quantity);
                double cost = at.meanStock() + ordering * at.orderRate() + lostSale * at.lostSalesRate();
                least = at.salesRate() >= target * demand ? Math.min(least, cost) : least;
            }
        }
        Scenario scenario = shelf.withCost(
                        Costs.standard().holding(1).ordering(ordering).lostSale(lostSale))
                .withConstraints(Constraints.none()
                        .overlappingOrders(true)
                        .minFillRate(target)
                        .orderMultiple(pack)
                        .maxStock(cap));
        if (least == Double.POSITIVE_INFINITY) {
            assertThrows(InvalidInputException.class, () -> APPROXIMATE.optimize(scenario));
        } else {
            assertEquals(1.005, APPROXIMATE.optimize(scenario).cost().total() / least, 0.005 + 1e-12);
        }
    }

    @Property(tries = 40, seed = "25", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void aPriceOnLostUnitsIsTheSameAsALostSaleCost(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario shelf = shelf(between(0.5, 200, random), random)
                .withConstraints(Constraints.none().overlappingOrders(true));
        StandardCost cost = Costs.standard().holding(1).ordering(between(0.1, 30, random));
        PenaltyOptimizer optimizer = new PenaltyOptimizer(shelf.withCost(cost));
        for (int call = 0; call < 8; call++) {
            double price = between(0.1, 1000, random);
            Result priced = optimizer.optimize(price);
            double total = priced.cost().total() + price * priced.measures().lostSalesRate();
            assertClose(
                    APPROXIMATE
                            .optimize(shelf.withCost(cost.lostSale(price)))
                            .cost()
                            .total(),
                    total,
                    0.01,
                    0,
                    "at " + price);
        }
    }
}
