package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;
import static org.stockline.engine.Fixtures.assertClose;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.scenario.Warehouse;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** A network's figures, against its simulation and against the single site's. */
class NetworkTest {
    private static final Engine FORMULA = ENGINE.withApproximation(true);
    private static final SimulationOptions RUN = SimulationOptions.defaults().withCustomers(600_000);

    static Scenario site(Demand demand, LeadTime transport, long r, long quantity) {
        return Scenario.of(demand, transport)
                .withShortage(Shortage.BACKORDERS)
                .withPolicy(Policy.signedReorderQuantity(r, quantity))
                .withCost(Costs.standard().holding(1).ordering(10).backorder(15));
    }

    static Warehouse warehouse(LeadTime leadTime, long r, long quantity) {
        return Warehouse.of(leadTime)
                .withPolicy(Policy.signedReorderQuantity(r, quantity))
                .withCost(Costs.standard().holding(0.5).ordering(80));
    }

    private static final LeadTime FIVE = LeadTimes.fixed(5);
    private static final List<Scenario> TWO = List.of(
            site(Demand.poisson(2), LeadTimes.fixed(1), 3, 6), site(Demand.poisson(3), LeadTimes.fixed(2), 8, 9));

    private static Warehouse serving(Demand demand, Shortage shortage) {
        return Warehouse.serving(Scenario.of(demand, FIVE).withShortage(shortage))
                .withPolicy(Policy.reorderQuantity(25, 30));
    }

    static Stream<Network> exact() {
        return Stream.of(
                Network.of(warehouse(FIVE, 16, 30), TWO),
                Network.of(warehouse(FIVE, 20, 4), TWO),
                Network.of(warehouse(LeadTimes.lognormal(5, 2), 18, 90), TWO),
                Network.of(
                        warehouse(LeadTimes.gamma(4, 0.8), 36, 12),
                        List.of(TWO.get(0).withLeadTime(LeadTimes.exponential(0.5)), TWO.get(1))),
                Network.of(warehouse(FIVE, -3, 60), TWO),
                Network.of(serving(Demand.poisson(1), Shortage.BACKORDERS), TWO),
                Network.of(
                        warehouse(FIVE, 18, 30),
                        List.of(
                                site(Demand.poisson(2), LeadTimes.uniform(1, 1.5), 5, 12),
                                site(Demand.poisson(3), LeadTimes.perUnit(LeadTimes.fixed(1), 0.05), 8, 15))));
    }

    @ParameterizedTest
    @MethodSource("exact")
    void exactFiguresLieWithinTheSimulatedIntervals(Network network) {
        NetworkResult exact = ENGINE.evaluate(network);
        NetworkResult seen = ENGINE.simulate(network, RUN);

        assertEquals(Method.EXACT, exact.method());
        assertEquals(
                seen.cost().total(),
                exact.cost().total(),
                2 * seen.costHalfWidth().orElseThrow());
        assertWithinIntervals(exact.warehouse(), seen.warehouse());
        for (int i = 0; i < network.sites().size(); i++) {
            assertWithinIntervals(exact.sites().get(i), seen.sites().get(i));
            Delay delay = seen.delays().get(i);
            assertEquals(delay.mean(), exact.delays().get(i).mean(), 2 * delay.meanHalfWidth());
            assertEquals(delay.survival(0), exact.delays().get(i).survival(0), 0.01);
        }
        for (long level : new long[] {-10, 0, 5, 20}) {
            assertEquals(
                    seen.warehouse().steadyState().netStock().tail(level),
                    exact.warehouse().steadyState().netStock().tail(level),
                    0.01);
        }
        assertEquals(
                seen.warehouse().steadyState().orderSize().tail(4),
                exact.warehouse().steadyState().orderSize().tail(4),
                0.01);
    }

    private static void assertWithinIntervals(Result exact, Result seen) {
        for (Measure measure : Measure.values()) {
            assertEquals(
                    seen.measures().get(measure),
                    exact.measures().get(measure),
                    2.2 * seen.halfWidths().orElseThrow().measures().get(measure) + 1e-9,
                    measure.key());
        }
    }

