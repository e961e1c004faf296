package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;
import static org.stockline.engine.Fixtures.assertClose;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.optimize.PolicySimulator;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.solve.Models;
import org.stockline.engine.state.TotalCost;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** The lost-sales formula against shelves that had no part in fitting it. */
class ApproximationTest {
    private static final Engine APPROXIMATE = ENGINE.withApproximation(true);

    private static Stream<String> lines(String file) throws IOException {
        try (InputStream in = ApproximationTest.class.getResourceAsStream("/shelves/" + file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1);
        }
    }

    private static double nineInTen(List<SimulatedShelf> shelves, ToDoubleBiFunction<SimulatedShelf, Measures> ratio) {
        assertTrue(shelves.size() >= 90, "shelves: " + shelves.size());
        double[] errors = shelves.stream()
                .mapToDouble(shelf -> Math.abs(ratio.applyAsDouble(
                                shelf, APPROXIMATE.evaluate(shelf.scenario()).measures())
                        - 1))
                .sorted()
                .toArray();
        return errors[errors.length * 9 / 10];
    }

    private static double lostShareRatio(SimulatedShelf shelf, Measures formula) {
        return (1 - formula.fillRate()) / shelf.lostShare();
    }

    private static String kind(SimulatedShelf shelf) {
        return shelf.family().equals("fixed")
                ? "fixed"
                : SimulatedShelf.FITTED.contains(shelf.family()) ? "fitted" : "other";
    }

    @ParameterizedTest
    @CsvSource({
        "fixed, false, 0.04, 0.07",
        "fitted, false, 0.10, 0.21",
        "other, false, 0.20, 0.32",
        "fixed, true, 0.14, 0.14",
        "fitted, true, 0.11, 0.28",
        "other, true, 0.19, 0.39"
    })
    void nineInTenHeldOutShelvesAreWithinTheStatedError(String kind, boolean isReviewed, double error, double ofCycles)
            throws IOException {
        List<SimulatedShelf> shelves = lines("held-out.csv")
                .map(SimulatedShelf::parse)
                .filter(shelf -> kind(shelf).equals(kind) && (shelf.reviewPeriod() > 0) == isReviewed)
                .toList();
        assertEquals(0, nineInTen(shelves, ApproximationTest::lostShareRatio), error);
        assertEquals(
                0,
                nineInTen(shelves, (shelf, formula) -> formula.meanStock() / shelf.meanStock()),
                isReviewed ? 0.06 : 0.02);
        assertEquals(
                0,
                nineInTen(shelves, (shelf, formula) -> formula.orderRate() / shelf.orderRate()),
                isReviewed ? 0.03 : 0.01);
        assertEquals(
                0,
                nineInTen(shelves, (shelf, formula) -> (1 - formula.cycleServiceLevel()) / shelf.shortCycles()),
                ofCycles);
    }

    @ParameterizedTest
    @CsvSource({"fixed, 0.05", "lognormal, 0.15", "reviewed, 0.2"})
    void soAreThoseOfAnIndependentSimulator(String kind, double error) throws IOException {
        List<SimulatedShelf> shelves = lines("independent.csv")
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(x -> new SimulatedShelf(
                        x[3] == 0 ? "fixed" : "lognormal",
                        x[3],
                        x[0],
                        x[1],
                        x[4],
                        Policy.reorderQuantity((long) x[5], (long) x[6]),
                        1 - x[7],
                        x[8],
                        x[9],
                        Double.NaN))
                .filter(shelf -> kind.equals(shelf.reviewPeriod() > 0 ? "reviewed" : shelf.family()))
                .toList();
        assertEquals(0, nineInTen(shelves, ApproximationTest::lostShareRatio), error);
        assertEquals(0, nineInTen(shelves, (shelf, formula) -> formula.orderRate() / shelf.orderRate()), 0.03);
    }

