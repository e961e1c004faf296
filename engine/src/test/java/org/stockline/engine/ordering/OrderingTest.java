package org.stockline.engine.ordering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.Engine;
import org.stockline.engine.ordering.ProjectedRules.LaterDemand;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.OrderResult;
import org.stockline.engine.result.OrderingRule;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

class OrderingTest {
    private static final Engine ENGINE = Engine.create();
    private static final Engine FORMULA = ENGINE.withApproximation(true);

    private static Scenario shelf(Demand demand, LeadTime leadTime, double lostSale) {
        return Scenario.of(demand, leadTime)
                .withReviewPeriod(1)
                .withCost(Costs.standard().holding(1).lostSale(lostSale));
    }

    private static IntUnaryOperator follow(ShelfChain chain, Engine engine, Scenario scenario) {
        OrderingRule rule = engine.orderingRule(scenario);
        return chain.follow(state -> rule.at(state).orderQuantity());
    }

    /** The least costs, and those of the best fixed level, are from another program's value iteration. */
    @ParameterizedTest
    @CsvSource({
        "5,   2, 4,  6.47261,  6.74625,  24, 12",
        "5,   3, 4,  6.63383,  7.01483,  24, 12",
        "5,   3, 19, 10.75645, 11.01602, 32, 14",
        "1,   3, 6,  2.82356,  3.01273,  10, 5",
        "0.3, 3, 6,  1.41118,  1.41118,  6,  4",
        "2,   4, 9,  5.18511,  5.4729,   16, 7"
    })
    void costsLittleMoreThanTheBestOfAllRules(
            double rate, int leadTime, double lostSale, double least, double byLevels, int stocks, int orders) {
        ShelfChain chain = new ShelfChain(rate, 1, leadTime, stocks, orders);
        assertEquals(least, chain.leastCost(lostSale, 0, 1, 1), 2e-4 * least, "the chain itself");
        Scenario scenario = shelf(Demand.poisson(rate), LeadTimes.fixed(leadTime), lostSale);
        for (Engine engine : List.of(ENGINE, FORMULA)) {
            double cost = chain.cost(follow(chain, engine, scenario), lostSale, 0);
            assertEquals(least, cost, 0.003 * least);
            assertTrue(cost < byLevels * 1.0002);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2.5, 0, 1, 1",
        "3, 1, 0, 4, 1",
        "3, 1, 0, 1, 7",
        "2, 1, 15, 1, 1",
        "2, 1, 15, 3, 6",
        "0.17, 1, 0, 1, 1"
    })
    void takesBasketsPacksMinimumsAndAnOrderCost(double rate, double basket, double orderCost, int pack, int least) {
        ShelfChain chain = new ShelfChain(rate, basket, 2, 32, 18);
        Scenario scenario = Scenario.of(Demand.baskets(rate, basket), LeadTimes.fixed(2))
                .withReviewPeriod(1)
                .withCost(Costs.standard().holding(1).lostSale(14).ordering(orderCost))
                .withConstraints(Constraints.none().orderMultiple(pack).minOrderQuantity(least));
        OrderingRule rule = ENGINE.orderingRule(scenario);
        IntUnaryOperator orders = chain.follow(state -> {
            long units = rule.at(state).orderQuantity();
            assertTrue(units == 0 || (units >= least && units % pack == 0), units + " at " + state);
            return units;
        });
        double best = chain.leastCost(14, orderCost, pack, least);
        assertEquals(best, chain.cost(orders, 14, orderCost), 0.01 * best);
    }

    @ParameterizedTest
    @CsvSource({"4, 0.9, 0", "4, 0.98, 0", "2, 0.95, 10"})
    void keepsAFillRateAtNoMoreCostThanLevels(double rate, double target, double orderCost) {
        ShelfChain chain = new ShelfChain(rate, 1, 2, 30, 16);
        Scenario scenario = Scenario.of(Demand.poisson(rate), LeadTimes.fixed(2))
                .withReviewPeriod(1)
                .withCost(Costs.standard().holding(1).ordering(orderCost))
                .withConstraints(Constraints.none().minFillRate(target));
        IntUnaryOperator orders = follow(chain, ENGINE, scenario);
        assertTrue(chain.lostRate(orders) / rate < 1.01 * (1 - target));
        Result levels =
                ENGINE.optimize(scenario.withConstraints(scenario.constraints().overlappingOrders(true)));
        assertTrue(chain.cost(orders, 0, orderCost) < 1.01 * levels.cost().total());
    }

