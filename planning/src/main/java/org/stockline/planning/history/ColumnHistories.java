package org.stockline.planning.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.api.text.Hint;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.history.PeriodHeaders.PeriodColumn;
import org.stockline.planning.input.AmbiguousTable;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.QualifierChecks;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.period.AxisReader;
import org.stockline.planning.input.period.PeriodLabel;
import org.stockline.planning.input.period.PeriodLength;
import org.stockline.planning.input.period.TimeAxis;
import org.stockline.planning.input.period.YearLabel;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.Cause;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** Demand in an item's own row, under headers that name periods. */
public final class ColumnHistories implements HistorySource {
    private static final int ROWS_SAMPLED = 200;
    private static final Message ADVICE = Message.of(new Hint(Message.of(
            " Say what a blank means: ",
            Setting.of("blanks", "zero"),
            " for no demand, or ",
            Setting.of("blanks", "missing"),
            " for not recorded.")));

    /** The year is that of the rows that it is read from, or 0 for all. */
    private record Part(NumberColumn column, int period, int year) {}

    private final String file;
    private final HistoryOptions options;
    private final ElapsedPeriods elapsed;
    private final String block;
    private final Part[] parts;
    private final Column year;
    private final boolean hasDates;
    private QuantitySigns signs = new QuantitySigns();

    private ColumnHistories(
            Table table,
            List<PeriodColumn> columns,
            Column year,
            boolean inCalendar,
            HistoryOptions options,
            Consumer<Message> warnings) {
        this.file = table.file().name();
        this.year = year;
        this.options = options;
        this.block = columns.stream().map(PeriodColumn::block).distinct().count() == 1
                ? columns.get(0).block()
                : "";
        AxisReader reader =
                new AxisReader(table.file(), "period headers", table.header().line(), options.length(), warnings);
        List<PeriodLabel> labels = PeriodHeaders.labels(columns);
        TimeAxis axis = inCalendar ? reader.read(labels) : reader.read(labels).withoutDates();
        this.hasDates = labels.get(0).kind() == PeriodLabel.Kind.DATE;
        UnreadHeaders.check(table, columns, axis, reader);
        this.elapsed = ElapsedPeriods.of(file, axis, options, warnings);
        List<Part> found = new ArrayList<>();
        PeriodLabel[] named = new PeriodLabel[axis.count()];
        BitSet present = new BitSet();
        for (int i = 0; i < columns.size(); i++) {
            int period = axis.periodOf(i);
            if (period < 0) {
                continue;
            }
            if (present.get(period) && !areHalvesOfAWeek(axis, named[period], labels.get(i))) {
                throw reader.refusal("that name " + axis.label(period) + " twice. Remove or rename one.");
            }
            present.set(period);
            named[period] = labels.get(i);
            NumberColumn column = table.numbersAt(
                    columns.get(i).place(), options.content().label + axis.label(period), options.content().kind);
            if (period < periods().count()) {
                found.add(
                        new Part(column, period, year.exists() ? columns.get(i).year() : 0));
            }
        }
        int gap = present.nextClearBit(0);
        if (gap < periods().count() && options.blanks() == null) {
            throw reader.refusal("that leave out " + axis.label(gap) + ", so it is blank for every item.", ADVICE);
        }
        if (gap < periods().count() && options.blanks() == Blanks.ZERO) {
            int missing = periods().count() - present.get(0, periods().count()).cardinality();
            warnings.accept(Message.of(
                    file + ": the headers leave out " + Texts.count(missing, axis.unit()) + ", first " + axis.label(gap)
                            + ", counted as without demand. If a header is mistyped, every rate is too low."));
        }
        this.parts = found.toArray(Part[]::new);
    }

    private static boolean areHalvesOfAWeek(TimeAxis axis, PeriodLabel one, PeriodLabel other) {
        return axis.isIn(PeriodLength.WEEK) && one.kind() == PeriodLabel.Kind.IN_YEAR && one.first() != other.first();
    }

    /**
     * Returns the period columns of an item list, if it has any. Its named columns must have been taken.
     *
     * @param hasDemandColumn whether the table can do without, so that headers such as W1 need not be periods
     */
    public static Optional<HistorySource> find(
            Table table, boolean hasDemandColumn, HistoryOptions options, Consumer<Message> warnings)
            throws IOException {
        List<PeriodColumn> columns = demandColumns(table, hasDemandColumn, options, warnings);
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        ColumnHistories histories = new ColumnHistories(table, columns, SalesDates.ABSENT, true, options, warnings);
        if (lackYears(columns)) {
            new QualifierChecks(table).ofUndatedPeriods();
        }
        histories.checkSignsAndEnd(table, warnings);
        return Optional.of(histories);
    }

