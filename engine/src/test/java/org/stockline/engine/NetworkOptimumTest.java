package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.scenario.Warehouse;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** The joint optimum, against every policy of small networks and against its own constraints. */
class NetworkOptimumTest {
    private static final Engine FORMULA = ENGINE.withApproximation(true);
    private static final Warehouse WAREHOUSE = Warehouse.of(LeadTimes.fixed(4))
            .withCost(Costs.standard().holding(0.6).ordering(30));

    private static Scenario losing(double rate) {
        return Scenario.of(Demand.poisson(rate), LeadTimes.fixed(1))
                .withCost(Costs.standard().holding(1).ordering(6));
    }

    private static Scenario backordering(double rate) {
        return losing(rate)
                .withShortage(Shortage.BACKORDERS)
                .withAddedCost(Costs.standard().backorder(12));
    }

    @Test
    void noPolicyOfTwoSitesIsCheaper() {
        List<Scenario> sites = List.of(backordering(0.4), backordering(0.9));
        double least = Double.POSITIVE_INFINITY;
        for (long one = 2; one <= 4; one++) {
            for (long other = 3; other <= 6; other++) {
                long step = ArithmeticUtils.gcd(one, other);
                for (long purchase = step * (9 / step); purchase <= 16; purchase += step) {
                    for (long point = -step; point <= 6; point += step) {
                        least = Math.min(
                                least,
                                leastOverReorderPoints(
                                        sites, Policy.signedReorderQuantity(point, purchase), one, other));
                    }
                }
            }
        }

        NetworkResult best = FORMULA.optimize(Network.of(WAREHOUSE, sites));

        assertEquals(least, best.cost().total(), 1e-3 * least);
        assertEquals(Optional.of(Optimality.SEARCHED), best.optimality());
        assertEquals(best.cost(), FORMULA.evaluate(best.network()).cost());
        assertTrue(best.plannedAlone().orElseThrow().cost().total() > 1.05 * least);
    }

