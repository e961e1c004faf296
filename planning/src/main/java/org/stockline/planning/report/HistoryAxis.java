package org.stockline.planning.report;

import static org.stockline.planning.units.Days.YEAR;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.replay.EventFactors;
import org.stockline.planning.replay.PeriodDates;
import org.stockline.planning.replay.RecordedDemand;
import org.stockline.planning.review.Words;

/** The bars of a history's chart. Each is a period, or in a long history the sum of several. */
public record HistoryAxis(Periods periods, int holdout) {
    /** Three years of weeks. More cannot be told apart in a small chart, and would make the page large. */
    private static final int MOST_BARS = 160;

    private static final int WEEK = 7;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

    /**
     * One item's use in a bar.
     *
     * @param units NaN if nothing was recorded
     * @param inStock the share of the time with stock
     * @param counts whether it is part of the history that the plan rests on
     */
    public record Bar(double units, double inStock, boolean hasEvent, boolean counts) {}

    /** The mean units that are forecast for a bar. */
    public record ForecastBar(String label, double units) {}

    /** Returns each bar's first day or month; without dates, the number of its first period. */
    public List<String> labels() {
        int[] edges = edges();
        boolean inMonths = isInMonths();
        return IntStream.of(edges)
                .limit(edges.length - 1L)
                .mapToObj(period -> periods.firstDay().isEmpty()
                        ? "Period " + (period + 1)
                        : inMonths ? MONTH.format(start(period)) : start(period).toString())
                .toList();
    }

    private boolean isInMonths() {
        int[] edges = edges();
        return periods.days(0) >= 28
                && periods.firstDay().filter(day -> day.getDayOfMonth() == 1).isPresent()
                && start(edges[Math.max(0, edges.length - 2)]).getDayOfMonth() == 1;
    }

    /**
     * Returns the forecast in bars of equal length: for the held-out time, or else for a year, but at most half as long as
     * the history.
     *
     * @param from the first day that is planned for, if that is later than the history's end
     * @param forecast gives the mean units on each of so many days
     */
    public List<ForecastBar> ahead(Optional<LocalDate> from, IntFunction<double[]> forecast) {
        List<String> labels = holdout > 0 ? labels() : List.of();
        boolean inMonths = isInMonths();
        int first = barsBeforeHoldout();
        // Months differ in length, and a year of the longest or the shortest would drift from the calendar.
        double days = inMonths ? Math.round(12 * barDays() / YEAR) * YEAR / 12 : barDays();
        int count =
                holdout > 0 ? labels.size() - first : (int) Math.max(2, Math.min(Math.round(YEAR / days), first / 2));
        double[] daily = forecast.apply((int) Math.ceil(count * days));
        List<ForecastBar> bars = new ArrayList<>();
        for (int bar = 0; bar < count; bar++) {
            int day = (int) (bar * days);
            int end = Math.max(day + 1, (int) ((bar + 1) * days));
            String label = holdout > 0 ? labels.get(first + bar) : labelAhead(from, bar, day, inMonths);
            bars.add(new ForecastBar(
                    label, days * Arrays.stream(daily, day, end).average().orElseThrow()));
        }
        return bars;
    }

    private String labelAhead(Optional<LocalDate> from, int bar, int day, boolean inMonths) {
        if (periods.firstDay().isEmpty()) {
            return "Period " + (periods.count() + bar * periodsInBar() + 1);
        }
        LocalDate end = start(periods.count());
        LocalDate date = from.filter(end::isBefore).orElse(end).plusDays(day);
        // A bar is named for the month that most of its first thirty days lie in.
        return inMonths ? MONTH.format(date.plusDays(15)) : date.toString();
    }

    /** Returns each bar's first day, and then the day after the last; none if the periods have no dates. */
    public List<LocalDate> days() {
        return periods.firstDay().isEmpty()
                ? List.of()
                : IntStream.of(edges()).mapToObj(this::start).toList();
    }

    /** Returns the number of periods that start on this day or later; 0 if the periods have no dates. */
    public int periodsFrom(LocalDate day) {
        return periods.firstDay().isEmpty()
                ? 0
                : (int) IntStream.range(0, periods.count())
                        .filter(period -> !start(period).isBefore(day))
                        .count();
    }

    /** Returns the number of bars before the held-out ones. */
    public int barsBeforeHoldout() {
        return Math.floorDiv(end() + periodsInBar() - 1, periodsInBar());
    }

    /** Returns the time that a whole bar covers, as it reads after "per": "month", or "14 days". */
    public String barName() {
        double days = barDays();
        return switch ((int) Math.round(days)) {
            case 1 -> "day";
            case WEEK -> "week";
            case 30, 31 -> "month";
            case 90, 91, 92 -> "quarter";
            case (int) YEAR -> "year";
            default -> Words.about(days) + " days";
        };
    }

    /** The first and the last period may be partial, so one from the middle gives the length. */
    double barDays() {
        return periodsInBar() * periods.days((periods.count() - 1) / 2);
    }

    List<Bar> bars(DemandHistory history, int firstCounted) {
        RecordedDemand counted = RecordedDemand.of(history, firstCounted, end());
        RecordedDemand heldOut = RecordedDemand.of(history, end(), periods.count());
        int[] edges = edges();
        List<Bar> bars = new ArrayList<>();
        for (int bar = 0; bar + 1 < edges.length; bar++) {
            double units = Double.NaN;
            double daysInStock = 0;
            double days = 0;
            boolean counts = false;
            for (int period = edges[bar]; period < edges[bar + 1]; period++) {
                RecordedDemand stretch = period < end() ? counted : heldOut;
                double demand = period >= stretch.first() ? stretch.units(period) : Double.NaN;
                counts |= period < end() && !Double.isNaN(demand);
                // A period that the plan leaves out is still shown, as it was recorded.
                double shown = Double.isNaN(demand) ? history.units(period) : demand;
                if (!Double.isNaN(shown)) {
                    units = Double.isNaN(units) ? shown : units + shown;
                }
                daysInStock += periods.days(period) * history.inStock(period);
                days += periods.days(period);
            }
            bars.add(new Bar(units, daysInStock / days, hasEvent(history, edges[bar], edges[bar + 1]), counts));
        }
        return bars;
    }

    private boolean hasEvent(DemandHistory history, int first, int end) {
        return !history.events().isEmpty()
                && !EventFactors.within(
                                history.events(), PeriodDates.start(periods, first), PeriodDates.start(periods, end))
                        .isEmpty();
    }

    /** Returns each bar's first period, and then the number of periods. No bar is partly held out. */
    private int[] edges() {
        int step = periodsInBar();
        return IntStream.rangeClosed(0, periods.count())
                .filter(period -> period == 0 || period == periods.count() || (period - end()) % step == 0)
                .toArray();
    }

    /** Days are summed in whole weeks, so that no bar has more weekends than another. */
    private int periodsInBar() {
        int least = (periods.count() + MOST_BARS - 1) / MOST_BARS;
        return least > 1 && periods.days(1) == 1 ? (least + WEEK - 1) / WEEK * WEEK : least;
    }

    private int end() {
        return Math.max(0, periods.count() - holdout);
    }

    private LocalDate start(int period) {
        return LocalDate.ofEpochDay(PeriodDates.start(periods, period));
    }
}
