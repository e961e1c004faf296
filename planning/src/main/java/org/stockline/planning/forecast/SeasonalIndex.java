package org.stockline.planning.forecast;

import java.io.Serializable;
import java.util.List;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.replay.RecordedDemand;

/** Demand on each day of the year, relative to the year's mean. Immutable. */
final class SeasonalIndex implements Serializable {
    private static final long serialVersionUID = 1L;

    static final int YEAR = 365;
    static final SeasonalIndex FLAT = new SeasonalIndex(new double[0]);

    /** An index is drawn towards 1 as if this many more lumps of demand had come each day: five a month. */
    private static final double PRIOR_LUMPS = 5.0 / 30;

    /** A shorter period is spread over a week, so that weekdays do not pass for seasons. */
    static final double WEEK = 7;

    /** The sum of the index before each day of the year, and over the whole year; empty if it is flat. */
    private final double[] before;

    private SeasonalIndex(double[] before) {
        this.before = before;
    }

    /**
     * Pools histories: on each day, their demand over what their means for the surrounding year would give. Each
     * counts in lumps of its own variance over mean, so that one with large baskets does not drown the rest.
     */
    static SeasonalIndex of(List<RecordedDemand> histories) {
        double[] actual = new double[YEAR + 1];
        double[] expected = new double[YEAR + 1];
        for (RecordedDemand history : histories) {
            forEachPeriod(history, (start, days, came, usual) -> {
                spread(actual, start, days, came);
                spread(expected, start, days, usual);
            });
        }
        double[] before = new double[YEAR + 1];
        double actualToday = 0;
        double expectedToday = 0;
        for (int day = 0; day < YEAR; day++) {
            actualToday += actual[day];
            expectedToday += expected[day];
            before[day + 1] = before[day] + (actualToday + PRIOR_LUMPS) / (expectedToday + PRIOR_LUMPS);
        }
        double scale = YEAR / before[YEAR];
        for (int day = 0; day <= YEAR; day++) {
            before[day] *= scale;
        }
        return new SeasonalIndex(before);
    }

    /** Takes a period's lumps of demand in a day: as they came, and as the mean of the surrounding year would give. */
    interface PeriodSink {
        void add(double dayOfYear, double days, double came, double usual);
    }

    /** Passes on the recorded periods of a history, unless it is shorter than a year. */
    static void forEachPeriod(RecordedDemand history, PeriodSink sink) {
        if (history.days() < YEAR - WEEK || history.total() == 0) {
            return;
        }
        Periods periods = history.periods();
        double lump = Math.max(1, history.variance() / history.mean());
        int count = history.end() - history.first();
        int year = (int) Math.min(count, Math.max(1, Math.round(YEAR * history.recorded() / history.days())));
        double[] unitsBefore = new double[count + 1];
        double[] daysBefore = new double[count + 1];
        for (int i = 0; i < count; i++) {
            double units = history.units(history.first() + i);
            unitsBefore[i + 1] = unitsBefore[i] + (Double.isNaN(units) ? 0 : units);
            daysBefore[i + 1] = daysBefore[i] + (Double.isNaN(units) ? 0 : history.days(history.first() + i));
        }
        for (int i = 0; i < count; i++) {
            int period = history.first() + i;
            if (!Double.isNaN(history.units(period)) && lump >= 1) {
                int from = Math.max(0, Math.min(count - year, i - year / 2));
                double level =
                        (unitsBefore[from + year] - unitsBefore[from]) / (daysBefore[from + year] - daysBefore[from]);
                double days = periods.days(period);
                double width = Math.min(YEAR, Math.max(WEEK, days));
                double start = dayOfYear(periods, period) + (days - width) / 2;
                sink.add(
                        start,
                        width,
                        history.units(period) / lump / width,
                        level * history.days(period) / lump / width);
            }
        }
    }

    /** Adds a daily amount over some days of the year, to an array of changes from each day to the next. */
    private static void spread(double[] changes, double start, double days, double amount) {
        int from = Math.floorMod(Math.round(start), YEAR);
        int until = from + (int) (Math.round(start + days) - Math.round(start));
        changes[from] += amount;
        if (until > YEAR) {
            changes[0] += amount;
            until -= YEAR;
        }
        changes[until] -= amount;
    }

    /** Returns the day of the year, beyond 365 in later years, on which a period starts. */
    static double dayOfYear(Periods periods, int period) {
        return periods.daysBefore(period)
                + (periods.firstDay().isEmpty() ? 0 : periods.firstDay().get().getDayOfYear() - 1);
    }

    boolean isFlat() {
        return before.length == 0;
    }

    /** Returns a period's length in days of mean demand. */
    double exposure(RecordedDemand demand, int period) {
        Periods periods = demand.periods();
        return demand.days(period) * (isFlat() ? 1 : mean(dayOfYear(periods, period), periods.days(period)));
    }

    /** Returns the mean index over a positive number of days from a day of the year. */
    double mean(double start, double days) {
        return isFlat() ? 1 : (sumBefore(start + days) - sumBefore(start)) / days;
    }

    private double sumBefore(double time) {
        double years = Math.floor(time / YEAR);
        double within = time - years * YEAR;
        int day = Math.min(YEAR - 1, (int) within);
        return years * YEAR + before[day] + (within - day) * (before[day + 1] - before[day]);
    }

    /**
     * The season that a policy will meet.
     *
     * @param index the mean index
     * @param logVariance how much it differs from one lead time to another, as the variance of a lognormal's logarithm
     */
    record SeasonAhead(double index, double logVariance) {}

    /** Returns the season in the lead times of the orders that will be placed in the {@code days} from a start. */
    SeasonAhead ahead(double start, double days, double coverDays) {
        if (isFlat()) {
            return new SeasonAhead(1, 0);
        }
        double span = Math.min(YEAR, days);
        int steps = (int) Math.ceil(span / WEEK);
        double sum = 0;
        double squares = 0;
        for (int step = 0; step < steps; step++) {
            double index = mean(start + span * (step + 0.5) / steps, Math.max(WEEK, coverDays));
            sum += index;
            squares += index * index;
        }
        return new SeasonAhead(sum / steps, Math.max(0, Math.log(squares * steps / (sum * sum))));
    }
}
