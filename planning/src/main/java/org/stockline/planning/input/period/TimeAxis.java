package org.stockline.planning.input.period;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.input.cell.Dates;
import org.stockline.tables.cell.Texts;

/** Consecutive periods, oldest first, and the period that each of a list of labels names. Immutable. */
public final class TimeAxis {
    /** The position of a label that names no period of the axis. */
    static final int NONE = Integer.MIN_VALUE;

    private static final double MONTH = 365.0 / 12;

    /** For each label, months since year 0 or days since 1970; without dates, from any origin. */
    private final int[] positions;

    private final boolean inMonths;
    private final int step;
    private final int first;
    private final int count;

    /** How many days before its label's date a period starts. */
    private final int lead;

    /** The name of a position, if there are no dates. */
    private final @Nullable IntFunction<String> names;

    /** If the periods differ in length, their first days and the day after the last, which positions then index. */
    private final int[] starts;

    private TimeAxis(
            int[] positions, boolean inMonths, int step, int lead, @Nullable IntFunction<String> names, int... starts) {
        this.starts = starts;
        this.positions = positions;
        this.inMonths = inMonths;
        this.step = step;
        this.lead = lead;
        this.names = names;
        this.first = Arrays.stream(positions).filter(at -> at != NONE).min().orElseThrow();
        this.count = (Arrays.stream(positions).max().orElseThrow() - first) / step + 1;
    }

    /** Returns periods of {@code step} calendar months, from each label's month since year 0. */
    public static TimeAxis ofMonths(int[] months, int step) {
        return new TimeAxis(months, true, step, 0, null);
    }

    /**
     * Returns periods of {@code step} days, from each label's day since 1970. Weeks that are dated from Friday to Sunday
     * are taken to end on that day, and all other periods to start on it.
     */
    public static TimeAxis ofDays(int[] days, int step) {
        boolean endsThere = step % 7 == 0 && endsWeek(Arrays.stream(days).max().orElseThrow());
        return new TimeAxis(days, false, step, endsThere ? step - 1 : 0, null);
    }

    static boolean endsWeek(int day) {
        return LocalDate.ofEpochDay(day).getDayOfWeek().compareTo(DayOfWeek.FRIDAY) >= 0;
    }

    static TimeAxis uneven(int[] periods, int[] starts) {
        return new TimeAxis(periods, false, 1, 0, null, starts);
    }

    static TimeAxis undated(int[] positions, boolean inMonths, int step, IntFunction<String> names) {
        return new TimeAxis(positions, inMonths, step, 0, names);
    }

    /** Returns the same periods in the same order, for labels whose years are not those of the calendar. */
    public TimeAxis withoutDates() {
        return isDated() && starts.length == 0
                ? undated(positions, inMonths, step, at -> unit() + " " + ((at - first) / step + 1))
                : this;
    }

    /** Returns the month of a day since 1970, as months since year 0. */
    public static int monthOf(int day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        return 12 * date.getYear() + date.getMonthValue() - 1;
    }

    /** Returns the number of periods from the first that is named to the last. */
    public int count() {
        return count;
    }

    /** Returns the period, from 0, of the label at this place in the list; or −1 if it names none. */
    public int periodOf(int label) {
        return positions[label] == NONE ? -1 : (positions[label] - first) / step;
    }

    /** Returns the length of a period in days, with a month as a twelfth of 365. */
    public double days(int period) {
        return starts.length > 0 ? starts[period + 1] - starts[period] : inMonths ? step * MONTH : step;
    }

    /** Returns whether each period is one such unit. */
    public boolean isIn(PeriodLength length) {
        return starts.length == 0 && inMonths == length.inMonths && step == length.step;
    }

    /** Returns whether the periods have dates, which {@link #firstDay} needs. */
    public boolean isDated() {
        return names == null;
    }

    /** Returns the first day of a period as days since 1970; {@link #count} gives the day after the last. */
    public int firstDay(int period) {
        int start = first + period * step;
        return starts.length > 0
                ? starts[period]
                : inMonths ? (int) month(start).atDay(1).toEpochDay() : start - lead;
    }

    private static YearMonth month(int position) {
        return YearMonth.of(Math.floorDiv(position, 12), Math.floorMod(position, 12) + 1);
    }

    /** Returns the name of a period; if it has a date, in one spelling whatever the label's. */
    public String label(int period) {
        int start = first + period * step;
        return names != null
                ? names.apply(start)
                : inMonths ? month(start).toString() : Dates.show(firstDay(period) + lead);
    }

    /** Returns "month", "week" or the like, or else "period". */
    public String unit() {
        return Arrays.stream(PeriodLength.values())
                .filter(this::isIn)
                .map(PeriodLength::word)
                .findFirst()
                .orElse("period");
    }

    /** Returns the first so many periods in a few words: "84 months, 1996-01 to 2002-12". */
    public String describe(int periods) {
        return Texts.count(periods, unit())
                + (unit().equals("period")
                        ? " of " + (starts.length > 0 ? "four or five weeks" : step + (inMonths ? " months" : " days"))
                        : "")
                + (lead > 0 ? " ending " : ", ") + label(0) + " to " + label(periods - 1);
    }
}
