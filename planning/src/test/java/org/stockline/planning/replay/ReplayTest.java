package org.stockline.planning.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.planning.replay.ModelDemand.ENGINE;
import static org.stockline.planning.replay.ModelDemand.PLUGINS;
import static org.stockline.planning.replay.ModelDemand.START;
import static org.stockline.planning.replay.ModelDemand.fixed;
import static org.stockline.planning.replay.ModelDemand.periods;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.DemandHistory.Sale;
import org.stockline.planning.plan.Returns;

class ReplayTest {
    private static Scenario shelf(double leadDays) {
        return Scenario.of(Demand.poisson(1), fixed(leadDays));
    }

    /** The promises are the engine's exact ones, so the replay is held to formulas that it shares nothing with. */
    @ParameterizedTest(name = "{0} customers a period, baskets of {1}, lead time {2} ± {3}, {4}, review {5}, lines {6}")
    @CsvSource(textBlock = """
            200, 1,   6,  0, LOST_SALES,  0, false
            200, 1,   6,  0, LOST_SALES,  0, true
            100, 1,  30,  0, LOST_SALES,  0, false
            100, 1,  31,  0, LOST_SALES,  0, false
             40, 5,   6,  0, LOST_SALES,  0, false
             40, 5,  45, 20, LOST_SALES,  0, true
              3, 8, 120,  0, LOST_SALES,  0, false
            0.4, 1,   6,  0, LOST_SALES,  0, false
            0.4, 1, 100, 50, LOST_SALES,  0, false
            0.4, 6,  45,  0, LOST_SALES,  0, false
            0.4, 6,  45,  0, LOST_SALES,  0, true
             20, 1,  90,  0, BACKORDERS,  0, false
              2, 4,  20,  0, BACKORDERS,  0, true
             20, 3,  10,  0, BACKORDERS, 14, false
            0.4, 1,  40,  0, BACKORDERS, 30, false
            """)
    void demandFromTheModelGetsWhatItWasPromised(
            double customers, double basket, double lead, double sd, Shortage shortage, double review, boolean lines) {
        Scenario scenario = Scenario.of(
                        Demand.baskets(customers / 30, basket),
                        sd == 0
                                ? fixed(lead)
                                : PLUGINS.createLeadTime(
                                        "gamma", Parameters.of("mean", lead).with("sd", sd)))
                .withShortage(shortage)
                .withReviewPeriod(review)
                .withCosts(List.of(
                        PLUGINS.createCost(
                                "standard", Parameters.of("holding", 0.03).with("ordering", 10)),
                        PLUGINS.createCost(
                                "overflow-storage", Parameters.of("capacity", 2).with("perUnit", 0.01))))
                .withConstraints(Constraints.none().minFillRate(0.93));
        Result promised = ENGINE.optimize(scenario);
        SplittableRandom random = new SplittableRandom(12);
        int items = (int) Math.max(20, 1200 / Math.sqrt(customers) / 2);
        FillRateSums sums = new FillRateSums();
        double stock = 0;
        double cost = 0;
        for (int item = 0; item < items; item++) {
            DemandHistory history = lines
                    ? DemandHistory.ofSales(periods(60), ModelDemand.sales(1800, customers / 30, basket, random))
                    : ModelDemand.totals(60, customers, basket, random);
            ReplayResult result = Replay.of(history, 40, item).run(scenario, OrderRule.of(promised.policy()));
            sums.add(result.served(), result.demanded());
            stock += result.meanStock() / items;
            cost += result.costPerDay(promised) / items;
        }
        assertEquals(promised.measures().fillRate(), sums.fillRate(), 0.01);
        assertEquals(1, stock / promised.measures().meanStock(), 0.03);
        assertEquals(1, cost / promised.cost().total(), 0.03);
    }

    @Test
    void millionsOfCustomersInAPeriodKeepThePromiseToo() {
        double[] units = new double[24];
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(units, period -> Math.rint(3e6 + Math.sqrt(3e6) * random.nextGaussian()));
        // Of the 600,000 demanded in a lead time 100,000 are lost, in each cycle that sells 900,000.
        ReplayResult result = Replay.of(DemandHistory.of(periods(24), units), 20, 1)
                .run(shelf(6), OrderRule.of(Policy.reorderQuantity(500_000, 900_000)));
        assertEquals(0.9, result.served() / result.demanded(), 0.003);
        assertEquals(6e7, result.customers(), 1e5);
    }

