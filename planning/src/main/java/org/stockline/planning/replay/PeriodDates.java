package org.stockline.planning.replay;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stockline.planning.catalogue.Periods;

/** The calendar days of dated periods, as days since 1970. Months of 365/12 days would drift against them. */
public final class PeriodDates {
    private static final double MONTH = 365.0 / 12;
    private static final double ROUNDING = 1e-6;

    private PeriodDates() {}

    /** Returns the first day of a period; the number of periods gives the day after the last. */
    public static long start(Periods periods, int period) {
        LocalDate first = periods.firstDay().orElseThrow();
        double before = periods.daysBefore(period);
        if (period == 0 || first.getDayOfMonth() != 1 || !isWholeMonths(periods.days(0))) {
            return first.toEpochDay() + Math.round(before);
        }
        // Only a last period that was still running is no whole number of months.
        return isWholeMonths(before)
                ? first.plusMonths(Math.round(before / MONTH)).toEpochDay()
                : start(periods, period - 1) + Math.round(periods.days(period - 1));
    }

    /** Returns the first day of each period, and the day after the last. */
    public static long[] starts(Periods periods) {
        return IntStream.rangeClosed(0, periods.count())
                .mapToLong(period -> start(periods, period))
                .toArray();
    }

    /** Returns the period that holds a day: −1 before the first, and their number after the last. */
    public static int periodOf(long[] starts, long day) {
        int found = Arrays.binarySearch(starts, day);
        return found >= 0 ? found : -found - 2;
    }

    private static boolean isWholeMonths(double days) {
        return Math.abs(days / MONTH - Math.rint(days / MONTH)) < ROUNDING;
    }
}
