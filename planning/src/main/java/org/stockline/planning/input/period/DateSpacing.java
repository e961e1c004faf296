package org.stockline.planning.input.period;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** What the spacing of dates, as days since 1970, shows about the periods that they stand for. */
public final class DateSpacing {
    /** The first or the last working days of two months running are this far apart. */
    private static final int SHORTEST_MONTH = 25;

    private static final int LONGEST_MONTH = 36;

    private DateSpacing() {}

    /** Returns the periods of evenly spaced dates, of which half may be missing; nothing for a single date. */
    static Optional<TimeAxis> even(int[] days) {
        boolean monthly = areMonthly(days);
        int[] positions = monthly ? months(days) : days;
        int step = commonStep(positions);
        if (step == 0) {
            return Optional.empty();
        }
        TimeAxis axis = monthly ? TimeAxis.ofMonths(positions, step) : TimeAxis.ofDays(positions, step);
        return axis.count() <= 2 * days.length + 1 ? Optional.of(axis) : Optional.empty();
    }

    /** Returns the periods of a retail calendar, such as 4-4-5, in which each third has five weeks and the others four. */
    public static Optional<TimeAxis> retailMonths(int[] days) {
        int[] sorted = Arrays.stream(days).sorted().toArray();
        int count = sorted.length;
        int[] gaps =
                IntStream.range(1, count).map(i -> sorted[i] - sorted[i - 1]).toArray();
        // Every few years, a 53rd week lengthens one more period.
        long irregular = IntStream.range(3, count)
                .filter(i -> sorted[i] - sorted[i - 3] != 91)
                .count();
        if (count < 5 || 4 * irregular > count || Arrays.stream(gaps).anyMatch(gap -> gap != 28 && gap != 35)) {
            return Optional.empty();
        }
        int[] starts = new int[count + 1];
        boolean dateEnds = TimeAxis.endsWeek(sorted[0]);
        Arrays.setAll(
                starts,
                i -> dateEnds
                        ? (i == 0 ? sorted[0] - gaps[2] : sorted[i - 1]) + 1
                        : i < count ? sorted[i] : sorted[count - 1] + gaps[count - 4]);
        return Optional.of(TimeAxis.uneven(
                Arrays.stream(days).map(day -> Arrays.binarySearch(sorted, day)).toArray(), starts));
    }

    /** Returns each day's month since year 0. */
    public static int[] months(int[] days) {
        return Arrays.stream(days).map(TimeAxis::monthOf).toArray();
    }

    /** Returns the greatest common divisor of the distances, or 0 if there are none. */
    public static int commonStep(int[] positions) {
        return Arrays.stream(positions).map(at -> Math.abs(at - positions[0])).reduce(0, ArithmeticUtils::gcd);
    }

    private static boolean areMonthly(int[] days) {
        return Arrays.stream(days).map(DateSpacing::dayOfMonth).distinct().count() == 1
                || Arrays.stream(days).allMatch(day -> dayOfMonth(day + 1) == 1)
                || oneInEachMonth(Arrays.stream(days).sorted().toArray());
    }

    /** Returns whether ascending days are about a month apart, as the last working days of months are. */
    public static boolean oneInEachMonth(int[] days) {
        boolean fourWeekly = commonStep(days) == 28;
        return days.length > 2
                && !fourWeekly
                && IntStream.range(1, days.length)
                        .allMatch(i -> TimeAxis.monthOf(days[i]) == TimeAxis.monthOf(days[i - 1]) + 1
                                && days[i] - days[i - 1] >= SHORTEST_MONTH
                                && days[i] - days[i - 1] <= LONGEST_MONTH);
    }

    /** Returns the day of the month, from 1. */
    public static int dayOfMonth(int day) {
        return LocalDate.ofEpochDay(day).getDayOfMonth();
    }
}