    @Test
    void ordersNothingWhereStockCannotPay() {
        // A unit waits ten reviews for its customer, who is worth nine.
        Scenario scenario = shelf(Demand.poisson(0.1), LeadTimes.fixed(2), 9).withState(PresentState.of(0));
        assertEquals(0, ENGINE.order(scenario).orderQuantity());
        assertEquals(0, FORMULA.order(scenario).orderQuantity());
        assertEquals(
                1,
                FORMULA.order(scenario.withCost(Costs.standard().holding(1).lostSale(11)))
                        .orderQuantity());
    }

    @Test
    void projectsTheStockExactlyThroughChangingAndUncertainDemand() {
        Demand demand = Demand.uncertain(
                List.of(DemandCase.of(0.75, Demand.baskets(2, 1.5)), DemandCase.of(0.25, Demand.baskets(6, 1.5))));
        // The mean is 4.5 units, so the factors are 2, 0 and then 1. The open order arrives after half a review.
        PresentState state = PresentState.of(4).withOpenOrder(7, 2).withDemandAhead(9, 0);
        double expected = 0;
        for (DemandCase each : demand.cases()) {
            double[] before = ShelfChain.demand(each.demand().rate(), 1.5, 80);
            double[] after = ShelfChain.demand(each.demand().rate() * 1.5, 1.5, 80);
            for (int first = 0; first < 80; first++) {
                for (int second = 0; second < 12; second++) {
                    expected += each.weight()
                            * before[first]
                            * after[second]
                            * Math.max(0, Math.max(0, 4 - first) + 7 - second);
                }
            }
        }
        OrderResult order = FORMULA.order(shelf(demand, LeadTimes.fixed(2.5), 9).withState(state));
        assertEquals(expected, order.projectedStock(), 1e-7 * expected);
        assertEquals(Method.EXACT, order.method());
    }

    @ParameterizedTest
    @CsvSource({"4, 1, 1.2", "3, 400, 1.2", "3000, 2, 0.3", "100000, 1, 0"})
    void projectsRandomLeadTimesAndLargeDemandAsASimulationDoes(double rate, double basket, double sd) {
        LeadTime leadTime = sd == 0 ? LeadTimes.fixed(3) : LeadTimes.gammaWithMoments(3, sd);
        long review = Math.round(rate * basket);
        PresentState state = PresentState.of(review).withOpenOrder(review, 2).withOpenOrder(review, 1);
        OrderResult order =
                FORMULA.order(shelf(Demand.baskets(rate, basket), leadTime, 9).withState(state));

        SteppedOrders shelf = new SteppedOrders(Demand.baskets(rate, basket), leadTime);
        double expected = shelf.meanStockAtArrival(state, 100_000);
        assertEquals(expected, order.projectedStock(), 0.015 * expected);
        assertEquals(Method.APPROXIMATE, order.method());
    }

    @Test
    void aRenewedForecastsCasesCountAsChance() {
        Demand known = Demand.poisson(20);
        Demand uncertain =
                Demand.uncertain(List.of(DemandCase.of(1, Demand.poisson(10)), DemandCase.of(1, Demand.poisson(30))));
        assertEquals(penalty(known, false), penalty(known, true), 1e-12);
        assertTrue(penalty(uncertain, true) > 1.3 * penalty(uncertain, false));
    }

    private static double penalty(Demand demand, boolean isRenewed) {
        Scenario scenario = shelf(demand, LeadTimes.fixed(2), 6)
                .withConstraints(Constraints.none().overlappingOrders(true));
        return ProjectedRules.of(
                        scenario,
                        FORMULA.optimize(scenario).policy(),
                        0,
                        Long.MAX_VALUE,
                        isRenewed ? LaterDemand.RENEWED : LaterDemand.FIXED)
                .penalty();
    }

    @ParameterizedTest
    @CsvSource({"4, 1, 1", "4, 1, 3", "20, 3, 0.5"})
    void costsLessThanTheBestLevelsUnderARandomLeadTime(double rate, double basket, double sd) {
        Demand demand = Demand.baskets(rate, basket);
        LeadTime leadTime = LeadTimes.gammaWithMoments(3, sd);
        Scenario scenario =
                shelf(demand, leadTime, 6).withConstraints(Constraints.none().overlappingOrders(true));
        Policy levels = FORMULA.optimize(scenario).policy();
        ProjectedRule rule = ProjectedRules.of(scenario, levels, 0, Long.MAX_VALUE, LaterDemand.FIXED);
        SteppedOrders shelf = new SteppedOrders(demand, leadTime);
        double projected = shelf.cost(
                state -> rule.order(
                        ShelfState.of((double) state.stock(), state.openOrders(), leadTime, DemandProfile.FLAT)),
                6,
                1_500);
        double byLevels = shelf.cost(
                state -> Math.max(
                        0,
                        levels.maxStock()
                                - state.stock()
                                - state.openOrders().stream()
                                        .mapToLong(OpenOrder::quantity)
                                        .sum()),
                6,
                1_500);
        assertTrue(projected < byLevels, projected + " against " + byLevels);
    }

