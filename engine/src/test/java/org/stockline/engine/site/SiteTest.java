package org.stockline.engine.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

class SiteTest {
    private static final Scenario SHELF = Scenario.of(Demand.poisson(3), LeadTimes.gamma(3, 1.5))
            .withCost(Costs.standard().holding(1).ordering(20).lostSale(5).waiting(2))
            .withPolicy(Policy.reorderQuantity(4, 9));
    private static final Scenario OWING = SHELF.withShortage(Shortage.BACKORDERS)
            .withLeadTime(LeadTimes.fixed(2))
            .withCost(Costs.standard().holding(1).ordering(20).backorder(4));

    private final List<String> heard = new ArrayList<>();
    private final List<Order> orders = new ArrayList<>();

    private class Recorder implements SiteListener {
        @Override
        public void ordered(double time, Order order) {
            heard.add("ordered " + order.quantity());
            orders.add(order);
        }

        @Override
        public void replaced(double time, Order order) {
            heard.add("replaced " + order.quantity());
        }

        @Override
        public void sold(double time, long customer, long units) {
            heard.add("sold #" + customer + " " + units);
        }

        @Override
        public void lost(double time, long customer, long units) {
            heard.add("lost #" + customer + " " + units);
        }

        @Override
        public void backordered(double time, long customer, long units) {
            heard.add("owed #" + customer + " " + units);
        }

        @Override
        public void serviceStarted(double time, long customer) {
            heard.add("started #" + customer);
        }

        @Override
        public void servicePaused(double time, long customer) {
            heard.add("paused #" + customer);
        }
    }

    private Site started(Scenario scenario) {
        Site site = Site.of(scenario);
        site.start(0, new Recorder());
        return site;
    }

    private void assertHeard(String... events) {
        assertEquals(List.of(events), heard);
        heard.clear();
    }

    static Stream<Scenario> exactScenarios() {
        Demand baskets = Demand.baskets(1.5, 2);
        return Stream.of(
                SHELF,
                SHELF.withService(Service.of(5)),
                SHELF.withDemand(baskets).withService(Service.of(0.8, 3)),
                SHELF.withLeadTime(LeadTimes.erlang(1, 0.5)).withPolicy(Policy.reorderQuantity(7, 2)),
                SHELF.withPolicy(Policy.emergencySupply(4, 9)).withService(Service.of(5)),
                SHELF.withDemand(baskets).withPolicy(Policy.fillOnDelivery(4, 12)),
                OWING,
                OWING.withDemand(baskets).withReviewPeriod(0.7).withPolicy(Policy.signedReorderQuantity(-1, 3)));
    }

    @ParameterizedTest
    @MethodSource("exactScenarios")
    void observesTheExactMeasuresAndCost(Scenario scenario) {
        Result exact = Engine.create().evaluate(scenario);
        assertEquals(Method.EXACT, exact.method());
        assertObserves(exact, new SiteDriver(scenario, -100), 0);
    }

    @Test
    void aNewPolicyLeadsToItsOwnSteadyState() {
        SiteDriver driver = new SiteDriver(OWING, 0);
        driver.runTo(500);
        Policy next = Policy.reorderQuantity(7, 4);
        driver.site.setPolicy(500, next);
        assertObserves(Engine.create().evaluate(OWING.withPolicy(next)), driver, 600);
    }

    /** Each figure must lie within four standard errors of 30 batches. */
    private static void assertObserves(Result exact, SiteDriver driver, double from) {
        Map<String, SummaryStatistics> errors = new LinkedHashMap<>();
        driver.runTo(from);
        for (int batch = 1; batch <= 30; batch++) {
            double end = from + 3000 * batch;
            driver.site.resetMeasures(end - 3000);
            driver.runTo(end);
            Measures seen = driver.site.measures(end);
            for (Measure measure : Measure.values()) {
                errors.computeIfAbsent(measure.key(), key -> new SummaryStatistics())
                        .addValue(seen.get(measure) - exact.measures().get(measure));
            }
            errors.computeIfAbsent("cost", key -> new SummaryStatistics())
                    .addValue(driver.site.cost(end).total() - exact.cost().total());
        }
        errors.forEach((key, error) ->
                assertEquals(0, error.getMean(), 4 * Math.sqrt(error.getVariance() / 30) + 1e-12, key));
    }

    @Test
    void theListenerHearsOfEveryUnit() {
        SiteDriver driver = new SiteDriver(SHELF.withDemand(Demand.baskets(1.5, 2)), 0);
        driver.runTo(1000);
        Measures seen = driver.site.measures(1000);
        assertEquals(driver.wanted, driver.sold + driver.lost);
        assertEquals((double) driver.sold, 1000 * seen.salesRate(), 1e-6);
        assertEquals((double) driver.lost, 1000 * seen.lostSalesRate(), 1e-6);
    }

    /** The queue rises by one at each time up to 200 and falls again, a triangle of mean 100. */
    @Test
    void aLongQueueIsBookedInFull() {
        Site site = Site.of(SHELF.withService(Service.of(5)).withPolicy(Policy.reorderQuantity(4, 996)));
        site.start(0, new Recorder());
        for (int customer = 0; customer < 200; customer++) {
            site.arrive(1 + customer, 1);
        }
        for (int customer = 0; customer < 200; customer++) {
            site.endService(201 + customer, customer);
        }
        Measures seen = site.measures(400);
        assertEquals(100, seen.get(Measure.MEAN_CUSTOMERS), 1e-12);
        assertEquals(1000 - 199 * 200 / 2 / 400.0, seen.meanStock(), 1e-12);
    }

