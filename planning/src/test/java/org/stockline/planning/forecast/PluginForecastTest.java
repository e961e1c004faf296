package org.stockline.planning.forecast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.PluginException;
import org.stockline.api.forecast.DemandSeries;
import org.stockline.api.forecast.ForecastMethod;
import org.stockline.api.plugin.ForecastProvider;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.scenario.Constraints;
import org.stockline.planning.catalogue.CataloguePlanner;
import org.stockline.planning.catalogue.DemandEvent;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.ForecastSummary;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.GoalSearch;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Ordering;
import org.stockline.planning.plan.PlanSummary;

class PluginForecastTest {
    /** Weeks of 30 and 10 in turn, in a phase that differs by item, so that no season shows it. */
    private static final List<Item> ALTERNATING = IntStream.range(0, 40)
            .mapToObj(item -> new MadeUpCatalogue.Row(
                    "A" + item,
                    "",
                    20,
                    7,
                    IntStream.range(0, 24)
                            .mapToDouble(week -> (week + item) % 2 == 0 ? 30 : 10)
                            .toArray()))
            .flatMap(row -> new MadeUpCatalogue(Periods.weeks(LocalDate.of(2025, 1, 6), 24), List.of(row))
                    .items(item -> item.constraints(Constraints.none().minFillRate(0.95))).stream())
            .toList();

    private record Provider(String id, String description, ForecastMethod method) implements ForecastProvider {
        @Override
        public ForecastMethod create(Parameters parameters) {
            return method;
        }
    }

    private static CataloguePlanner planner(ForecastMethod method) {
        Plugins plugins =
                Plugins.builder().add(new Provider("mine", "Mine", method)).build();
        return CataloguePlanner.of(Engine.create(plugins))
                .withOverlappingOrders(false)
                .withForecast(Forecast.byId("mine").withReplan(1));
    }

    /** Repeats the last two periods, starting with the one so far back. */
    private static ForecastMethod repeating(int back) {
        return sample -> series -> IntStream.range(0, series.horizon())
                .mapToDouble(ahead -> series.units(series.length() - 1 - (back - 1 + ahead) % 2))
                .toArray();
    }

    private static ForecastSummary summary(ForecastMethod method) {
        return planner(method).plan(ALTERNATING, plan -> {}).forecast().orElseThrow();
    }

    @Test
    void theSummarySaysWhetherItBeatTheCalibratedForecastAndItsErrorsAreAllowedFor() {
        ForecastSummary right = summary(repeating(2));
        ForecastSummary wrong = summary(repeating(1));
        assertEquals(0, right.errorOverCalibrated().orElseThrow(), 1e-9);
        assertTrue(right.lines().toString().contains("It beat the calibrated forecast"), right.lines()::toString);
        assertTrue(wrong.errorOverCalibrated().orElseThrow() > 2);
        assertTrue(wrong.lines().toString().contains("It did not beat"), wrong.lines()::toString);
        assertTrue(spread(summary(sample -> series -> filled(series, 5))) > spread(right) + 0.2);
    }

    private static double spread(ForecastSummary summary) {
        return summary.tuning().orElseThrow().segments().get(0).spread();
    }

    @Test
    void itNeverSeesHeldOutPeriodsWhileItLearns() {
        List<Integer> longest = new ArrayList<>();
        planner(sample -> {
                    longest.add(
                            sample.stream().mapToInt(DemandSeries::length).max().orElseThrow());
                    return repeating(2).learn(sample);
                })
                .withHoldout(4)
                .plan(ALTERNATING, plan -> {});
        assertEquals(List.of(10, 20), longest);
    }