    /**
     * The policies are the best that an enumeration or annealing found, far from each place's own.
     * A row has the warehouse's lead time, two costs, r and Q; then each site's rate, transport, order cost, target, r and Q.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 0.85 12.0 -1 1 | 0.228 2.40 4.26 0.9749 3 3; 0.652 0.84 8.20 0.8590 2 7
            1 0.47 31.0 -2 14 | 0.113 1.94 6.53 0.8576 0 2; 0.708 1.15 2.11 0.9273 2 2; 0.516 0.64 7.36 0.8712 0 4
            4 0.628 39.26 -3 21 | 0.196 0.86 6.85 0.8594 0 3; 0.368 1.11 6.39 0.9732 3 3; 0.772 1.79 4.33 0.8506 3 3; 0.424 1.59 8.72 0.9232 2 3
            """)
    void targetsOnAFewUnitsDoNotHideTheOptimum(String warehouse, String sites) {
        double[] w = numbers(warehouse);
        Warehouse supplying = Warehouse.of(LeadTimes.fixed(w[0]))
                .withCost(Costs.standard().holding(w[1]).ordering(w[2]));
        List<Scenario> known = Stream.of(sites.split(";", -1))
                .map(NetworkOptimumTest::numbers)
                .map(s -> Scenario.of(Demand.poisson(s[0]), LeadTimes.fixed(s[1]))
                        .withShortage(Shortage.BACKORDERS)
                        .withCost(Costs.standard().holding(1).ordering(s[2]))
                        .withConstraints(Constraints.none().minFillRate(s[3]))
                        .withPolicy(Policy.signedReorderQuantity((long) s[4], (long) s[5])))
                .toList();
        NetworkResult enumerated = FORMULA.evaluate(
                Network.of(supplying.withPolicy(Policy.signedReorderQuantity((long) w[3], (long) w[4])), known));

        NetworkResult found = FORMULA.optimize(Network.of(supplying, known));

        enumerated.sites().forEach(site -> assertTrue(site.keeps(Constraint.MIN_FILL_RATE)));
        assertTrue(found.cost().total() < 1.005 * enumerated.cost().total(), found + " against " + enumerated);
    }

    private static double[] numbers(String text) {
        return Stream.of(text.strip().split(" +", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void aSiteAtTheLimitOfOneOpenOrderSaysSo() {
        Scenario eager =
                losing(4).withCost(Costs.standard().holding(1).ordering(1).lostSale(30));
        Scenario roomy = eager.withAddedCost(Costs.standard().ordering(100));

        List<Boolean> noted = FORMULA.optimize(Network.of(WAREHOUSE, List.of(eager, roomy))).sites().stream()
                .map(site -> site.notes().stream().anyMatch(note -> note.kind() == Note.Kind.ONE_ORDER_BINDS))
                .toList();

        assertEquals(List.of(true, false), noted);
    }

    private static double leastOverReorderPoints(List<Scenario> sites, Policy warehouse, long... quantities) {
        NetworkResult any = ENGINE.evaluate(Network.of(
                WAREHOUSE.withPolicy(warehouse),
                IntStream.range(0, sites.size())
                        .mapToObj(i -> sites.get(i).withPolicy(Policy.reorderQuantity(0, quantities[i])))
                        .toList()));
        return any.warehouse().cost().total()
                + any.sites().stream()
                        .mapToDouble(site -> LongStream.range(-1, 7)
                                .mapToDouble(r -> ENGINE.evaluate(site.scenario()
                                                .withPolicy(Policy.signedReorderQuantity(
                                                        r, site.policy().orderQuantity())))
                                        .cost()
                                        .total())
                                .min()
                                .orElseThrow())
                        .sum();
    }

    @Test
    void theManualsExampleSavesOverPlanningAlone() {
        Engine engine = Engine.create();
        Scenario north = backordering(2);
        Scenario south = backordering(3);

        Warehouse warehouse = Warehouse.of(LeadTimes.fixed(8))
                .withCost(Costs.standard().holding(0.5).ordering(150));
        NetworkResult best = engine.optimize(Network.of(warehouse, List.of(north, south)));
        double saving =
                best.plannedAlone().orElseThrow().cost().total() - best.cost().total();
        double longWait = best.delays().get(0).quantile(0.95);

        assertTrue(saving > 0);
        // Alone, the warehouse just keeps the mean of the fill rates that the sites would have without it.
        double borrowed = (2 * engine.optimize(north).measures().fillRate()
                        + 3 * engine.optimize(south).measures().fillRate())
                / 5;
        assertEquals(
                borrowed + 0.01,
                best.plannedAlone().orElseThrow().warehouse().measures().fillRate(),
                0.01);
        assertEquals(0.05, best.delays().get(0).survival(longWait), 1e-9);
    }

    @Test
    void allowingOverlappingOrdersCostsNoMore() {
        Warehouse slow = Warehouse.of(LeadTimes.fixed(10))
                .withCost(Costs.standard().holding(1).ordering(100));
        Scenario site =
                losing(4).withCost(Costs.standard().holding(1).ordering(1).lostSale(30));
        ToDoubleFunction<Scenario> cost = each -> ENGINE.simulate(
                        FORMULA.optimize(Network.of(slow, List.of(each, each))).network(),
                        SimulationOptions.defaults().withCustomers(300_000))
                .cost()
                .total();

        assertTrue(cost.applyAsDouble(site.withConstraints(Constraints.none().overlappingOrders(true)))
                < 1.02 * cost.applyAsDouble(site));
    }

    @Test
    void noPolicyOfTheWarehouseIsCheaperForManySites() {
        List<Scenario> sites = IntStream.range(0, 10)
                .mapToObj(i -> backordering(0.5 + 0.15 * i))
                .toList();

        NetworkResult best = FORMULA.optimize(Network.of(WAREHOUSE, sites));

        long[] quantities = best.sites().stream()
                .mapToLong(site -> site.policy().orderQuantity())
                .toArray();
        double least = Double.POSITIVE_INFINITY;
        long step = LongStream.of(quantities).reduce(0, ArithmeticUtils::gcd);
        for (long purchase = step * (25 / step); purchase <= 60; purchase += step) {
            for (long point = step * (25 / step); point <= 50; point += step) {
                least = Math.min(
                        least, leastOverReorderPoints(sites, Policy.reorderQuantity(point, purchase), quantities));
            }
        }
        assertEquals(least, best.cost().total(), 1e-3 * least);
        assertEquals(best.cost(), FORMULA.evaluate(best.network()).cost());
    }

    @Test
    void aWarehouseOfManySitesKeepsItsTargetWithNoStockToSpare() {
        List<Scenario> sites = IntStream.range(0, 9)
                .mapToObj(i -> backordering(0.5 + 0.15 * i))
                .toList();

        NetworkResult best = FORMULA.optimize(
                Network.of(WAREHOUSE.withConstraints(Constraints.none().minFillRate(0.97)), sites));

        Policy policy = best.warehouse().policy();
        long step = best.sites().stream()
                .mapToLong(site -> site.policy().orderQuantity())
                .reduce(policy.orderQuantity(), ArithmeticUtils::gcd);
        Network lower = Network.of(
                WAREHOUSE.withPolicy(Policy.reorderQuantity(policy.reorderPoint() - step, policy.orderQuantity())),
                best.network().sites());
        assertTrue(best.warehouse().measures().fillRate() >= 0.97);
        assertTrue(FORMULA.evaluate(lower).warehouse().measures().fillRate() < 0.97);
    }

    @Test
    void manySitesFindACommonDivisorOfLargeLots() {
        Warehouse quick = Warehouse.of(LeadTimes.fixed(2))
                .withCost(Costs.standard().holding(1).ordering(20));
        List<Scenario> sites = IntStream.range(0, 9)
                .mapToObj(i -> backordering(0.6 + 0.3 * i)
                        .withAddedCost(Costs.standard().ordering(200)))
                .toList();
        List<Scenario> inPacks = sites.stream()
                .map(site -> site.withConstraints(Constraints.none().orderMultiple(28)))
                .toList();

        assertTrue(FORMULA.optimize(Network.of(quick, sites)).cost().total()
                < 1.01 * FORMULA.optimize(Network.of(quick, inPacks)).cost().total());
    }

    /** Stock at the warehouse of a single site is of no use unless it is cheaper there. */
    @Test
    void aDearWarehouseOnlyPassesOrdersOn() {
        Warehouse dear = WAREHOUSE.withCost(Costs.standard().holding(50).ordering(30));
        Scenario direct = backordering(2)
                .withLeadTime(LeadTimes.fixed(5))
                .withAddedCost(Costs.standard().ordering(30));

        NetworkResult best = FORMULA.optimize(Network.of(dear, List.of(backordering(2))));

        assertEquals(ENGINE.optimize(direct).policy(), best.sites().get(0).policy());
        assertEquals(ENGINE.optimize(direct).cost().total(), best.cost().total(), 1e-5);
    }

