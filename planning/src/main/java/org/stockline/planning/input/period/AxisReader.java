package org.stockline.planning.input.period;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.cell.DateEvidence;
import org.stockline.planning.input.cell.DateParts;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.input.period.PeriodLabel.Kind;
import org.stockline.planning.table.DateOrder;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.TableLimits;

/**
 * Finds the time axis that a run of labels names. What one label leaves open, the others settle; what they all leave
 * open, the user must.
 *
 * @param what the labels in a message, such as "period headers"
 * @param line where they stand
 * @param given the length of a period, if the user has said it
 */
public record AxisReader(
        TableFile file, String what, long line, @Nullable PeriodLength given, Consumer<Message> warnings) {
    /** Numbers up to here may be thirteen periods of four weeks, or a ledger's special periods. */
    private static final int MOST_LEDGER_PERIODS = 16;

    /** Returns the axis of at least one label, or refuses them. */
    public TimeAxis read(List<PeriodLabel> labels) {
        TimeAxis axis = labels.stream().allMatch(label -> isAlike(label, labels.get(0)))
                ? ofOneKind(labels)
                : ofMixedKinds(labels);
        if (axis.count() > TableLimits.COLUMNS) {
            throw TableLimits.exceeded(file.name(), TableLimits.COLUMNS + " periods", "Check their years.");
        }
        if (given != null && !axis.isIn(given)) {
            throw refusal(
                    "that name " + axis.describe(axis.count()) + ", which contradicts ",
                    Setting.of("periods", given.word()),
                    ". Leave that out.");
        }
        return axis;
    }

    /** Returns the refusal "FILE has period headers …", from the parts of a message. */
    public InvalidInputException refusal(Object... problem) {
        return new InvalidInputException(file.name(), Message.of("has " + what + " ", Message.of(problem)));
    }

    private static boolean isAlike(PeriodLabel one, PeriodLabel other) {
        return one.kind() == other.kind() && (one.length() == other.length() || one.kind() == Kind.COUNTED_BACK);
    }

    private TimeAxis ofOneKind(List<PeriodLabel> labels) {
        return switch (labels.get(0).kind()) {
            case DATE -> ofDates(labels);
            case IN_YEAR -> inYears(labels);
            case MONTH_AND_NUMBER -> ofMonthsAndNumbers(labels);
            case MONTH_NAME -> UndatedAxes.ofMonthNames(labels);
            case PAIR -> ofPairs(labels);
            case NUMBERED, COUNTED_BACK -> UndatedAxes.ofNumbers(labels, lengthOf(labels));
            case YEAR -> TimeAxis.ofMonths(each(labels, label -> 12 * label.first()), 12);
        };
    }

    /** Months may be spelled in several ways, and have the totals of quarters or of a year (2024-25) among them. */
    private TimeAxis ofMixedKinds(List<PeriodLabel> labels) {
        List<PeriodLabel> rest =
                labels.stream().filter(label -> !isTotal(label)).toList();
        if (!rest.isEmpty() && rest.stream().allMatch(label -> month(label) != TimeAxis.NONE)) {
            return TimeAxis.ofMonths(each(labels, AxisReader::month), 1);
        }
        PeriodLabel other = labels.stream()
                .filter(label -> !isAlike(label, labels.get(0)))
                .findFirst()
                .orElseThrow();
        throw refusal("of two kinds, " + Texts.quote(labels.get(0).text()) + " and " + Texts.quote(other.text())
                + ". Write them all alike, and remove any subtotals.");
    }

    private static boolean isTotal(PeriodLabel label) {
        return label.kind() == Kind.IN_YEAR && label.length() != PeriodLength.WEEK && month(label) == TimeAxis.NONE;
    }

    /** Returns the month since year 0 that a label can name. */
    private static int month(PeriodLabel label) {
        if (label.kind() == Kind.MONTH_AND_NUMBER) {
            return month(DateParts.fullYear(label.second()), label.first());
        }
        boolean mayBeMonth = label.length() == null || label.length() == PeriodLength.MONTH;
        return label.kind() == Kind.IN_YEAR && mayBeMonth ? month(label.first(), label.second()) : TimeAxis.NONE;
    }

    private static int month(int year, int month) {
        return month >= 1 && month <= 12 ? 12 * year + month - 1 : TimeAxis.NONE;
    }

    private static int[] each(List<PeriodLabel> labels, ToIntFunction<PeriodLabel> position) {
        return labels.stream().mapToInt(position).toArray();
    }

    private PeriodLength lengthOf(List<PeriodLabel> labels) {
        return Stream.concat(labels.stream().map(PeriodLabel::length), Stream.of(given))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> openLength(labels, "day", "week", "month"));
    }

    private InvalidInputException openLength(List<PeriodLabel> labels, String... choices) {
        return refusal(
                "from " + ends(labels) + ", which do not show how long a period is. Say it with ",
                Setting.of("periods", choices),
                ".");
    }

    private static String ends(List<PeriodLabel> labels) {
        return Texts.quote(labels.get(0).text()) + " to "
                + Texts.quote(labels.get(labels.size() - 1).text());
    }

    private TimeAxis inYears(List<PeriodLabel> labels) {
        PeriodLength length = labels.get(0).length();
        if (length == PeriodLength.QUARTER) {
            return TimeAxis.ofMonths(each(labels, label -> month(label.first(), 3 * label.second() - 2)), 3);
        }
        if (length == PeriodLength.WEEK || (length == null && given == PeriodLength.WEEK)) {
            return TimeAxis.ofDays(each(labels, AxisReader::monday), 7);
        }
        if (given == null
                && labels.stream().allMatch(PeriodLabel::mayBeFiscalYear)
                && labels.stream().anyMatch(label -> label.second() > 12)) {
            return UndatedAxes.named(each(labels, label -> 12 * label.first()), true, 12, labels);
        }
        int[] months = each(labels, AxisReader::month);
        long found =
                Arrays.stream(months).filter(month -> month != TimeAxis.NONE).count();
        if (found == months.length || (found > 0 && given == PeriodLength.MONTH)) {
            return TimeAxis.ofMonths(months, 1);
        }
        if (given == null
                && labels.stream()
                        .allMatch(label -> label.isAccountingPeriod() && label.second() >= 1 && label.second() <= 13)) {
            warnings.accept(Message.of(
                    file.name() + ": the " + what
                            + " count 13 to a year, so each was read as four weeks. If the 13th only closes the books, give ",
                    Setting.of("periods", "month"),
                    "."));
            return UndatedAxes.named(
                    each(labels, label -> 28 * (13 * label.first() + label.second())), false, 28, labels);
        }
        TimeAxis weeks = TimeAxis.ofDays(each(labels, AxisReader::monday), 7);
        boolean pastLedger = labels.stream().anyMatch(label -> label.second() > MOST_LEDGER_PERIODS);
        if (found == 0 || (pastLedger && 5 * labels.size() >= 4 * weeks.count())) {
            return weeks;
        }
        throw openLength(labels, "week", "month");
    }

    /** By ISO 8601. Where other calendars split a week at New Year into weeks 53 and 1, or 52 and 0, both get one day. */
    private static int monday(PeriodLabel label) {
        return (int) LocalDate.of(label.first(), 1, 4).with(DayOfWeek.MONDAY).toEpochDay() + 7 * (label.second() - 1);
    }

    /** In "Jan 25" the number is a day if that makes a run of days or weeks, and else a year. */
    private TimeAxis ofMonthsAndNumbers(List<PeriodLabel> labels) {
        Optional<TimeAxis> days = UndatedAxes.ofDaysOfMonths(labels, PeriodLabel::first, PeriodLabel::second);
        if (days.isPresent() && given != PeriodLength.MONTH) {
            return days.get();
        }
        TimeAxis months = TimeAxis.ofMonths(each(labels, AxisReader::month), 1);
        if (months.count() != labels.size() && areOneDayOfEachMonth(labels)) {
            return UndatedAxes.ofMonthNames(labels);
        }
        if (given != PeriodLength.MONTH && months.count() > 2 * labels.size() + 12) {
            throw refusal("from " + ends(labels) + ", which are neither months running nor evenly spaced days. Write"
                    + " each with its year, as in 2025-01 or 2025-01-06.");
        }
        return months;
    }

    /** As in 01-Dec, 01-Jan, or 31-Jan, 28-Feb. */
    private static boolean areOneDayOfEachMonth(List<PeriodLabel> labels) {
        boolean sameDay = labels.stream()
                .allMatch(label -> label.second() == labels.get(0).second());
        boolean lastDays = labels.stream()
                .allMatch(label -> label.second() >= Month.of(label.first()).minLength() && label.second() <= 31);
        return labels.size() > 2
                && (sameDay || lastDays)
                && UndatedAxes.ofMonthNames(labels).count() == labels.size()
                && labels.stream().map(PeriodLabel::first).distinct().count() == Math.min(12, labels.size());
    }

    private TimeAxis ofPairs(List<PeriodLabel> labels) {
        List<TimeAxis> readings = Stream.of(
                        monthsOfPairs(labels, PeriodLabel::first, PeriodLabel::second),
                        monthsOfPairs(labels, PeriodLabel::second, PeriodLabel::first),
                        UndatedAxes.ofDaysOfMonths(labels, PeriodLabel::first, PeriodLabel::second),
                        UndatedAxes.ofDaysOfMonths(labels, PeriodLabel::second, PeriodLabel::first))
                .flatMap(Optional::stream)
                .filter(axis -> given == null || axis.isIn(given))
                .toList();
        if (readings.isEmpty()) {
            throw refusal("from " + ends(labels) + ", which are no even run of dates. Write each with its whole year.");
        }
        if (readings.size() > 1) {
            throw openLength(labels, "day", "week", "month");
        }
        return readings.get(0);
    }

    private static Optional<TimeAxis> monthsOfPairs(
            List<PeriodLabel> labels, ToIntFunction<PeriodLabel> year, ToIntFunction<PeriodLabel> month) {
        int[] months =
                each(labels, label -> month(DateParts.fullYear(year.applyAsInt(label)), month.applyAsInt(label)));
        return Arrays.stream(months).anyMatch(at -> at == TimeAxis.NONE)
                ? Optional.empty()
                : Optional.of(TimeAxis.ofMonths(months, 1)).filter(axis -> axis.count() <= labels.size() + 1);
    }

    private TimeAxis ofDates(List<PeriodLabel> labels) {
        DateEvidence evidence = new DateEvidence();
        labels.forEach(label -> evidence.add(label.text(), line));
        Optional<DateOrder> order = file.dateOrder().or(() -> evidence.order(Set.of()));
        if (order.isEmpty()) {
            return bySpacing(labels)
                    .orElseThrow(() -> new InvalidInputException(file.name() + ": the header", evidence.problem()));
        }
        int[] days = each(labels, label -> Dates.read(label.text(), order.get()));
        for (int i = 0; i < days.length; i++) {
            if (days[i] == Dates.NONE) {
                throw refusal(
                        "of which " + Texts.quote(labels.get(i).text()) + " is no date in that order. Check ",
                        Setting.of("dateOrder"),
                        ".");
            }
        }
        Optional<TimeAxis> axis =
                DateSpacing.retailMonths(days).filter(any -> given == null).or(() -> DateSpacing.even(days));
        if (axis.isPresent()) {
            return axis.get();
        }
        if (given == PeriodLength.MONTH) {
            return TimeAxis.ofMonths(DateSpacing.months(days), 1);
        }
        if (given != null) {
            boolean weekly = given == PeriodLength.WEEK;
            return TimeAxis.ofDays(
                    weekly ? Arrays.stream(days).map(Dates::monday).toArray() : days, given.step);
        }
        throw refusal(
                DateSpacing.commonStep(days) == 0
                        ? "with a single date, " + Texts.quote(labels.get(0).text())
                                + ", which does not show how long a period is."
                        : "that are not evenly spaced.",
                " Name each by its month, as in 2024-01, or its week, 2024-W05; or give ",
                Setting.of("periods", "day", "week", "month"),
                ".");
    }

    /** Takes the order of day and month that spaces the dates evenly; of two, the one that gives the first of each month. */
    private Optional<TimeAxis> bySpacing(List<PeriodLabel> labels) {
        List<TimeAxis> readings = new ArrayList<>();
        TimeAxis firstsOfMonths = null;
        for (DateOrder order : DateOrder.values()) {
            int[] days = each(labels, label -> Dates.read(label.text(), order));
            Optional<TimeAxis> axis =
                    Arrays.stream(days).allMatch(Dates::isPlausible) ? DateSpacing.even(days) : Optional.empty();
            if (axis.isPresent()
                    && (given == null ? labels.size() > 2 : axis.get().isIn(given))) {
                readings.add(axis.get());
                boolean firsts = !axis.get().isIn(PeriodLength.YEAR)
                        && Arrays.stream(days).allMatch(day -> DateSpacing.dayOfMonth(day) == 1);
                firstsOfMonths = firsts ? axis.get() : firstsOfMonths;
            }
        }
        if (readings.size() == 1 || firstsOfMonths == null) {
            return readings.stream().findFirst().filter(only -> readings.size() == 1);
        }
        if (given == null && labels.size() < 12) {
            warnings.accept(Message.of(
                    file.name() + ": the " + what + " from " + ends(labels) + " were read as "
                            + firstsOfMonths.describe(firstsOfMonths.count()) + ". If they are days, give ",
                    Setting.of("periods", "day"),
                    "."));
        }
        return Optional.of(firstsOfMonths);
    }
}