    /** Returns the period columns of a table of sales, if it has any. An item may have a row for each year. */
    static Optional<ColumnHistories> findInSales(Table table, HistoryOptions options, Consumer<Message> warnings)
            throws IOException {
        List<PeriodColumn> columns = demandColumns(table, false, options, warnings);
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        columns.forEach(column -> table.use(new Column("", column.place(), "")));
        Column year = lackYears(columns) ? SalesDates.yearColumn(table, false, warnings) : SalesDates.ABSENT;
        Set<YearLabel> years = new TreeSet<>(Comparator.comparingInt(YearLabel::year));
        if (year.exists()) {
            table.forEachRow(row -> YearLabel.of(year.text(row)).ifPresent(years::add));
        }
        List<PeriodColumn> all = years.stream()
                .flatMap(label -> columns.stream().map(column -> column.inYear(label.year())))
                .toList();
        boolean inCalendar = years.stream().allMatch(label -> label.kind() == YearLabel.Kind.PLAIN);
        ColumnHistories histories = new ColumnHistories(
                table,
                years.isEmpty() ? columns : all,
                years.isEmpty() ? SalesDates.ABSENT : year,
                inCalendar,
                options,
                warnings);
        histories.checkSignsAndEnd(table, warnings);
        return Optional.of(histories);
    }

    private static boolean lackYears(List<PeriodColumn> columns) {
        return columns.stream()
                .map(column -> column.label().kind())
                .allMatch(kind -> kind == PeriodLabel.Kind.MONTH_NAME || kind == PeriodLabel.Kind.NUMBERED);
    }

    private static List<PeriodColumn> demandColumns(
            Table table, boolean hasDemandColumn, HistoryOptions options, Consumer<Message> warnings) {
        String file = table.file().name();
        boolean expected = options.periods() != null || options.block() != null;
        List<PeriodColumn> columns = PeriodHeaders.find(table, expected || !hasDemandColumn);
        if (columns.isEmpty() && options.periods() != null) {
            warnings.accept(Message.of(
                    file + " has no headers that name periods, so ", Setting.of("periods"), " had no effect."));
        }
        if (columns.isEmpty() && options.block() != null) {
            warnings.accept(Message.of(
                    file + " has no headers that name periods, so ", Setting.of("block"), " had no effect."));
        }
        return columns.isEmpty() ? columns : new PeriodBlocks(file, columns, warnings).choose(options.block());
    }

    /** Looks at all items together; at the whole table only if its first rows raise a doubt. */
    private void checkSignsAndEnd(Table table, Consumer<Message> warnings) throws IOException {
        if (!options.readsSales()) {
            return;
        }
        double[] totals = totals(table, ROWS_SAMPLED);
        if (signs.demandIsNegative() || elapsed.incompletePeriodsAtEnd(totals) > 0) {
            totals = totals(table, Long.MAX_VALUE);
            if (signs.demandIsNegative()) {
                signs.report(file, options.returns(), warnings);
            } else {
                elapsed.checkEnd(file, totals, warnings);
            }
        }
    }

    /** Adds up the positive quantities of each period, and counts the signs anew. */
    private double[] totals(Table table, long mostRows) throws IOException {
        double[] totals = new double[periods().count()];
        signs = new QuantitySigns();
        table.rows().read(mostRows, row -> {
            int own = yearOf(row);
            for (Part part : parts) {
                double units = part.year == own ? part.column.ownOrNaN(row) : Double.NaN;
                signs.add(units);
                totals[part.period] += units > 0 ? units : 0;
            }
        });
        return totals;
    }

    @Override
    public Periods periods() {
        return elapsed.periods();
    }

    @Override
    public String describe() {
        return elapsed.description() + signs.describe() + (block.isEmpty() ? "" : ", under " + Texts.quote(block));
    }

    @Override
    public boolean hasDates() {
        return hasDates;
    }

    @Override
    public DemandHistory of(Row row, String sku, String location, BiConsumer<Cause, Message> notes) {
        return history(units(row), sku, row.line());
    }

    @Override
    public boolean isBlank(Row row) {
        return Arrays.stream(units(row)).allMatch(Double::isNaN);
    }

    /** Returns 0 if there is no column of years, and −1 if the row's cell is no year. */
    private int yearOf(Row row) {
        return year.exists() ? YearLabel.of(year.text(row)).map(YearLabel::year).orElse(-1) : 0;
    }

    /** Returns the row's demand in each period, with NaN for a blank. */
    double[] units(Row row) {
        int ownYear = yearOf(row);
        if (ownYear < 0) {
            throw new BadRow("year is " + Texts.quote(year.text(row)) + ", which is no year. Write it as in 2025.");
        }
        double[] units = new double[periods().count()];
        Arrays.fill(units, Double.NaN);
        for (Part part : parts) {
            double own = part.year == ownYear ? signs.demand(part.column.own(row)) : Double.NaN;
            if (!Double.isNaN(own)) {
                units[part.period] = Double.isNaN(units[part.period]) ? own : units[part.period] + own;
            }
        }
        return units;
    }

    /** Returns the history of these units, whose blanks it fills as the user has said. */
    DemandHistory history(double[] units, String sku, long line) {
        for (int period = 0; period < units.length && options.blanks() != Blanks.MISSING; period++) {
            if (Double.isNaN(units[period])) {
                if (options.blanks() == null) {
                    throw new AmbiguousTable(new InvalidInputException(
                            file + ", line " + line + ":",
                            Message.of(
                                    Texts.quote(sku) + " is blank for "
                                            + elapsed.axis().label(period) + ".",
                                    ADVICE)));
                }
                units[period] = 0;
            }
        }
        return DemandHistory.of(periods(), units).withReturns(options.returns());
    }
}