    /** Zipkin charges the stock at a period's end, which is S less the sales of a lead time and a period. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void zipkinsBestBaseStockCostsAreMet(boolean approximately) throws IOException {
        List<JsonObject> lines = Fixtures.reference("published").stream()
                .filter(line -> line.getString("model").equals("periodic-lost-sales"))
                .toList();
        assertEquals(8, lines.size());
        for (JsonObject line : lines) {
            int leadTime = line.getJsonObject("params").getInt("L");
            int price = line.getJsonObject("params").getInt("p");
            CostFunction atPeriodsEnd = state -> Map.of(
                    "holding",
                    Math.max(
                            0,
                            state.policy().maxStock()
                                    - (leadTime + 1) * state.measures().salesRate()),
                    "lostSales",
                    price * state.measures().lostSalesRate());
            Result best = ENGINE.withApproximation(approximately)
                    .optimize(Scenario.of(Demand.poisson(5), LeadTimes.fixed(leadTime))
                            .withReviewPeriod(1)
                            .withCost(atPeriodsEnd)
                            .withConstraints(
                                    Constraints.none().overlappingOrders(true).maxOrderQuantity(1)));
            double published = line.getJsonObject("expected")
                    .getJsonNumber("bestBaseStockCost")
                    .doubleValue();
            assertClose(
                    published,
                    best.cost().total(),
                    0.02,
                    0,
                    line.getJsonObject("params").toString());
        }
    }

    @Test
    void theFormulaAloneChoosesWithinOnePercentOfTheBestKnown() throws IOException {
        for (JsonObject line : Fixtures.reference("overlap")) {
            Scenario scenario = Fixtures.scenario(line.get("scenario"));
            Result chosen = APPROXIMATE.optimize(scenario);
            double bestKnown =
                    line.getJsonObject("bestFound").getJsonNumber("cost").doubleValue();
            PolicySimulator simulator = new PolicySimulator(scenario, Models.select(scenario));
            TotalCost cost = new TotalCost(scenario.costs());
            double trueCost = cost.at(
                    simulator.simulate(chosen.policy(), cost, 1_000_000, 1).state());
            assertTrue(trueCost <= 1.01 * bestKnown, chosen + " costs " + trueCost);
            assertClose(trueCost, chosen.cost().total(), 0.02, 0, "the stated cost");
        }
    }

    @Test
    void aResultIsApproximateOnlyOnRequestAndOnlyWhereItCannotBeExact() {
        Scenario scenario = Scenario.of(Demand.baskets(10, 2), LeadTimes.gammaWithMoments(1, 0.3));
        Scenario overlapping = scenario.withPolicy(Policy.reorderQuantity(30, 8));
        Scenario oneOrder = scenario.withPolicy(Policy.reorderQuantity(30, 40));
        assertEquals(Method.SIMULATED, ENGINE.evaluate(overlapping).method());
        assertEquals(
                Method.SIMULATED,
                ENGINE.evaluate(oneOrder.withReviewPeriod(0.2)).method());
        assertEquals(Method.APPROXIMATE, APPROXIMATE.evaluate(overlapping).method());
        assertTrue(APPROXIMATE.evaluate(overlapping).halfWidths().isEmpty());
        assertEquals(
                Method.APPROXIMATE,
                APPROXIMATE.evaluate(oneOrder.withReviewPeriod(0.2)).method());
        assertEquals(Method.EXACT, APPROXIMATE.evaluate(oneOrder).method());
        assertEquals(
                Method.EXACT,
                APPROXIMATE
                        .evaluate(scenario.withPolicy(Policy.reorderQuantity(30, 1)))
                        .method());
    }

    /** With instant delivery each period starts from S, and loses E[(D − S)⁺]. */
    @ParameterizedTest
    @CsvSource({"0.1, 2", "0.8, 1", "5, 8", "5, 5", "60, 75"})
    void aReviewWithoutALeadTimeLosesWhatOnePeriodDoes(double mean, int level) {
        PoissonDistribution demand = new PoissonDistribution(mean);
        double lost = IntStream.range(level, 300)
                .mapToDouble(units -> (units - level) * demand.probability(units))
                .sum();
        Result formula = APPROXIMATE.evaluate(Scenario.of(Demand.poisson(mean), LeadTimes.fixed(0))
                .withReviewPeriod(1)
                .withPolicy(Policy.reorderQuantity(level - 1, 1)));
        assertClose(lost, formula.measures().lostSalesRate(), 0.2, 0, "units lost");
    }

    @Test
    void aPriceBreakFarFromTheEconomicQuantityIsFound() {
        Result best = APPROXIMATE.optimize(Scenario.of(Demand.poisson(400), LeadTimes.lognormal(1, 0.2))
                .withCosts(List.of(
                        Costs.standard().holding(1).ordering(1).lostSale(30),
                        Costs.quantityDiscount(Map.of(1L, 5.0, 173L, 4.0), 0)))
                .withConstraints(Constraints.none().overlappingOrders(true)));
        assertEquals(173, best.policy().orderQuantity());
        assertTrue(best.policy().ordersOverlap());
    }

    @Test
    void aSearchThatReadsTooManyStockLevelsIsRefused() {
        Scenario large = Scenario.of(Demand.poisson(1e6), LeadTimes.fixed(1))
                .withReviewPeriod(0.5)
                .withCosts(List.of(Costs.standard().holding(1).lostSale(9), Costs.overflowStorage(700, 2)));
        InvalidInputException refusal = assertThrows(
                InvalidInputException.class,
                () -> APPROXIMATE.optimize(
                        large.withConstraints(Constraints.none().minOrderQuantity(4_000_000))));
        assertEquals(InvalidInputException.Reason.LIMIT_EXCEEDED, refusal.reason());
    }

    @Test
    void aReviewKeepsOneOrderOpenUnlessMoreAreAllowed() {
        Scenario weekly = Scenario.of(Demand.poisson(10), LeadTimes.fixed(14))
                .withReviewPeriod(7)
                .withCost(Costs.standard().holding(0.05).ordering(5).lostSale(20));
        Result oneOrder = APPROXIMATE.optimize(weekly);
        assertFalse(oneOrder.policy().ordersOverlap());
        assertEquals(
                List.of(Note.Kind.ONE_ORDER_BINDS),
                oneOrder.notes().stream().map(Note::kind).toList());
        Result free =
                APPROXIMATE.optimize(weekly.withConstraints(Constraints.none().overlappingOrders(true)));
        assertTrue(free.cost().total() < oneOrder.cost().total());
        assertEquals(List.of(), free.notes());
        Scenario quickSupplier = weekly.withLeadTime(LeadTimes.uniform(1, 7));
        assertEquals(
                APPROXIMATE
                        .optimize(
                                quickSupplier.withConstraints(Constraints.none().overlappingOrders(true)))
                        .policy(),
                APPROXIMATE.optimize(quickSupplier).policy(),
                "each order arrives before the next can go out");
    }
}
