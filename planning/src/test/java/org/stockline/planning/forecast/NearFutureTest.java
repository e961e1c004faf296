package org.stockline.planning.forecast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.replay.ModelDemand;

/** Holds the forecast of the coming days against the true rates of made-up catalogues. */
class NearFutureTest {
    private static Forecaster tuned(List<Item> items) {
        TuningSample<String> sample = new TuningSample<>(0);
        items.forEach(item -> sample.offer(ItemDemand.sourceOf(item, 0), ""));
        return Calibration.tune(
                Forecast.calibrated(),
                null,
                0,
                sample,
                (tried, demands) -> Collections.nCopies(tried.size(), Optional.empty()));
    }

    /** Returns the items' forecast units on the middle day of a coming week. */
    private static double midweek(List<Item> items, Forecaster forecaster, int week) {
        return items.stream()
                .mapToDouble(item ->
                        ItemDemand.path(item, forecaster, 156, 70).orElseThrow().units(7 * week + 3))
                .sum();
    }

    @Test
    void aPeakFallsOnItsWeeksAndInItsGroup() {
        IntToDoubleFunction season = week -> week % 52 >= 4 && week % 52 < 7 ? 3 : 1;
        List<Item> items = MadeUpCatalogue.shop(40, 40, season, 1).items(item -> item);
        Forecaster forecaster = tuned(items);
        List<Item> gifts = items.subList(0, 40);
        List<Item> staples = items.subList(40, 80);
        assertEquals(3, midweek(gifts, forecaster, 5) / midweek(gifts, forecaster, 1), 0.4);
        assertEquals(1, midweek(gifts, forecaster, 9) / midweek(gifts, forecaster, 1), 0.15);
        assertEquals(1, midweek(staples, forecaster, 5) / midweek(staples, forecaster, 1), 0.2);
    }

    @Test
    void aPeakOfOneYearIsNoSeason() {
        List<Item> items =
                MadeUpCatalogue.shop(80, 0, week -> week == 57 ? 3 : 1, 2).items(item -> item);
        assertTrue(tuned(items).near().seasons().isFlat());
    }

    @Test
    void wanderingLevelsAreFollowedAndSteadyOnesAreNot() {
        assertTrue(errorOverLongRun(0.1) < 0.4);
        assertEquals(1, errorOverLongRun(0), 0.3);
    }

    /** Returns the squared error in log rate of tomorrow's forecast, over that of the long-run estimate. */
    private static double errorOverLongRun(double drift) {
        SplittableRandom random = new SplittableRandom(3);
        List<MadeUpCatalogue.Row> rows = new ArrayList<>();
        double[] rates = new double[100];
        for (int item = 0; item < rates.length; item++) {
            double[] units = new double[50];
            rates[item] = 20;
            for (int week = 0; week < units.length; week++) {
                units[week] = ModelDemand.total(rates[item], 1, random);
                rates[item] *= Math.exp(drift * random.nextGaussian());
            }
            rows.add(new MadeUpCatalogue.Row("W" + item, "", 20, 14, units));
        }
        List<Item> items = new MadeUpCatalogue(Periods.weeks(LocalDate.of(2025, 1, 6), 50), rows).items(item -> item);
        Forecaster forecaster = tuned(items);
        return squaredError(
                        rates,
                        i -> ItemDemand.path(items.get(i), forecaster, 50, 1)
                                .orElseThrow()
                                .units(0))
                / squaredError(
                        rates, i -> ItemDemand.of(items.get(i), forecaster).perDay());
    }

    private static double squaredError(double[] weekly, IntToDoubleFunction perDay) {
        return IntStream.range(0, weekly.length)
                .mapToDouble(item -> Math.pow(Math.log(7 * perDay.applyAsDouble(item) / weekly[item]), 2))
                .sum();
    }
}
