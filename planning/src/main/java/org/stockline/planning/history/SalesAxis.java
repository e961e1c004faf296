package org.stockline.planning.history;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.cell.DateEvidence;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.input.period.AxisReader;
import org.stockline.planning.input.period.PeriodLabel;
import org.stockline.planning.input.period.PeriodLength;
import org.stockline.planning.input.period.TimeAxis;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.SalesPeriod;
import org.stockline.planning.table.DateOrder;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.TableLimits;

/**
 * The time axis of a table of sales lines, which are either single sales or the totals of whole periods. Not
 * thread-safe until it has been read.
 */
final class SalesAxis {
    /** What {@link #slotOf} gives for a date that cannot be read, lies in the future, or lies far from all others. */
    static final int UNREADABLE = -1;

    static final int FUTURE = -2;
    static final int STRAY = -3;

    private static final int LONG_GAP = 180;

    private final SalesColumns columns;
    private final HistoryOptions options;
    private final Consumer<Message> warnings;
    private final DateOrder order;
    private final int lastDay;
    private long lines;
    private String lastText = "";
    private int lastRead = Dates.NONE;

    private Periods periods = Periods.of(1);
    private String description = "";
    private ToIntFunction<String> slots = text -> UNREADABLE;
    private @Nullable SalesCalendar calendar;
    private @Nullable ElapsedPeriods totals;

    /** The period that each total is added up in. */
    private IntUnaryOperator periodOfTotal = total -> total;

    private boolean hasDates = true;

    /** Reads all the dates. */
    SalesAxis(SalesColumns columns, HistoryOptions options, Consumer<Message> warnings) throws IOException {
        this.columns = columns;
        this.options = options;
        this.warnings = warnings;
        Optional<DateOrder> given = columns.table.file().dateOrder();
        this.order = given.isPresent() ? given.get() : dateOrder();
        // Without an as-of date, a line of tomorrow may come from another time zone.
        this.lastDay = options.lastDay() + (options.asOf() == null ? 1 : 0);
        TreeMap<Integer, Long> days = new TreeMap<>();
        LineCount withoutCode = new LineCount();
        Map<String, Long> others = new LinkedHashMap<>();
        columns.table.forEachRow(row -> {
            String text = columns.when(row);
            int day = day(text);
            lines++;
            double units = columns.units(row);
            columns.signs.add(units);
            if (columns.sku.text(row).isEmpty() && !text.isEmpty() && !Double.isNaN(units)) {
                withoutCode.add(row.line(), "");
            }
            if (Dates.isPlausible(day)) {
                days.merge(day, 1L, Long::sum);
            } else if (text.length() < 40 && (others.size() < TableLimits.COLUMNS || others.containsKey(text))) {
                others.merge(text, 1L, Long::sum);
            }
        });
        if (2 * withoutCode.count() > lines) {
            throw new InvalidInputException(
                    columns.file(),
                    Message.of(
                            "has a date and a quantity but no code on " + withoutCode + " of " + lines
                                    + ". If the code stands only on an item's first line, as in a pivot table, repeat it on each. Or leave such lines out with ",
                            columns.table.setting("where", "sku!="),
                            "."));
        }
        List<PeriodLabel> labels = labelsAmong(others.keySet());
        long labelled = labels.stream()
                .mapToLong(label -> others.getOrDefault(label.text(), 0L))
                .sum();
        if (labelled > days.values().stream().mapToLong(count -> count).sum()) {
            useLabels(labels);
        } else if (days.isEmpty()) {
            throw new InvalidInputException(
                    columns.file(),
                    "holds no " + (options.readsSales() ? "sale" : "line")
                            + " with a readable date. Check which column is the date.");
        } else {
            useDays(days);
        }
    }

    /** Where day and month could be swapped, takes the order that makes every date the first of a month. */
    private DateOrder dateOrder() throws IOException {
        DateEvidence evidence = new DateEvidence();
        columns.table.forEachRow(row -> evidence.add(columns.when(row), row.line()));
        Optional<DateOrder> shown = evidence.order(Set.of());
        if (shown.isPresent()) {
            return shown.get();
        }
        DateOrder firsts = evidence.orderOfFirsts()
                .filter(any -> options.periods() != SalesPeriod.DAY)
                .orElseThrow(() -> new InvalidInputException(columns.file() + ": the column date", evidence.problem()));
        warnings.accept(Message.of(
                columns.file()
                        + ": the dates were read as the first days of months. If they are days of January, give ",
                Setting.of("dateOrder", firsts == DateOrder.DMY ? "mdy" : "dmy"),
                "."));
        return firsts;
    }