    @Test
    void aSearchTakesTheModelToAnotherMachine() throws Exception {
        Goal goal = Goal.ofFillRate(0.95);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(planner(sample -> series -> filled(series, 14))
                    .withGoal(goal)
                    .startSearch(ALTERNATING));
        }
        GoalSearch copy =
                (GoalSearch) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        List<ItemPlan> plans = new ArrayList<>();
        CataloguePlanner elsewhere = CataloguePlanner.of(Engine.create())
                .withOverlappingOrders(false)
                .withGoal(goal);
        while (!copy.isSettled()) {
            copy = copy.next(elsewhere.total(copy, ALTERNATING));
        }
        elsewhere.plan(copy, ALTERNATING, plans::add);
        assertEquals(2, plans.get(0).demandPerDay().orElseThrow(), 1e-9);
    }

    private static double[] filled(DemandSeries series, double units) {
        double[] means = new double[series.horizon()];
        Arrays.fill(means, units);
        return means;
    }

    @Test
    void itsPeriodsFallOnTheirDaysWithEventsOnTop() {
        LocalDate first = LocalDate.of(2025, 1, 6);
        LocalDate promotion = first.plusDays(28 + 8);
        DemandHistory history = DemandHistory.of(Periods.weeks(first, 4), 21, 7, 21, 7)
                .withEvents(List.of(DemandEvent.of(promotion, promotion).withFactor(5)));
        Forecast forecast = Forecast.byId("mine").withStart(first.plusDays(28 + 5));
        Forecaster forecaster =
                Calibration.tune(forecast, repeating(2), 0, new TuningSample<>(0), (items, demands) -> List.of());
        DemandPath path = ItemDemand.path(Item.builder("A").history(history).build(), forecaster, 4, 5)
                .orElseThrow();
        assertEquals(
                List.of(3L, 3L, 1L, 5L, 1L),
                IntStream.range(0, 5)
                        .mapToObj(day -> Math.round(path.units(day)))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-30, 1e-200})
    void aForecastOfNothingStocksNothing(double units) {
        List<ItemPlan> plans = new ArrayList<>();
        planner(sample -> series -> filled(series, units)).plan(ALTERNATING, plans::add);
        assertEquals(0, plans.get(0).demandPerDay().orElseThrow());
    }

    @Test
    void aMeanThatWouldOverflowIsBlamedOnThePlugin() {
        String huge = assertThrows(PluginException.class, () -> summary(sample -> series -> filled(series, 1e200)))
                .getMessage();
        assertTrue(huge.startsWith("Plugin mine") && huge.contains("too large"), huge);
    }

    @Test
    void aPluginThatDidMuchWorseDrawsAWarning() {
        PlanSummary wrong = planner(repeating(1)).plan(ALTERNATING, plan -> {});
        assertTrue(wrong.warnings().toString().contains("far more stock than it needs"), wrong.warnings()::toString);
        String lines = wrong.forecast().orElseThrow().lines().toString();
        assertTrue(lines.contains("The trial favours the calibrated forecast"), lines);
        assertEquals(
                List.of(), planner(repeating(2)).plan(ALTERNATING, plan -> {}).warnings());
    }

    @Test
    void theSummaryClaimsNoSteadyLevelForAPlugin() {
        PlanSummary untuned = planner(repeating(2)).plan(ALTERNATING.subList(0, 2), plan -> {});
        assertTrue(untuned.assumptions().get(0).startsWith("Demand follows the mine forecast,"));
        assertEquals(List.of(), untuned.warnings());
    }

    @Test
    void aRenewalHasAnEffectOnProjectedOrders() {
        List<Item> reviewed = new MadeUpCatalogue(
                        Periods.weeks(LocalDate.of(2025, 1, 6), 4),
                        List.of(new MadeUpCatalogue.Row("A", "", 20, 14, new double[] {9, 14, 8, 11})))
                .items(item -> item.reviewDays(7).lostSaleCost(5).onHand(3));
        CataloguePlanner levels = CataloguePlanner.of(Engine.create())
                .withForecast(Forecast.calibrated().withReplan(1));
        assertTrue(levels.plan(reviewed, plan -> {}).warnings().toString().contains("had no effect"));
        assertEquals(
                List.of(),
                levels.withOrdering(Ordering.PROJECTED)
                        .plan(reviewed, plan -> {})
                        .warnings());
    }

    @Test
    void aBadAnswerOrAnUnknownIdIsNamed() {
        String bad = assertThrows(PluginException.class, () -> summary(sample -> series -> filled(series, Double.NaN)))
                .getMessage();
        assertTrue(bad.startsWith("Plugin mine") && bad.contains("forecast NaN units"), bad);
        CataloguePlanner misspelt = planner(repeating(1)).withForecast(Forecast.byId("calibratd"));
        String unknown = assertThrows(InvalidInputException.class, () -> misspelt.plan(ALTERNATING, plan -> {}))
                .getMessage();
        assertTrue(unknown.contains("Did you mean calibrated? Known: plain, calibrated, mine."), unknown);
    }
}