    @Test
    void simulatedPoliciesKeepEveryPlacesTargets() {
        Constraints target = Constraints.none().minFillRate(0.96);
        Warehouse serving = Warehouse.serving(losing(1)
                .withLeadTime(LeadTimes.fixed(6))
                .withConstraints(Constraints.none().minFillRate(0.8).orderMultiple(5)));
        Network network = Network.of(
                serving,
                List.of(
                        losing(2).withConstraints(target).withService(Service.of(1.5, 2)),
                        losing(1).withDemand(Demand.baskets(1, 2)).withConstraints(target.orderMultiple(6)),
                        backordering(3).withReviewPeriod(2).withConstraints(target)));

        NetworkResult best = ENGINE.optimize(network);

        assertEquals(Method.SIMULATED, best.method());
        assertTrue(best.warehouse().measures().fillRate() >= 0.8);
        assertEquals(0, best.warehouse().policy().orderQuantity() % 5);
        assertEquals(0, best.sites().get(1).policy().orderQuantity() % 6);
        for (Result site : best.sites()) {
            assertEquals(0.97, site.measures().fillRate(), 0.01);
        }
    }

    @Test
    void serversAreChosenAndGivenPoliciesAreTheBaseline() {
        Scenario busy = losing(4)
                .withConstraints(Constraints.none().maxServers(6))
                .withService(Service.of(3, 2))
                .withAddedCost(Costs.standard().lostSale(20).server(2).timeInSystem(9))
                .withPolicy(Policy.reorderQuantity(4, 9));
        Network network = Network.of(WAREHOUSE.withPolicy(Policy.reorderQuantity(40, 45)), List.of(busy));

        NetworkResult best = FORMULA.optimize(network);

        assertEquals(ENGINE.optimize(busy).servers(), best.sites().get(0).servers());
        assertEquals(
                best.sites().get(0).servers().orElseThrow(),
                best.network().sites().get(0).service().orElseThrow().servers());
        assertEquals(FORMULA.evaluate(network), best.baseline().orElseThrow());
        assertTrue(best.cost().total() < FORMULA.evaluate(network).cost().total());
    }

    @Test
    void aFullWarehouseBuysLessAtATimeSoThatItsSitesKeepTheirTargets() {
        Warehouse small = Warehouse.of(LeadTimes.fixed(10))
                .withCost(Costs.standard().holding(0.01).ordering(40))
                .withConstraints(Constraints.none().maxStock(60));
        Scenario cramped =
                losing(1).withConstraints(Constraints.none().minFillRate(0.95).maxStock(9));

        NetworkResult best = FORMULA.optimize(Network.of(small, List.of(cramped, cramped, cramped)));

        assertTrue(best.sites().get(0).measures().fillRate() >= 0.95);
        assertTrue(best.warehouse().policy().maxStock() <= 60);
    }

    @Test
    void limitsThatNoPolicyKeepsAreNamed() {
        Warehouse small = WAREHOUSE.withConstraints(Constraints.none().maxStock(5));
        Scenario cramped = backordering(5)
                .withConstraints(Constraints.none().minFillRate(0.9).maxStock(14));

        assertEquals("sites[0].constraints", infeasible(Network.of(small, List.of(cramped))));
        assertEquals(
                "warehouse.constraints",
                infeasible(Network.of(
                        WAREHOUSE.withConstraints(Constraints.none().maxStock(5).minFillRate(0.9)),
                        List.of(backordering(5)))));
    }

    private static String infeasible(Network network) {
        InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> ENGINE.optimize(network));
        assertEquals(InvalidInputException.Reason.INFEASIBLE, refusal.reason());
        return refusal.path();
    }
}