    @Test
    void servicesPauseWhileTheShelfIsEmpty() {
        Site site = started(
                SHELF.withService(Service.of(5, 2)).withState(PresentState.of(5).withCustomers(1)));
        site.arrive(1, 7);
        site.arrive(1, 1);
        assertHeard("started #0", "started #1");
        site.endService(2, 1);
        site.arrive(3, 2);
        assertHeard("sold #1 5", "lost #1 2", "ordered 9", "paused #0", "lost #3 2");
        assertEquals(PresentState.of(0).withOpenOrder(9, 1.5).withCustomers(2), site.presentState(3.5));
        assertRefused("customer", () -> site.endService(3.5, 0));
        site.deliver(4, orders.get(0));
        assertHeard("started #0", "started #2");
        Measures seen = site.measures(5);
        assertEquals((2 * 5 + 9) / 5.0, seen.meanStock(), 1e-12);
        assertEquals((1 + 3 + 3 * 2) / 5.0, seen.get(Measure.MEAN_CUSTOMERS), 1e-12);
        assertEquals(2 * 2 / 5.0, seen.get(Measure.MEAN_WAITING_FOR_STOCK), 1e-12);
    }

    @Test
    void backordersAreFilledWholeAndInTurn() {
        Site site =
                started(OWING.withState(PresentState.of(-2).withOpenOrder(4, 1).withOpenOrder(30, 0.5)));
        assertEquals(-1, orders.get(0).placedAt());
        site.arrive(1, 3);
        for (int customer = 2; customer < 12; customer++) {
            site.arrive(1, 1);
        }
        assertEquals(List.of("ordered 4", "ordered 30", "owed #1 3"), heard.subList(0, 3));
        heard.clear();
        site.deliver(2, orders.get(0));
        assertHeard("sold #0 2");
        site.deliver(3, orders.get(1));
        assertHeard(IntStream.range(1, 12)
                .mapToObj(i -> "sold #" + i + (i == 1 ? " 3" : " 1"))
                .toArray(String[]::new));
    }

    @Test
    void anEmergencyOrderReplacesTheOpenOne() {
        Site site = started(SHELF.withPolicy(Policy.emergencySupply(0, 1)));
        site.arrive(1, 1);
        site.deliver(2, orders.get(0));
        assertHeard("sold #0 1", "ordered 1", "replaced 1");
        assertEquals(PresentState.of(1), site.presentState(2));
    }

    @Test
    void aNewPolicyOrdersAtOnceOrAtTheNextReview() {
        Policy higher = Policy.reorderQuantity(20, 5);
        started(SHELF).setPolicy(1, higher);
        assertHeard("ordered 10");
        Site reviewed = started(SHELF.withReviewPeriod(7));
        reviewed.setPolicy(1, higher);
        assertHeard();
        assertRefused("time", () -> reviewed.arrive(21, 1));
        reviewed.review(7);
        assertHeard("ordered 10");
        Site filled = started(SHELF.withPolicy(Policy.fillOnDelivery(4, 9)).withState(PresentState.of(3)));
        filled.setPolicy(1, Policy.fillOnDelivery(30, 40));
        filled.deliver(2, orders.get(2));
        assertHeard("ordered 6");
        assertEquals(PresentState.of(40), filled.presentState(2));
    }

    /** With no transport time, the shop's order comes back as a delivery while its listener is still running. */
    @Test
    void listenersMayStepSitesSoThatOneSuppliesAnother() {
        Site warehouse = Site.of(OWING.withPolicy(Policy.reorderQuantity(0, 9)));
        Site shop = Site.of(SHELF);
        Deque<Order> waiting = new ArrayDeque<>();
        warehouse.start(0, new Recorder() {
            @Override
            public void sold(double time, long customer, long units) {
                shop.deliver(time, waiting.remove());
            }
        });
        shop.start(0, (time, order) -> {
            waiting.add(order);
            warehouse.arrive(time, order.quantity());
        });
        shop.arrive(1, 9);
        assertEquals(PresentState.of(13), shop.presentState(1));
        shop.arrive(2, 10);
        assertEquals(PresentState.of(3).withOpenOrder(9, 1), shop.presentState(3));
        warehouse.deliver(4, orders.get(0));
        assertEquals(PresentState.of(12), shop.presentState(4));
    }

    @Test
    void aWrongStepIsRefusedByNameAndChangesNothing() {
        Site site = started(OWING.withState(PresentState.of(4)));
        site.deliver(1, orders.get(0));
        assertRefused("order", () -> site.deliver(9, orders.get(0)));
        assertRefused("units", () -> site.arrive(9, 0));
        assertRefused("", () -> site.arrive(9, 100_000_000));
        assertRefused("customer", () -> site.endService(9, 0));
        assertRefused("policy.type", () -> site.setPolicy(9, Policy.fillOnDelivery(1, 5)));
        for (double time : new double[] {0.5, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertRefused("time", () -> site.arrive(time, 1));
        }
        assertEquals(PresentState.of(13), site.presentState(1));
        assertRefused("time", () -> started(SHELF).cost(0));
        assertEquals(13, started(SHELF).cost(1).total());
        assertRefused("service", () -> Site.of(OWING.withService(Service.of(5))));
        assertRefused("policy", () -> Site.of(SHELF.withPolicyType(PolicyType.REORDER_QUANTITY)));
        assertThrows(IllegalStateException.class, () -> Site.of(SHELF).arrive(0, 1));
        assertThrows(IllegalStateException.class, () -> site.start(2, (time, order) -> {}));
    }

    private static void assertRefused(String path, Executable step) {
        assertEquals(path, assertThrows(InvalidInputException.class, step).path());
    }
}
