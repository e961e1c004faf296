package org.stockline.planning.input.period;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.stockline.planning.input.cell.Dates;
import org.stockline.tables.cell.Texts;

/** Orders labels that have no year, by their numbers and by the order in which they stand. */
final class UndatedAxes {
    /** Days or weeks, two of them missing, are at most this far apart; months are further. */
    private static final int LONGEST_STRIDE = 21;

    private static final int LEAP_YEAR = 2000;

    private UndatedAxes() {}

    /** Months run forwards, unless the second is the month before the first. */
    static TimeAxis ofMonthNames(List<PeriodLabel> labels) {
        int[] months = labels.stream().mapToInt(label -> label.first() - 1).toArray();
        int direction = months.length > 1 && Math.floorMod(months[0] - months[1], 12) == 1 ? -1 : 1;
        for (int i = 1; i < months.length; i++) {
            months[i] = months[i - 1] + direction * Math.floorMod(direction * (months[i] - months[i - 1]), 12);
        }
        return TimeAxis.undated(months, true, 1, month -> "month " + (Math.floorMod(month, 12) + 1));
    }

    /** Numbers may start again with a new year, as in W51, W52, W1. */
    static TimeAxis ofNumbers(List<PeriodLabel> labels, PeriodLength length) {
        int[] counts = labels.stream().mapToInt(PeriodLabel::first).toArray();
        if (labels.get(0).kind() == PeriodLabel.Kind.COUNTED_BACK) {
            counts = IntStream.of(counts).map(count -> -count).toArray();
        } else {
            int[] numbers = counts;
            counts = unwrapped(numbers, 1, length)
                    .or(() -> unwrapped(numbers, -1, length))
                    .orElse(numbers);
        }
        return named(
                IntStream.of(counts).map(count -> count * length.step).toArray(), length.inMonths, length.step, labels);
    }

    private static Optional<int[]> unwrapped(int[] numbers, int direction, PeriodLength length) {
        int[] counts = numbers.clone();
        for (int i = 1; i < numbers.length; i++) {
            int earlier = numbers[direction > 0 ? i - 1 : i];
            int later = numbers[direction > 0 ? i : i - 1];
            int perYear = length == PeriodLength.WEEK ? Math.max(52, earlier) : length.inMonths ? 12 / length.step : 0;
            int stride = later > earlier ? later - earlier : earlier <= perYear ? later + perYear - earlier : 0;
            if (stride < 1 || stride > 2) {
                return Optional.empty();
            }
            counts[i] = counts[i - 1] + direction * stride;
        }
        return Optional.of(counts);
    }

    /** Returns the days or weeks that labels such as 06-Jan name, if they run so in the order in which they stand. */
    static Optional<TimeAxis> ofDaysOfMonths(
            List<PeriodLabel> labels, ToIntFunction<PeriodLabel> month, ToIntFunction<PeriodLabel> day) {
        TimeAxis best = null;
        // Any of the years may be the leap year; the right one spaces the days most evenly.
        for (int year = LEAP_YEAR + 1; labels.size() > 2 && year <= LEAP_YEAR + 4; year++) {
            int[] days = run(labels, month, day, year);
            if (days.length > 0) {
                TimeAxis axis = named(days, false, DateSpacing.commonStep(days), labels);
                best = best == null || axis.count() < best.count() ? axis : best;
            }
        }
        return Optional.ofNullable(best).filter(axis -> axis.count() <= 2 * labels.size());
    }

    private static int[] run(
            List<PeriodLabel> labels, ToIntFunction<PeriodLabel> month, ToIntFunction<PeriodLabel> day, int firstYear) {
        int[] days = new int[labels.size()];
        int year = firstYear;
        for (int i = 0; i < days.length; i++) {
            int turn = i == 0 ? 0 : month.applyAsInt(labels.get(i)) - month.applyAsInt(labels.get(i - 1));
            year += turn == -11 ? 1 : turn == 11 ? -1 : 0;
            days[i] = Dates.day(year, month.applyAsInt(labels.get(i)), day.applyAsInt(labels.get(i)));
            if (days[i] == Dates.NONE) {
                return new int[0];
            }
            int stride = i == 0 ? 1 : Integer.signum(days[1] - days[0]) * (days[i] - days[i - 1]);
            if (stride < 1 || stride > LONGEST_STRIDE) {
                return new int[0];
            }
        }
        return days;
    }

    static TimeAxis named(int[] positions, boolean inMonths, int step, List<PeriodLabel> labels) {
        Map<Integer, String> names = new HashMap<>();
        for (int i = 0; i < positions.length; i++) {
            names.put(positions[i], Texts.quote(labels.get(i).text()));
        }
        return TimeAxis.undated(
                positions,
                inMonths,
                step,
                at -> names.getOrDefault(at, "the period after " + names.getOrDefault(at - step, "a gap")));
    }
}