    @Test
    void linesThatAreDailyTotalsAreSplitIntoCustomers() {
        SplittableRandom random = new SplittableRandom(3);
        List<Sale> days = START.datesUntil(START.plusDays(1800))
                .map(day -> new Sale(day, ModelDemand.total(33, 1, random)))
                .toList();
        Scenario scenario = Scenario.of(Demand.poisson(33), fixed(1)).withPolicy(Policy.reorderQuantity(33, 45));
        ReplayResult result = Replay.of(DemandHistory.ofSales(periods(60), days), 50, 1)
                .run(scenario, OrderRule.of(Policy.reorderQuantity(33, 45)));
        assertEquals(ENGINE.evaluate(scenario).measures().fillRate(), result.served() / result.demanded(), 0.01);
    }

    @Test
    void salesLinesComeOnTheirOwnDays() {
        // A shelf of 5 that is refilled in 10 days: the sale on day 35 finds it empty, and that on day 55 full.
        List<Sale> sales = List.of(sale(31, 3), sale(31, 2), sale(35, 4), sale(55, 7));
        ReplayResult result = Replay.of(DemandHistory.ofSales(periods(2), sales), 1, 1)
                .run(shelf(10), OrderRule.of(Policy.reorderQuantity(4, 1)));
        assertEquals(List.of(16.0, 10.0), List.of(result.demanded(), result.served()));
        assertEquals(List.of(4.0, 2.0), List.of(result.customers(), result.customersServed()));
    }

    private static Sale sale(int day, double units) {
        return new Sale(START.plusDays(day), units);
    }

    @Test
    void nettedReturnsCancelTheLatestLines() {
        DemandHistory history =
                DemandHistory.ofSales(periods(2), List.of(sale(31, 3), sale(31, 2), sale(50, 4), sale(55, -5)));
        assertEquals(
                9, Replay.of(history, 1, 1).run(shelf(1), OrderRule.never()).demanded());
        Replay netted = Replay.of(history.withReturns(Returns.NET), 1, 1);
        assertEquals(4, netted.demanded());
        assertEquals(4, netted.run(shelf(1), OrderRule.never()).demanded());
    }

    @ParameterizedTest
    @CsvSource({"11, 1, 0, 0", "10, 1, 0, 20", "3, 1, 0, 27", "3, 12, 0, 36", "10, 1, 25, 25", "10, 12, 40, 48"})
    void aMinMaxSystemOrdersUpToItsMaximumInPacks(double position, long pack, long minimum, double order) {
        assertEquals(order, OrderRule.upTo(10, 30, pack, minimum).order(position));
    }

    @ParameterizedTest
    @CsvSource({"11, 0", "10, 4", "7, 4", "6, 8", "-2, 16"})
    void aPolicyOrdersTheLeastMultipleThatClearsItsReorderPoint(double position, double order) {
        assertEquals(order, OrderRule.of(Policy.reorderQuantity(10, 4)).order(position));
    }

    @Test
    void anItemThatIsNotStockedOrdersOnlyWhatIsWaitedFor() {
        Replay replay = Replay.of(DemandHistory.of(periods(3), 0, 6, 0), 2, 1);
        ReplayResult lost = replay.run(shelf(10), OrderRule.never());
        assertEquals(
                List.of(0.0, 0.0, 0.0),
                List.of(
                        lost.served(),
                        lost.meanStock(),
                        measures(lost, shelf(10)).orderRate()));
        ReplayResult waited = replay.run(shelf(10).withShortage(Shortage.BACKORDERS), OrderRule.never());
        assertEquals(0, waited.served());
        assertEquals(
                6 * 10 / 60.0,
                measures(waited, shelf(10).withShortage(Shortage.BACKORDERS)).meanBackorders(),
                1e-12);
    }

