package org.stockline.planning.forecast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.planning.replay.ModelDemand.START;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.DemandHistory.Sale;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.SeasonalIndex.SeasonAhead;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.replay.ModelDemand;

class ForecasterTest {
    private static final Forecaster PLAIN = Forecaster.untuned(Forecast.plain(), 0);
    private static final Forecaster DEFAULTS = Forecaster.untuned(Forecast.calibrated(), 0);
    private static final double MONTH = 365.0 / 12;

    private static ForecastItem item(DemandHistory history, long seed) {
        return new ForecastItem(history, "", 10, 30, seed, Double.POSITIVE_INFINITY);
    }

    private static DemandHistory months(String totals) {
        double[] units = Arrays.stream(totals.split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return DemandHistory.of(Periods.months(YearMonth.of(2025, 1), units.length), units);
    }

    private static ItemForecast forecast(Forecaster forecaster, String totals) {
        return forecaster.forecast(item(months(totals), 0));
    }

    /** Returns a forecaster that knows like items, but could plan none to tune on. */
    private static Forecaster among(List<DemandHistory> histories) {
        TuningSample<String> sample = new TuningSample<>(0);
        for (int i = 0; i < histories.size(); i++) {
            sample.offer(item(histories.get(i), i), "");
        }
        return Calibration.tune(
                Forecast.calibrated(),
                null,
                0,
                sample,
                (items, demands) -> Collections.nCopies(items.size(), Optional.empty()));
    }

    private static List<DemandHistory> histories(int items, int periods, double customers, double basket) {
        SplittableRandom random = new SplittableRandom(4);
        return IntStream.range(0, items)
                .mapToObj(item -> ModelDemand.totals(periods, customers, basket, random))
                .toList();
    }

    @Test
    void thePlainForecastIsTheMeanAndTheSampleVariance() {
        ItemForecast forecast = forecast(PLAIN, "2 NaN 10 0 4");
        assertEquals(4, forecast.recorded());
        assertEquals(4, forecast.mean() * MONTH, 1e-12);
        assertEquals(
                56.0 / 3, forecast.mean() * (2 * forecast.demand().orElseThrow().meanBasket() - 1) * MONTH, 1e-12);
        assertEquals((14.0 / 3 + 1) / 2, forecast.demand().orElseThrow().meanBasket(), 1e-12);
    }

    @Test
    void aPartialPeriodCountsForItsDays() {
        DemandHistory history = DemandHistory.of(Periods.ofLength(3, 30).withLastDays(6), 60, 60, 12);
        assertEquals(
                Optional.of(Demand.poisson(2)), PLAIN.forecast(item(history, 0)).demand());
    }

    @Test
    void aHeldOutReturnLeavesTheTrainingPeriodsAlone() {
        ForecastItem item = item(months("6 6 -2 6 -9").withReturns(Returns.NET), 0);
        assertEquals(
                16 / 4.0, Forecaster.untuned(Forecast.plain(), 1).forecast(item).mean() * MONTH, 1e-12);
        assertEquals(7 / 5.0, PLAIN.forecast(item).mean() * MONTH, 1e-12);
    }

    @Test
    void periodsBeforeAnItemWasOfferedDoNotCount() {
        ItemForecast forecast = PLAIN.forecast(item(months("0 0 3 3 3 3 3 3").withFirstPeriod(2), 0));
        assertEquals(3, forecast.mean() * MONTH, 1e-12);
        assertEquals(List.of(), forecast.notes());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0 0 0 0 0 0 0 0 0 0 61 58,                        NEW_ITEM,         2025-11
            30 28 33 31 29 30 0 0 0 0 0 0,                    DORMANT,          2025-06
            9 12 10 11 8 10 900 9 12 10 11 10,                SPIKE,            2025-07
            30 28 33 31 0 0 0 29 30 31 27 30,                 DEMAND_GAP,       3 periods
            0.1 0.104 0.096 0.101 0.099 0.103,                FRACTIONAL_UNITS, smaller units
            21 19 24 18 20 22 17 20 98 104 95 101,            LEVEL_SHIFT,      last 4 periods
            3 NaN 4 2 3 4 3,                                  MISSING_PERIODS,  6 of 7
            3 4 -1 2 3 4,                                     RETURNS,          Returns of 1
            3 4 2,                                            SHORT_HISTORY,    six
            0 0 0 0 0 40 0 0 0 0 0 0,,
            0 0 0 0 0 0 0 0 2 0 0 1,,
            812.5 1040.25 990 1200.5 870 1105,,
            """)
    void eachFindingIsANote(String totals, String cause, String words) {
        List<Remark> notes = forecast(PLAIN, totals).notes();
        assertEquals(
                cause == null ? "" : cause,
                notes.stream().map(note -> note.cause().name()).collect(Collectors.joining(" ")));
        notes.forEach(note -> assertTrue(
                note.message().toString().contains(words), note.message().toString()));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1", "0.1, 10", "0.5, 4", "3, 2"})
    void steadySlowItemsRarelyDrawANote(double customers, double basket) {
        long noted = histories(1000, 48, customers, basket).stream()
                .filter(history -> !PLAIN.forecast(item(history, 0)).notes().isEmpty())
                .count();
        assertTrue(noted <= 20, noted + " of 1000");
    }

    @Test
    void aNewItemsHistoryStartsWithItsFirstSale() {
        assertEquals(2, forecast(DEFAULTS, "0 0 0 0 0 0 0 0 17 60 62 61").mean(), 0.4);
        assertEquals(2, forecast(DEFAULTS, "0 0 0 0 0 0 0 17 61 60 62 61").mean(), 0.02);
        List<Sale> lines = START.plusDays(320)
                .datesUntil(START.plusDays(360))
                .map(day -> new Sale(day, 2))
                .toList();
        ForecastItem sold = item(DemandHistory.ofSales(ModelDemand.periods(12), lines), 0);
        assertEquals(2, DEFAULTS.forecast(sold).mean(), 1e-9);
        assertEquals(80.0 / 360, PLAIN.forecast(sold).mean(), 1e-9);
    }

    @Test
    void oneLateLumpMakesAnItemNewOnlyAmongFastOnes() {
        String totals = "0 0 0 0 0 0 0 0 0 0 0 40";
        assertTrue(forecast(among(histories(100, 12, 0.15, 20)), totals).mean() * MONTH < 10);
        assertEquals(40, forecast(among(histories(100, 12, 10, 4)), totals).mean() * MONTH, 5);
    }

    @Test
    void thinHistoriesComeNearerTheTruthByBorrowing() {
        List<DemandHistory> histories = histories(300, 24, 0.15, 5);
        Forecaster borrowing = among(histories);
        double[] squares = new double[2];
        for (DemandHistory history : histories) {
            if (PLAIN.forecast(item(history, 0)).demand().isPresent()) {
                squares[0] += Math.pow(PLAIN.forecast(item(history, 0)).mean() * 30 - 0.75, 2);
                squares[1] += Math.pow(borrowing.forecast(item(history, 0)).mean() * 30 - 0.75, 2);
            }
        }
        assertTrue(squares[1] < squares[0] / 3, Arrays.toString(squares));
        assertEquals(500, forecast(borrowing, "480 520 510 490 470 530 500 500").mean() * MONTH, 15);
    }

    @Test
    void theCasesKeepTheMeanAndSpreadItsLogarithmAsStated() {
        // The variance is 0.1 + 0.2 + 0.3² · (1 + 5/5) + 0.02.
        Demand demand = new DemandEstimate(30, 5, 0.25, 12, 19, 0.1, 0.2).cases(0.3, new SeasonAhead(2, 0.02), 0.03);
        assertEquals(0.2, demand.unitRate(), 1e-12);
        assertTrue(
                demand.cases().stream().allMatch(each -> each.demand().rate() < 0.03), "within the queue's capacity");
        double[] moments = new double[2];
        demand.cases().forEach(each -> {
            double factor = each.demand().unitRate() / 0.2;
            moments[0] += each.weight() * factor * Math.log(factor);
            moments[1] += each.weight() * factor * Math.pow(Math.log(factor), 2);
        });
        assertEquals(0.25, moments[0], 0.002);
        assertEquals(0.5, moments[1] - moments[0] * moments[0], 1e-12);
    }

    @Property(tries = 60, seed = "15")
    void anyCatalogueGetsFiniteForecasts(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] odd = {0, 0, 0, 0, 1, 1, 2, 0.25, 1e9, -3, Double.NaN};
        int kinds = random.nextInt(4, odd.length + 1);
        Periods periods = Periods.ofLength(random.nextInt(1, 70), new double[] {1, 7, MONTH, 365}[random.nextInt(4)]);
        List<DemandHistory> histories = IntStream.range(0, random.nextInt(1, 80))
                .mapToObj(item -> DemandHistory.of(
                                periods,
                                random.ints(periods.count(), 0, kinds)
                                        .mapToDouble(i -> odd[i])
                                        .toArray())
                        .withReturns(item % 2 == 0 ? Returns.NET : Returns.IGNORE)
                        .withFirstPeriod(item % 5 == 0 ? random.nextInt(periods.count()) : 0))
                .toList();
        Forecaster forecaster = among(histories);
        for (DemandHistory history : histories) {
            ItemForecast forecast = forecaster.forecast(item(history, 0));
            assertTrue(Double.isFinite(forecast.mean()));
            assertEquals(PLAIN.forecast(item(history, 0)).mean() > 0, forecast.mean() > 0);
        }
    }

    @Test
    void heldOutPeriodsArePlannedAnewAsOftenAsThePlanIs() {
        DemandHistory history = months("1 1 1 1 1 1 1 1 1 1 1 1");
        assertArrayEquals(
                new int[] {7, 11},
                Forecaster.untuned(Forecast.plain().withReplan(4), 9).replans(history));
        assertArrayEquals(
                new int[] {8},
                Forecaster.untuned(Forecast.plain().withReplan(4), 8).replans(history));
        assertArrayEquals(new int[0], Forecaster.untuned(Forecast.plain(), 8).replans(history));
        assertArrayEquals(
                new int[0],
                Forecaster.untuned(Forecast.plain().withReplan(1), 0).replans(history));
    }

    @Test
    void aForecasterCanBeSentToAnotherMachine() throws Exception {
        Forecaster forecaster = among(histories(50, 24, 0.3, 3));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(forecaster);
        Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals(forecast(forecaster, "0 4 0 0 1 0"), forecast((Forecaster) copy, "0 4 0 0 1 0"));
    }

    @Test
    void theSampleIsBoundedAndTheSameHoweverItIsGathered() {
        DemandHistory history = months("1 0 2");
        TuningSample<Integer> whole = new TuningSample<>(0);
        List<TuningSample<Integer>> parts = List.of(new TuningSample<>(0), new TuningSample<>(0));
        for (int i = 0; i < 10_000; i++) {
            whole.offer(item(history, i), i);
            parts.get(i % 7 == 0 ? 0 : 1).offer(item(history, 9999 - i), 9999 - i);
        }
        whole.offer(item(months("0 0 0"), -1), -1);
        parts.get(0).merge(parts.get(1));
        List<Integer> sampled =
                whole.entries().stream().map(TuningSample.Entry::source).toList();
        assertEquals(4000, sampled.size());
        assertEquals(
                sampled,
                parts.get(0).entries().stream().map(TuningSample.Entry::source).toList());
    }

    @Test
    void historiesAndOptionsRefuseWhatCannotBe() {
        Periods two = ModelDemand.periods(2);
        assertThrows(InvalidInputException.class, () -> DemandHistory.of(two, 1));
        assertThrows(InvalidInputException.class, () -> DemandHistory.of(two, 1, Double.POSITIVE_INFINITY));
        assertThrows(InvalidInputException.class, () -> DemandHistory.ofSales(Periods.of(7), List.of()));
        assertThrows(
                InvalidInputException.class,
                () -> DemandHistory.ofSales(two, List.of(new Sale(START.plusDays(60), 1))));
        assertThrows(InvalidInputException.class, () -> Periods.of(7, 0));
        assertThrows(InvalidInputException.class, () -> Periods.ofLength(Integer.MAX_VALUE, 1));
        assertThrows(InvalidInputException.class, () -> Forecast.plain().withHistory(0));
        assertThrows(InvalidInputException.class, () -> Forecast.plain().withReplan(0));
    }
}
