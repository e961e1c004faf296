package org.stockline.planning.catalogue;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Require;

/**
 * The time axis of demand histories: consecutive periods, oldest first, each with its length in days. Immutable, so
 * one instance serves all the items of a catalogue.
 *
 * @since 1.1
 */
public final class Periods {
    private static final int MOST_PERIODS = 100_000;
    private static final double MOST_DAYS = 1_000_000;
    private static final double MONTH = 365.0 / 12;

    private final double[] days;

    /** Days from the start to each period, and to the end of the last. */
    private final double[] starts;

    private final @Nullable LocalDate firstDay;

    private Periods(double[] days, @Nullable LocalDate firstDay) {
        this.days = days;
        this.firstDay = firstDay;
        this.starts = new double[checked(days.length) + 1];
        for (int period = 0; period < days.length; period++) {
            starts[period + 1] = starts[period] + Require.positive("periods.days", days[period]);
        }
        if (starts[days.length] > MOST_DAYS) {
            throw Require.refusal("periods.days", starts[days.length], "add up to at most a million days.");
        }
    }

    private static int checked(int count) {
        return (int) Require.between("periods.count", count, 1, MOST_PERIODS);
    }

    /**
     * Returns undated periods with these lengths in days. The first and the last may be partial.
     *
     * @throws org.stockline.api.error.InvalidInputException unless there are 1 to 100,000 positive lengths
     */
    public static Periods of(double... days) {
        return new Periods(days.clone(), null);
    }

    /**
     * Returns undated periods of one length.
     *
     * @throws org.stockline.api.error.InvalidInputException unless there are 1 to 100,000, of a positive length
     */
    public static Periods ofLength(int count, double days) {
        double[] lengths = new double[checked(count)];
        Arrays.fill(lengths, days);
        return new Periods(lengths, null);
    }

    /**
     * Returns months, each counted as a twelfth of 365 days.
     *
     * @throws org.stockline.api.error.InvalidInputException unless the count is positive
     */
    public static Periods months(YearMonth first, int count) {
        return ofLength(count, MONTH).startingOn(first.atDay(1));
    }

    /**
     * Returns weeks.
     *
     * @throws org.stockline.api.error.InvalidInputException unless the count is positive
     */
    public static Periods weeks(LocalDate firstDay, int count) {
        return ofLength(count, 7).startingOn(firstDay);
    }

    /** Returns these periods with a date for their first day, which dated sales need. */
    public Periods startingOn(LocalDate firstDay) {
        return new Periods(days, Objects.requireNonNull(firstDay, "firstDay"));
    }

    /**
     * Returns these periods with another length for the last, as when it was still running on the day of an export.
     *
     * @throws org.stockline.api.error.InvalidInputException unless the length is positive
     */
    public Periods withLastDays(double days) {
        double[] lengths = this.days.clone();
        lengths[lengths.length - 1] = days;
        return new Periods(lengths, firstDay);
    }

    /** Returns the number of periods. */
    public int count() {
        return days.length;
    }

    /** Returns the length of a period, from 0, in days. */
    public double days(int period) {
        return days[period];
    }

    /** Returns the days from the start of the first period to the start of this one; {@link #count} gives the end. */
    public double daysBefore(int period) {
        return starts[period];
    }

    /** Returns the first day of the first period, if the periods have dates. */
    public Optional<LocalDate> firstDay() {
        return Optional.ofNullable(firstDay);
    }

    /**
     * Returns the period that holds this time, in days from the start: -1 before the first, count after the last.
     *
     * @since 1.2
     */
    public int periodAt(double day) {
        int found = Arrays.binarySearch(starts, day);
        return found >= 0 ? found : -found - 2;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Periods that
                && Arrays.equals(days, that.days)
                && Objects.equals(firstDay, that.firstDay);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(days) + Objects.hashCode(firstDay);
    }

    @Override
    public String toString() {
        return "Periods[count=" + count() + ", days=" + Require.show(starts[count()])
                + (firstDay == null ? "" : ", firstDay=" + firstDay) + "]";
    }
}
