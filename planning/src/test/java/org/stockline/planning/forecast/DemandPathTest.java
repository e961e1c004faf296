package org.stockline.planning.forecast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stockline.planning.catalogue.DemandEvent;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.Periods;

class DemandPathTest {
    private static final LocalDate FIRST = LocalDate.of(2025, 1, 6);
    private static final LocalDate TODAY = FIRST.plusWeeks(8);

    /** Ten a day. */
    private static final DemandHistory STEADY =
            DemandHistory.of(Periods.weeks(FIRST, 8), 70, 70, 70, 70, 70, 70, 70, 70);

    private static ItemBuilder item(DemandHistory history) {
        return Item.builder("A").history(history);
    }

    private static double[] units(ItemBuilder item, Forecast forecast, int period, int days) {
        DemandPath path = ItemDemand.path(item.build(), Forecaster.untuned(forecast, 0), period, days)
                .orElseThrow();
        return IntStream.range(0, days).mapToDouble(path::units).toArray();
    }

    @ParameterizedTest
    @EnumSource
    void eventsAndAnOwnForecastFallOnTheirDays(Forecast.Kind kind) {
        DemandHistory history = STEADY.withEvents(List.of(
                        DemandEvent.of(TODAY.plusDays(1), TODAY.plusDays(2)).withFactor(3)))
                .withOwnForecast(DemandHistory.of(Periods.ofLength(1, 2).startingOn(TODAY.plusDays(4)), 8));
        Forecast forecast = Forecast.of(kind);
        assertArrayEquals(new double[] {10, 30, 30, 10, 4, 4, 10}, units(item(history), forecast, 8, 7), 1e-9);
        assertArrayEquals(
                new double[] {30, 10, 4}, units(item(history), forecast.withStart(TODAY.plusDays(2)), 8, 3), 1e-9);
        assertArrayEquals(
                new double[] {10, 10, 10, 10, 10, 10, 10, 10, 30}, units(item(history), forecast, 7, 9), 1e-9);
    }

    @Test
    void laterPeriodsAreNotKnown() {
        DemandHistory history = DemandHistory.of(Periods.weeks(FIRST, 3), 7, 21, 700);
        assertArrayEquals(new double[] {2, 2}, units(item(history), Forecast.plain(), 2, 2), 1e-12);
    }

    @Test
    void anOwnFigureStandsUntilTheLastDay() {
        ItemBuilder own = Item.builder("A").demandPerDay(4, 3).sellingDaysLeft(2.5);
        assertArrayEquals(new double[] {4, 4, 2, 0}, units(own, Forecast.calibrated(), 0, 4), 1e-12);
        assertArrayEquals(
                new double[] {4, 4},
                units(item(STEADY).demandPerDay(4, Double.NaN), Forecast.calibrated(), 8, 2),
                1e-9);
    }

    @Test
    void anItemThatNeverSoldHasNoPath() {
        Item idle = item(DemandHistory.of(Periods.weeks(FIRST, 3), 0, 0, 0)).build();
        assertTrue(ItemDemand.path(idle, Forecaster.untuned(Forecast.calibrated(), 0), 3, 7)
                .isEmpty());
        Item withDefault = item(DemandHistory.of(Periods.weeks(FIRST, 1), Double.NaN))
                .defaultDemandPerDay(2, 2)
                .build();
        assertEquals(
                2,
                ItemDemand.path(withDefault, Forecaster.untuned(Forecast.plain(), 0), 1, 7)
                        .orElseThrow()
                        .units(6),
                1e-12);
    }
}