    @Test
    void aNewRuleTakesOverAtItsPeriod() {
        ReplayResult result = Replay.of(DemandHistory.of(periods(4), 0, 0, 0, 0), 3, 1)
                .run(
                        shelf(15),
                        List.of(
                                new Replay.Stage(1, OrderRule.of(Policy.reorderQuantity(1, 1))),
                                new Replay.Stage(2, OrderRule.of(Policy.reorderQuantity(7, 1)))));
        assertEquals((2 * 45 + 8 * 45) / 90.0, result.meanStock(), 1e-12);
    }

    @Test
    void unrecordedPeriodsAreNotScored() {
        DemandHistory history = DemandHistory.of(periods(4), 2, Double.NaN, 3, Double.NaN);
        assertEquals(
                30, Replay.of(history, 3, 1).run(shelf(5), OrderRule.never()).days(), 1e-12);
        assertEquals(
                0, Replay.of(history, 1, 1).run(shelf(5), OrderRule.never()).days());
    }

    /** The reference keeps the model's own draws whose total happens to be right. */
    @ParameterizedTest
    @CsvSource({"3, 2, 8", "1.5, 30, 40"})
    void aTotalIsSplitAsTheModelWouldHaveMadeIt(double expected, double basket, double total) {
        SplittableRandom random = new SplittableRandom(5);
        double[] reference = new double[2];
        for (int kept = 0; kept < 3000; ) {
            List<Sale> sales = ModelDemand.sales(1, expected, basket, random);
            if (sales.stream().mapToDouble(Sale::units).sum() == total) {
                kept++;
                reference[0] += sales.size() / 3000.0;
                reference[1] += sales.stream().mapToDouble(Sale::units).max().orElseThrow() / 3000;
            }
        }
        CustomerSplit split = new CustomerSplit(basket, random);
        double[] drawn = new double[2];
        for (int draw = 0; draw < 20_000; draw++) {
            split.draw(total, expected);
            double[] baskets = new double[split.count()];
            Arrays.setAll(baskets, split::basket);
            assertEquals(total, Arrays.stream(baskets).sum());
            drawn[0] += baskets.length / 20_000.0;
            drawn[1] += Arrays.stream(baskets).max().orElseThrow() / 20_000;
        }
        assertEquals(1, drawn[0] / reference[0], 0.03);
        assertEquals(1, drawn[1] / reference[1], 0.03);
    }

    @Test
    void theIntervalCoversTheTruthWhereAFewItemsCarryTheDemand() {
        SplittableRandom random = new SplittableRandom(8);
        int covered = 0;
        for (int catalogue = 0; catalogue < 400; catalogue++) {
            FillRateSums sums = new FillRateSums();
            for (int item = 0; item < 300; item++) {
                double demanded = Math.exp(1.5 * random.nextGaussian());
                sums.add(demanded * (random.nextDouble() < 0.2 ? random.nextDouble() : 1), demanded);
            }
            covered += sums.lower() <= 0.9 && 0.9 <= sums.upper() ? 1 : 0;
        }
        assertTrue(covered >= 368 && covered <= 396, "covered " + covered);
    }

    @Test
    void sumsMergeAndStayUnsureOfAPerfectRecord() {
        FillRateSums whole = new FillRateSums();
        FillRateSums[] parts = {new FillRateSums(), new FillRateSums()};
        FillRateSums perfect = new FillRateSums();
        for (int item = 1; item <= 9; item++) {
            whole.add(item, item + item % 3);
            parts[item % 2].add(item, item + item % 3);
            perfect.add(item, item);
        }
        parts[0].merge(parts[1]);
        assertEquals(45.0 / 54, parts[0].fillRate(), 1e-15);
        assertEquals(List.of(whole.lower(), whole.upper()), List.of(parts[0].lower(), parts[0].upper()));
        assertTrue(perfect.lower() < 0.9);
        assertEquals(1, perfect.upper(), 1e-12);
    }

    private static Measures measures(ReplayResult replayed, Scenario shelf) {
        return replayed.state()
                .apply(ENGINE.evaluate(shelf.withPolicy(Policy.reorderQuantity(0, 1))))
                .measures();
    }
}
