package org.stockline.planning.history;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.input.period.DateSpacing;
import org.stockline.planning.input.period.PeriodLength;
import org.stockline.planning.input.period.TimeAxis;

/**
 * The days that have sales lines, and what their pattern shows.
 *
 * @param days ascending, as days since 1970; at least one
 * @param lines the number of lines on each
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
record SalesDays(int[] days, long[] lines) {
    /** No shorter silence is remarkable. */
    private static final int SHORTEST_GAP = 14;

    /** If sales came at random, a silence of so many mean gaps would have a chance of 3 in 10 million. */
    private static final int MEAN_GAPS = 15;

    /** The share of the lines at each end that can be strays; two lines always can. */
    private static final double STRAY_SHARE = 0.02;

    private static final int FEWEST_DAYS = 8;

    /** The share of the days that must follow a pattern; the rest are corrections, or a holiday's postings. */
    private static final double ON_PATTERN = 0.8;

    int first() {
        return days[0];
    }

    int last() {
        return days[days.length - 1];
    }

    /** Returns the days without those of a few lines that lie far before or after all the others. */
    SalesDays withoutOutliers() {
        long few =
                Math.max(2, (long) (STRAY_SHARE * (double) Arrays.stream(lines).sum()));
        int from = 0;
        for (long outside = lines[from]; outside <= few && from < days.length - 1; outside += lines[from]) {
            from++;
        }
        int to = days.length - 1;
        for (long outside = lines[to]; outside <= few && to > 0; outside += lines[to]) {
            to--;
        }
        if (to - from + 1 < FEWEST_DAYS) {
            return this;
        }
        double silence = between(from, to).longestPlausibleGap();
        while (from > 0 && days[from] - days[from - 1] <= silence) {
            from--;
        }
        while (to < days.length - 1 && days[to + 1] - days[to] <= silence) {
            to++;
        }
        return between(from, to);
    }

    private SalesDays between(int from, int to) {
        return new SalesDays(Arrays.copyOfRange(days, from, to + 1), Arrays.copyOfRange(lines, from, to + 1));
    }

    /** Returns the most days without a sale that chance or a closing season explains. */
    double longestPlausibleGap() {
        int longest = IntStream.range(1, days.length)
                .map(i -> days[i] - days[i - 1])
                .max()
                .orElse(0);
        return Math.max(longestGapByChance(), 2 * longest);
    }

    /** Returns the most days without a sale that chance explains. */
    double longestGapByChance() {
        return Math.max(SHORTEST_GAP, (double) MEAN_GAPS * (last() - first()) / Math.max(1, days.length - 1));
    }

    /**
     * Returns the periods, with each of these days as a label, if the lines are the totals of whole months or weeks.
     *
     * @param given what the user says that a line covers
     */
    Optional<TimeAxis> asTotals(@Nullable PeriodLength given) {
        if (given == PeriodLength.DAY) {
            return Optional.empty();
        }
        Optional<TimeAxis> retail = DateSpacing.retailMonths(days);
        if (given == null && retail.isPresent()) {
            return retail;
        }
        if (given == PeriodLength.MONTH || (given == null && areMonthly())) {
            int[] months = DateSpacing.months(days);
            int step = DateSpacing.commonStep(months);
            return Optional.of(TimeAxis.ofMonths(months, given == null && (step == 3 || step == 12) ? step : 1));
        }
        int weekday = IntStream.range(0, 7)
                .reduce((a, b) -> count(day -> day % 7 == b) > count(day -> day % 7 == a) ? b : a)
                .orElseThrow();
        // A posting that a holiday has moved belongs to the nearest of the usual days.
        int[] weeks = Arrays.stream(days)
                .map(day -> day - Math.floorMod(day - weekday + 3, 7) + 3)
                .toArray();
        int step = DateSpacing.commonStep(weeks);
        TimeAxis axis = TimeAxis.ofDays(weeks, given == null && (step == 14 || step == 28) ? step : 7);
        int needed = 2 * days.length > axis.count() ? 4 : 6;
        return given != null || follow(day -> day % 7 == weekday, needed) ? Optional.of(axis) : Optional.empty();
    }

    private boolean areMonthly() {
        int usual = DateSpacing.dayOfMonth(days[days.length / 2]);
        // The last line of a running month may bear the day of the export.
        int[] complete = Arrays.copyOf(days, days.length - 1);
        return follow(day -> DateSpacing.dayOfMonth(day) == usual, 3)
                || follow(day -> DateSpacing.dayOfMonth(day) == 1, 3)
                || follow(day -> DateSpacing.dayOfMonth(day + 1) == 1, 3)
                || (days.length > 5 && DateSpacing.oneInEachMonth(complete));
    }

    private boolean follow(IntPredicate pattern, int fewest) {
        return count(pattern) >= Math.max(fewest, ON_PATTERN * days.length);
    }

    private long count(IntPredicate pattern) {
        return Arrays.stream(days).filter(pattern).count();
    }

    /** Returns the longest time without a sale as "between … and …", if it is longer than so many days. */
    Optional<String> gapOver(double most) {
        return IntStream.range(1, days.length)
                .reduce((a, b) -> days[b] - days[b - 1] > days[a] - days[a - 1] ? b : a)
                .stream()
                .filter(i -> days[i] - days[i - 1] > most)
                .mapToObj(i -> "between " + Dates.show(days[i - 1]) + " and " + Dates.show(days[i]))
                .findFirst();
    }
}