    static Stream<Network> approximate() {
        Demand cases =
                Demand.uncertain(List.of(DemandCase.of(1, Demand.poisson(1.7)), DemandCase.of(1, Demand.poisson(2.3))));
        return Stream.of(
                Network.of(warehouse(FIVE, -12, 60), TWO),
                Network.of(warehouse(LeadTimes.lognormal(5, 2), 24, 30).withReviewPeriod(3), TWO),
                Network.of(warehouse(FIVE, 24, 12).withReviewPeriod(4), TWO),
                Network.of(serving(Demand.baskets(1, 2), Shortage.LOST_SALES), TWO),
                Network.of(serving(Demand.baskets(1, 2), Shortage.BACKORDERS), TWO),
                Network.of(warehouse(FIVE, 16, 30), List.of(TWO.get(0).withDemand(cases), TWO.get(1))),
                Network.of(
                        warehouse(FIVE, 60, 90),
                        List.of(
                                site(Demand.baskets(2, 3), LeadTimes.fixed(1), 12, 6),
                                site(Demand.baskets(3, 2), LeadTimes.fixed(2), 20, 9))),
                Network.of(
                        warehouse(FIVE, 25, 30),
                        List.of(
                                site(Demand.poisson(2), LeadTimes.fixed(1), 8, 2)
                                        .withReviewPeriod(3),
                                TWO.get(1).withReviewPeriod(2))),
                Network.of(
                        warehouse(FIVE, 18, 60),
                        List.of(
                                TWO.get(0).withShortage(Shortage.LOST_SALES).withService(Service.of(1.5, 2)),
                                TWO.get(1).withShortage(Shortage.LOST_SALES))));
    }

    @ParameterizedTest
    @MethodSource("approximate")
    void anApproximationIsMarkedAndNearTheSimulation(Network network) {
        NetworkResult formula = FORMULA.evaluate(network);
        NetworkResult seen = ENGINE.simulate(network, RUN);

        assertEquals(Method.APPROXIMATE, formula.method());
        assertClose(
                seen.warehouse().measures().meanStock(),
                formula.warehouse().measures().meanStock(),
                0.04,
                0,
                "the warehouse's stock");
        for (int i = 0; i < network.sites().size(); i++) {
            assertEquals(Method.APPROXIMATE, formula.sites().get(i).method());
            assertEquals(Method.APPROXIMATE, formula.delays().get(i).method());
            assertClose(
                    1 - seen.sites().get(i).measures().fillRate(),
                    1 - formula.sites().get(i).measures().fillRate(),
                    0.1,
                    0,
                    "the share that is short");
            assertClose(
                    seen.sites().get(i).measures().get(Measure.MEAN_CUSTOMERS),
                    formula.sites().get(i).measures().get(Measure.MEAN_CUSTOMERS),
                    0.05,
                    0,
                    "the queue");
        }
    }

    @Test
    void whatIsNotExactIsSimulatedUnlessAFormulaIsAllowed() {
        NetworkResult result = ENGINE.evaluate(
                Network.of(warehouse(LeadTimes.empirical(1, 40), 90, 3).withReviewPeriod(0.5), TWO));

        assertEquals(Method.SIMULATED, result.method());
        assertEquals(Method.SIMULATED, result.delays().get(0).method());
        assertEquals(
                List.of(Note.Kind.FEW_OBSERVATIONS),
                result.notes().stream().map(Note::kind).toList());
    }

    @Test
    void aBasketAtTheWarehouseSetsOffOnePurchase() {
        Scenario own = site(Demand.baskets(1, 12), FIVE, 70, 4);
        Scenario idle = site(Demand.poisson(0.01), FIVE, 0, 1);

        Result seen = ENGINE.simulate(Network.of(Warehouse.serving(own), List.of(idle)), RUN.withCustomers(200_000))
                .warehouse();

        for (Measure measure :
                List.of(Measure.ORDER_RATE, Measure.FILL_RATE, Measure.MEAN_STOCK, Measure.MEAN_BACKORDERS)) {
            assertClose(
                    ENGINE.evaluate(own).measures().get(measure),
                    seen.measures().get(measure),
                    0.03,
                    0,
                    measure.key());
        }
    }