    /** Lines come sorted by date more often than not. */
    private int day(String text) {
        if (!text.equals(lastText)) {
            lastText = text;
            lastRead = Dates.read(text, order);
        }
        return lastRead;
    }

    /** Returns the labels that order themselves, whatever the order of the lines. */
    private static List<PeriodLabel> labelsAmong(Set<String> texts) {
        List<PeriodLabel> dated = new ArrayList<>();
        List<PeriodLabel> numbered = new ArrayList<>();
        texts.stream().flatMap(text -> PeriodLabel.of(text).stream()).forEach(label -> {
            switch (label.kind()) {
                case IN_YEAR, MONTH_AND_NUMBER -> dated.add(label);
                case NUMBERED, YEAR, PAIR -> numbered.add(label);
                default -> {}
            }
        });
        return dated.size() >= numbered.size() ? dated : numbered;
    }

    private void useLabels(List<PeriodLabel> labels) {
        TimeAxis read = new AxisReader(columns.table.file(), "dates", 0, options.length(), warnings).read(labels);
        TimeAxis axis = columns.dates.areInCalendar() ? read : read.withoutDates();
        hasDates = false;
        IntUnaryOperator slotOfPeriod = useTotals(axis);
        Map<String, Integer> byText = new HashMap<>();
        Map<Integer, Long> starts = new TreeMap<>();
        for (int i = 0; i < labels.size(); i++) {
            int period = axis.periodOf(i);
            byText.put(labels.get(i).text(), period < 0 ? UNREADABLE : slotOfPeriod.applyAsInt(period));
            if (period >= 0) {
                starts.put(axis.firstDay(period), 1L);
            }
        }
        if (axis.isDated()) {
            checkGaps(daysOf(starts), Math.max(LONG_GAP, 2 * axis.days(0)));
        }
        slots = text -> byText.getOrDefault(text, UNREADABLE);
    }

    private void useDays(NavigableMap<Integer, Long> counts) {
        SalesDays all = usual(daysOf(counts));
        Optional<TimeAxis> axis = all.asTotals(options.length());
        if (axis.isPresent()) {
            // The date of a running period's total may be its last day, which is still to come.
            IntUnaryOperator slotOfPeriod = useTotals(axis.get());
            slots = text -> {
                int day = day(text);
                int label = Arrays.binarySearch(all.days(), day);
                return label >= 0 ? slotOfPeriod.applyAsInt(axis.get().periodOf(label)) : whyOutside(day);
            };
            checkGaps(all, Math.max(LONG_GAP, 2 * axis.get().days(0)));
            return;
        }
        if (counts.firstKey() > lastDay) {
            throw new InvalidInputException(
                    columns.file(),
                    Message.of(
                            "has no history: all its lines are dated after " + options.lastDayInWords()
                                    + ". Check their dates, or give a later day with ",
                            Setting.of("asOf", "DATE"),
                            "."));
        }
        SalesDays past = usual(daysOf(counts.headMap(lastDay, true)));
        SalesCalendar days = SalesCalendar.of(past.first(), end(past), options.salesPeriod());
        calendar = days;
        periods = Periods.of(days.periodDays()).startingOn(LocalDate.ofEpochDay(days.first()));
        description = days.describe();
        slots = text -> {
            int day = day(text);
            return day >= past.first() && day <= past.last() ? day - past.first() : whyOutside(day);
        };
        checkGaps(past, Math.min(LONG_GAP, Math.max(28, past.longestGapByChance())));
    }

    /** Any table but the sales may well name a few days that lie far apart. */
    private SalesDays usual(SalesDays days) {
        return options.readsSales() ? days.withoutOutliers() : days;
    }

    private static SalesDays daysOf(Map<Integer, Long> counts) {
        return new SalesDays(
                counts.keySet().stream().mapToInt(day -> day).toArray(),
                counts.values().stream().mapToLong(count -> count).toArray());
    }

    private int whyOutside(int day) {
        return !Dates.isPlausible(day) ? UNREADABLE : day > lastDay ? FUTURE : STRAY;
    }

