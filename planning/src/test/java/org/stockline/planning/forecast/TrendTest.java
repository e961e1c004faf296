package org.stockline.planning.forecast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.plan.Cause;

/** Forecasts from two years of weeks, whose Poisson demand has a known rate on each day. */
class TrendTest {
    private static final int WEEKS = 104;

    /** The middle of the lead times, of 14 days, of the next 30 days' orders. */
    private static final double AHEAD = 7 * WEEKS + 22;

    private static ItemForecast forecast(Forecast kind, DoubleUnaryOperator perDay, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] units = new double[WEEKS];
        for (int week = 0; week < WEEKS; week++) {
            double expected = 7 * perDay.applyAsDouble(7 * week + 3.5);
            for (double time = random.nextExponential(); time < expected; time += random.nextExponential()) {
                units[week]++;
            }
        }
        DemandHistory history = DemandHistory.of(Periods.weeks(LocalDate.of(2024, 1, 1), WEEKS), units);
        return Forecaster.untuned(kind, 0)
                .forecast(new ForecastItem(history, "", 10, 14, seed, Double.POSITIVE_INFINITY));
    }

    private static boolean follows(ItemForecast forecast) {
        return forecast.notes().stream().anyMatch(note -> note.cause() == Cause.TREND);
    }

    @Test
    void aClearTrendIsFollowedToWithinFivePerCent() {
        List<DoubleUnaryOperator> trends =
                List.of(day -> 20 + day / 20, day -> 80 - day / 20, day -> 20 * Math.exp(day / 500));
        for (DoubleUnaryOperator trend : trends) {
            for (int seed = 0; seed < 10; seed++) {
                ItemForecast forecast = forecast(Forecast.calibrated(), trend, seed);
                assertTrue(follows(forecast));
                assertEquals(1, forecast.mean() / trend.applyAsDouble(AHEAD), 0.05);
            }
        }
    }

    @Test
    void neitherChanceNorAStepNorASeasonIsATrend() {
        List<DoubleUnaryOperator> others =
                List.of(day -> 5, day -> day < 400 ? 10 : 20, day -> 20 - 10 * Math.sin(2 * Math.PI * day / 365));
        for (DoubleUnaryOperator other : others) {
            for (int seed = 0; seed < 30; seed++) {
                assertFalse(follows(forecast(Forecast.calibrated(), other, seed)));
            }
        }
    }

    @Test
    void thePlainForecastKeepsTheMean() {
        assertEquals(
                20 + 364 / 20.0,
                forecast(Forecast.plain(), day -> 20 + day / 20, 1).mean(),
                1);
    }
}