    /** The site sells one unit, and then waits ten days for the next. */
    @Test
    void aWarehouseThatBuysRarelyIsSeenThroughItsWholeCycle() {
        Scenario starved =
                Scenario.of(Demand.poisson(10), LeadTimes.fixed(10)).withPolicy(Policy.reorderQuantity(0, 1));

        Result seen = ENGINE.simulate(
                        Network.of(warehouse(LeadTimes.fixed(1), 5, 200), List.of(starved)), RUN.withCustomers(1000))
                .warehouse();

        assertClose(5 + 201 / 2.0 - 1 / 10.1, seen.measures().meanStock(), 0.03, 0, "the stock");
    }

    @Test
    void largeOrdersThatFallIntoStepAreNoted() {
        List<Scenario> sites = List.of(
                Scenario.of(Demand.poisson(30), LeadTimes.fixed(2)).withPolicy(Policy.reorderQuantity(70, 530)),
                Scenario.of(Demand.poisson(43), LeadTimes.fixed(2)).withPolicy(Policy.reorderQuantity(100, 530)));
        Network lean = Network.of(warehouse(LeadTimes.fixed(22), 600, 4200), sites);

        NetworkResult formula = FORMULA.evaluate(lean);

        double seen = ENGINE.simulate(lean, RUN).sites().get(0).measures().fillRate();
        assertTrue(formula.sites().get(0).measures().fillRate() > seen + 0.05);
        assertTrue(formula.notes().stream().anyMatch(note -> note.text().contains("fall into step")));
        assertEquals(List.of(), kinds(FORMULA.evaluate(Network.of(warehouse(LeadTimes.fixed(22), 2000, 4200), sites))));
    }

    @Test
    void whatMayMisleadIsNoted() {
        Demand rare =
                Demand.uncertain(List.of(DemandCase.of(99, Demand.poisson(2)), DemandCase.of(1, Demand.poisson(9))));
        Scenario overlapping = TWO.get(1).withShortage(Shortage.LOST_SALES).withPolicy(Policy.reorderQuantity(9, 2));

        assertEquals(
                List.of(Note.Kind.FEW_OBSERVATIONS),
                kinds(ENGINE.simulate(
                        Network.of(warehouse(FIVE, 16, 30), List.of(TWO.get(0).withDemand(rare))),
                        RUN.withCustomers(9000))));
        assertEquals(
                List.of(Note.Kind.APPROXIMATION),
                kinds(FORMULA.evaluate(Network.of(warehouse(FIVE, 5, 30), List.of(overlapping)))));
    }

    private static List<Note.Kind> kinds(NetworkResult result) {
        return result.notes().stream().map(Note::kind).toList();
    }

    @Test
    void theNumberOfThreadsChangesNoResult() {
        Network network = Network.of(warehouse(FIVE, 16, 30), TWO);
        SimulationOptions brief = RUN.withCustomers(50_000);

        assertEquals(
                ENGINE.simulate(network, brief),
                ENGINE.simulate(network, brief.withExecutor(ForkJoinPool.commonPool())));
        assertNotEquals(ENGINE.simulate(network, brief), ENGINE.simulate(network, brief.withSeed(2)));
        assertEquals(ENGINE.evaluate(network), ENGINE.evaluate(network));
    }

    @Test
    void simulatedPercentilesAreThoseOfTheSingleSiteIfNobodyWaits() {
        Scenario site = Scenario.of(Demand.poisson(3), LeadTimes.gamma(2, 1))
                .withService(Service.of(5))
                .withPolicy(Policy.reorderQuantity(3, 5));
        Network network = Network.of(warehouse(FIVE, 200, 30), List.of(site));
        Engine asking = ENGINE.withPercentiles(0.9);

        Percentile seen = asking.simulate(network, RUN)
                .sites()
                .get(0)
                .timeInSystemPercentiles()
                .get(0);

        assertEquals(
                asking.evaluate(site).timeInSystemPercentiles().get(0).value(), seen.value(), 2 * seen.halfWidth());
        assertEquals(asking.evaluate(site), asking.evaluate(network).sites().get(0));
    }