    /** The days from the last sale to the export had no demand, unless so long a silence shows that the file ends sooner. */
    private int end(SalesDays days) {
        if (options.asOf() == null || !options.readsSales()) {
            return days.last();
        }
        if (lastDay - days.last() <= days.longestPlausibleGap()) {
            return lastDay;
        }
        warnings.accept(Message.of(
                columns.file() + ": the last sale is on " + Dates.show(days.last()) + ", long before ",
                Setting.of("asOf", Dates.show(lastDay)),
                ", so the history was taken to end with it."));
        return days.last();
    }

    private void checkGaps(SalesDays days, double longest) {
        if (!options.readsSales()) {
            return;
        }
        days.gapOver(longest)
                .ifPresent(between -> warnings.accept(Message.of(columns.file() + ": nothing was sold " + between
                        + ". If one of these dates is wrong, or lines are missing, every demand rate is too low.")));
    }

    /** Takes the lines for totals, and returns the slot of each period of the axis. */
    private IntUnaryOperator useTotals(TimeAxis axis) {
        ElapsedPeriods elapsed = ElapsedPeriods.of(columns.file(), axis, options, warnings);
        int count = elapsed.periods().count();
        description = elapsed.description() + ", from lines that are " + axis.unit() + " totals";
        description +=
                options.blanks() == Blanks.MISSING ? " (a " + axis.unit() + " without a line was not recorded)" : "";
        totals = elapsed;
        SalesPeriod wanted = options.salesPeriod();
        if (wanted == null || axis.isIn(PeriodLength.valueOf(wanted.name()))) {
            periods = elapsed.periods();
            return period -> period < count ? period : FUTURE;
        }
        if (wanted != SalesPeriod.MONTH || !axis.isDated() || axis.days(0) > 14) {
            throw InvalidInputException.ofSetting(
                    InvalidInputException.Reason.BAD_VALUE,
                    "salesPeriod",
                    "does not fit " + columns.file() + ", whose lines are " + axis.unit()
                            + " totals. Leave it out; or, if" + " each line is one day's sale, give ",
                    Setting.of("periods", "day"),
                    ".");
        }
        // A month takes the whole weeks that start in it.
        IntUnaryOperator month = period -> TimeAxis.monthOf(axis.firstDay(period)) - TimeAxis.monthOf(axis.firstDay(0));
        double[] days = new double[month.applyAsInt(count - 1) + 1];
        for (int period = 0; period < count; period++) {
            days[month.applyAsInt(period)] += elapsed.periods().days(period);
        }
        periods = Periods.of(days).startingOn(LocalDate.ofEpochDay(axis.firstDay(0)));
        description += ", added up in " + Texts.count(days.length, "month");
        periodOfTotal = month;
        return period -> period < count ? period : FUTURE;
    }

    /** Returns for a single sale its day, and for a total its period, both from 0; or why the line is left out. */
    int slotOf(String date) {
        return slots.applyAsInt(date);
    }

    /** Returns how many totals an item has: one for each period of the lines, or of the history where they are single sales. */
    int totalsKept() {
        return periodsOfTotals().count();
    }

    /** Returns the total, from 0, that a line is added to. */
    int totalOf(int slot) {
        return calendar == null ? slot : calendar.periodOf(calendar.first() + slot);
    }

    /** Returns the periods of the totals, which may be shorter than those of the history. */
    Periods periodsOfTotals() {
        return totals == null ? periods : totals.periods();
    }

    /** Returns the period of the history that a total is added up in. */
    int periodOfTotal(int total) {
        return periodOfTotal.applyAsInt(total);
    }

    /** Returns the history of an item's totals, which are NaN where it has no line. */
    DemandHistory history(double[] own) {
        boolean staysMissing = options.blanks() == Blanks.MISSING && !holdsSingleSales();
        double[] units = new double[periods.count()];
        for (int i = 0; i < own.length; i++) {
            units[periodOfTotal.applyAsInt(i)] += Double.isNaN(own[i]) && !staysMissing ? 0 : own[i];
        }
        return DemandHistory.of(periods, units);
    }

    /** Returns whether the lines bear whole dates, and not the names of periods. */
    boolean hasDates() {
        return hasDates;
    }

    boolean isDated() {
        return periods.firstDay().isPresent();
    }

    boolean holdsSingleSales() {
        return calendar != null;
    }

    /** Warns if the last totals, of all items in each period, look incomplete. */
    void checkEnd(double[] units) {
        if (totals != null && options.readsSales()) {
            totals.checkEnd(columns.file(), units, warnings);
        }
    }

    long lines() {
        return lines;
    }

    Periods periods() {
        return periods;
    }

    String describe() {
        return description;
    }
}
