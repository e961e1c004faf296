package org.stockline.planning.replay;

import java.util.Arrays;
import java.util.List;
import org.stockline.planning.catalogue.DemandEvent;
import org.stockline.planning.catalogue.DemandHistory;

/** What events do to demand. Days count since 1970, and a stretch ends before {@code until}. */
public final class EventFactors {
    private EventFactors() {}

    /** Returns the events that touch a stretch of days. */
    public static List<DemandEvent> within(List<DemandEvent> events, long from, long until) {
        return events.stream()
                .filter(event -> event.from().toEpochDay() < until && event.to().toEpochDay() >= from)
                .toList();
    }

    /** Returns the factor on each day of a stretch; {@code unknown} stands for that of an event without one. */
    public static double[] daily(List<DemandEvent> events, long from, long until, double unknown) {
        double[] factors = new double[(int) (until - from)];
        Arrays.fill(factors, 1);
        for (DemandEvent event : events) {
            long end = Math.min(until, event.to().toEpochDay() + 1);
            for (long day = Math.max(from, event.from().toEpochDay()); day < end; day++) {
                factors[(int) (day - from)] *= event.factor().orElse(unknown);
            }
        }
        return factors;
    }

    /** Returns the mean factor in each period from {@code first} to before {@code end}, or 0 where it is not known. */
    static double[] byPeriod(DemandHistory history, int first, int end) {
        long start = PeriodDates.start(history.periods(), first);
        double[] daily = daily(history.events(), start, PeriodDates.start(history.periods(), end), Double.NaN);
        double[] factors = new double[end - first];
        int from = 0;
        for (int period = first; period < end; period++) {
            int until = (int) (PeriodDates.start(history.periods(), period + 1) - start);
            double mean = Arrays.stream(daily, from, until).average().orElse(1);
            factors[period - first] = Double.isNaN(mean) ? 0 : mean;
            from = until;
        }
        return factors;
    }
}