    static Stream<Scenario> backordering() {
        LeadTime lognormal = LeadTimes.lognormal(1.5, 0.3);
        return Stream.of(
                site(Demand.poisson(2), LeadTimes.fixed(1), 1, 6),
                site(Demand.poisson(20_000), LeadTimes.fixed(5), 99_900, 700),
                site(Demand.baskets(2, 3), lognormal, -4, 16),
                site(Demand.baskets(2, 2), lognormal, 5, 6).withReviewPeriod(1.5),
                site(Demand.poisson(2), LeadTimes.pareto(2.5, 1), 3, 6),
                site(Demand.poisson(2), LeadTimes.empirical(1, 2, 5), -3, 6),
                site(
                        Demand.uncertain(
                                List.of(DemandCase.of(3, Demand.poisson(1)), DemandCase.of(1, Demand.baskets(4, 2)))),
                        lognormal,
                        4,
                        5));
    }

    @ParameterizedTest
    @MethodSource("backordering")
    void aSingleSitesDelayKeepsLittlesLaw(Scenario scenario) {
        Result result = ENGINE.evaluate(scenario);

        Delay delay = ENGINE.delayOf(result);

        assertEquals(Method.EXACT, delay.method());
        assertClose(
                result.measures().meanBackorders() / scenario.demand().unitRate(), delay.mean(), 1e-8, 0, "the mean");
        assertClose(1 - result.measures().fillRate(), delay.survival(0), 1e-8, 0, "the share that waits");
    }

    /** With one unit of stock, a customer waits for what is left of the lead time since the one before came. */
    @Test
    void aDelayAndAStageAddUpAsTheirLawsDo() {
        Delay delay = ENGINE.delayOf(ENGINE.evaluate(site(Demand.poisson(2), LeadTimes.fixed(3), 0, 1)));
        LeadTime known = LeadTime.of(3 - (1 - Math.exp(-6)) / 2, time -> time < 3 ? -Math.expm1(-2 * (3 - time)) : 0);
        LeadTime stage = LeadTimes.gamma(3, 2);

        for (double time : new double[] {0, 0.7, 2.9, 4, 9}) {
            assertEquals(known.survival(time), delay.survival(time), 1e-12);
            assertEquals(
                    LeadTimes.sum(known, stage).survival(time),
                    delay.plus(stage).survival(time),
                    1e-9);
        }
        assertClose(
                ENGINE.evaluate(site(Demand.poisson(4), LeadTimes.sum(known, stage), 20, 5))
                        .cost()
                        .total(),
                ENGINE.evaluate(site(Demand.poisson(4), delay.plus(stage), 20, 5))
                        .cost()
                        .total(),
                1e-8,
                0,
                "the cost");
    }

    @Test
    void aRefusalNamesItsPlace() {
        Scenario losing = TWO.get(0).withShortage(Shortage.LOST_SALES);
        assertRefused("sites", () -> Network.of(Warehouse.of(FIVE), List.of()));
        assertRefused(
                "sites[1].policy.type",
                () -> Network.of(Warehouse.of(FIVE), List.of(losing, losing.withPolicy(Policy.fillOnDelivery(1, 5)))));
        assertRefused("warehouse.service", () -> Warehouse.serving(losing.withService(Service.of(9))));
        assertRefused("warehouse.policy", () -> ENGINE.evaluate(Network.of(Warehouse.of(FIVE), TWO)));
        assertRefused(
                "sites[0].policy",
                () -> ENGINE.evaluate(Network.of(
                        warehouse(FIVE, 0, 6), List.of(losing.withPolicyType(PolicyType.REORDER_QUANTITY)))));
        assertRefused(
                "sites[0].service",
                () -> ENGINE.optimize(
                        Network.of(Warehouse.of(FIVE), List.of(TWO.get(0).withService(Service.of(9))))));
        assertRefused(
                "warehouse.policy.reorderPoint",
                () -> ENGINE.simulate(Network.of(warehouse(FIVE, -7, 12), List.of(losing)), RUN));
        assertRefused(
                "result",
                () -> ENGINE.delayOf(ENGINE.evaluate(Network.of(warehouse(FIVE, 16, 30), TWO))
                        .warehouse()));
        assertRefused(
                "sites[0].state", () -> Network.of(Warehouse.of(FIVE), List.of(losing.withState(PresentState.of(3)))));
        assertRefused("shortage", () -> ENGINE.delayOf(ENGINE.evaluate(losing)));
    }

    private static void assertRefused(String path, Runnable call) {
        assertEquals(path, assertThrows(InvalidInputException.class, call::run).path());
    }
}