    @Test
    void ordersForTheDemandAfterTheArrival() {
        OrderingRule rule = FORMULA.orderingRule(shelf(Demand.poisson(5), LeadTimes.fixed(2), 9));
        PresentState empty = PresentState.of(0);
        assertEquals(0, rule.at(empty.withDemandAhead(5, 5, 0)).orderQuantity());
        // What is missed before the arrival is lost, and no reason to order more.
        assertEquals(
                rule.at(empty).orderQuantity(),
                rule.at(empty.withDemandAhead(500, 500)).orderQuantity());
        // Of Poisson(100), the quantiles 0.75 and 0.9 are 107 and 113.
        assertEquals(110, (double) rule.at(empty.withDemandAhead(5, 5, 100)).orderQuantity(), 3);
    }

    @Test
    void keepsWithinTheLargestOrderAndStock() {
        Scenario scenario = shelf(Demand.poisson(5), LeadTimes.fixed(1), 30);
        PresentState peak = PresentState.of(3).withDemandAhead(5, 50);
        Constraints packs = Constraints.none().orderMultiple(4);
        assertEquals(
                12,
                ENGINE.order(scenario.withConstraints(packs.maxOrderQuantity(14))
                                .withState(peak))
                        .orderQuantity());
        assertEquals(
                16,
                ENGINE.order(scenario.withConstraints(packs.maxStock(20)).withState(peak))
                        .orderQuantity());
    }

    @Test
    void followsThePolicyUnderBackorders() {
        Scenario scenario = shelf(Demand.baskets(4, 2), LeadTimes.exponential(0.5), 0)
                .withShortage(Shortage.BACKORDERS)
                .withPolicy(Policy.reorderQuantity(20, 6));
        OrderResult order = ENGINE.order(scenario.withState(PresentState.of(-3).withOpenOrder(12, 1)));
        assertEquals(12, order.orderQuantity());
        assertEquals(9 - 16, order.projectedStock(), 1e-12);
        assertEquals(scenario.policy(), order.levels());
        assertEquals(0, ENGINE.order(scenario.withState(PresentState.of(21))).orderQuantity());
    }

    @Test
    void countsAnOverdueOrderAsPlacedAnewAndSaysSo() {
        OrderingRule rule = FORMULA.orderingRule(shelf(Demand.poisson(5), LeadTimes.fixed(2), 9));
        OrderResult overdue = rule.at(PresentState.of(0).withOpenOrder(4, 3));
        assertEquals(4, overdue.projectedStock(), 1e-9);
        assertTrue(overdue.notes().stream().anyMatch(note -> note.contains("older than the lead time")));
    }

    @Test
    void refusesWhatItCannotUse() {
        Scenario scenario = shelf(Demand.poisson(5), LeadTimes.fixed(2), 9);
        PresentState state = PresentState.of(3);
        assertRefused("state", scenario);
        assertRefused("state.demandAhead", scenario.withReviewPeriod(0).withState(state.withDemandAhead(4)));
        assertRefused("state.customers", scenario.withService(Service.of(9, 1)).withState(state.withCustomers(2)));
        assertRefused(
                "leadTime",
                scenario.withLeadTime(LeadTime.ofOrderSize(units -> LeadTimes.fixed((double) units)))
                        .withState(state));
        assertRefused(
                "policy.type",
                scenario.withReviewPeriod(0)
                        .withPolicyType(PolicyType.FILL_ON_DELIVERY)
                        .withState(state));
    }

    private static void assertRefused(String path, Scenario scenario) {
        assertEquals(
                path,
                assertThrows(InvalidInputException.class, () -> FORMULA.order(scenario))
                        .path());
    }

    @Test
    void anItemThatHardlySellsOutOfSeasonOrdersForItsSeason() {
        Scenario dormant = Scenario.of(Demand.poisson(0.001), LeadTimes.fixed(2))
                .withReviewPeriod(1)
                .withCost(Costs.standard().holding(0.2).lostSale(3).ordering(5));
        PresentState season = PresentState.of(0).withDemandAhead(500, 500, 500, 500);
        // Of Poisson(500), the quantiles 0.8 and 0.95 are 519 and 537.
        assertEquals(528, (double) ENGINE.order(dormant.withState(season)).orderQuantity(), 9);
    }
}
