package org.stockline.planning.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.report.HistoryAxis.Bar;
import org.stockline.planning.report.HistoryAxis.ForecastBar;

class HistoryAxisTest {
    @Test
    void sumsALongHistoryOfDaysInWeeksThatEndWhereTheHoldoutStarts() {
        Periods days = Periods.ofLength(400, 1).startingOn(LocalDate.of(2024, 1, 1));
        double[] units = new double[400];
        Arrays.fill(units, 1);
        HistoryAxis axis = new HistoryAxis(days, 10);
        List<Bar> bars = axis.bars(DemandHistory.of(days, units), 0);

        assertEquals("week", axis.barName());
        assertEquals(List.of("2024-01-01", "2024-01-06"), axis.labels().subList(0, 2));
        assertEquals(bars.size(), axis.labels().size());
        assertEquals(400, bars.stream().mapToDouble(Bar::units).sum());
        assertEquals(
                List.of(new Bar(7, 1, false, false), new Bar(3, 1, false, false)),
                bars.subList(axis.barsBeforeHoldout(), bars.size()));
    }

    @Test
    void showsThePeriodsThatDoNotCountAsTheyWereRecorded() {
        Periods months = Periods.months(YearMonth.of(2025, 11), 4);
        HistoryAxis axis = new HistoryAxis(months, 0);
        DemandHistory history = DemandHistory.of(months, 5, Double.NaN, 2, 3).withInStock(1, 1, 0, 0.5);

        assertEquals(List.of("Nov 2025", "Dec 2025", "Jan 2026", "Feb 2026"), axis.labels());
        assertEquals(
                List.of(
                        new Bar(5, 1, false, false),
                        new Bar(Double.NaN, 1, false, false),
                        new Bar(2, 0, false, false),
                        new Bar(3, 0.5, false, true)),
                axis.bars(history, 1));
    }

    @Test
    void theForecastFillsTheHeldOutBarsOrStartsWithThePlan() {
        IntFunction<double[]> rising =
                days -> IntStream.range(0, days).asDoubleStream().toArray();
        Periods weeks = Periods.weeks(LocalDate.of(2025, 1, 6), 4);

        assertEquals(
                List.of(new ForecastBar("2025-01-27", 21)), new HistoryAxis(weeks, 1).ahead(Optional.empty(), rising));
        assertEquals(
                List.of(new ForecastBar("2025-02-05", 21), new ForecastBar("2025-02-12", 70)),
                new HistoryAxis(weeks, 0).ahead(Optional.of(LocalDate.of(2025, 2, 5)), rising));
        List<ForecastBar> months =
                new HistoryAxis(Periods.months(YearMonth.of(2022, 2), 36), 0).ahead(Optional.empty(), rising);
        assertEquals(12, months.size());
        assertEquals(
                List.of("Feb 2025", "Jan 2026"),
                List.of(months.get(0).label(), months.get(11).label()));
    }

    @Test
    void numbersPeriodsWithoutDatesThoughAllAreHeldOut() {
        HistoryAxis axis = new HistoryAxis(Periods.ofLength(2, 14), 5);

        assertEquals(List.of("Period 1", "Period 2"), axis.labels());
        assertEquals("14 days", axis.barName());
        assertEquals(0, axis.barsBeforeHoldout());
    }
}
