package org.stockline.planning.history;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Require;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.ItemCodes;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.Returns;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/** Demand from a table of sales lines, held in memory by item. */
final class SalesHistories implements SalesTable {
    /** Twice what a kept line takes on average, so that the items have room too. */
    private static final int BYTES_PER_LINE = 32;

    private final SalesColumns columns;
    private final SoldItems items;
    private final HistoryOptions options;
    private final Consumer<Message> warnings;
    private final SalesAxis axis;
    private final Optional<DaysOutOfStock> daysOut;
    private final MemoryBudget budget;
    private final boolean keepsLines;

    private final LineCount skipped = new LineCount();
    private final LineCount future = new LineCount();
    private final LineCount stray = new LineCount();
    private final LineCount destroyed = new LineCount();
    private final LineCount withoutLocation = new LineCount();
    private final LineCount repeated = new LineCount();
    private final double[] totals;
    private long counted;

    SalesHistories(Table sales, Table list, HistoryOptions options, Consumer<Message> warnings) throws IOException {
        this.columns = new SalesColumns(sales, options.content(), warnings);
        this.options = options;
        this.warnings = warnings;
        this.items = new SoldItems(sales, list, warnings);

        if (options.block() != null) {
            warnings.accept(Message.of("Sales lines have no blocks, so ", Setting.of("block"), " had no effect."));
        }
        this.axis = new SalesAxis(columns, options, warnings);
        if (options.readsSales() && options.blanks() != null && axis.holdsSingleSales()) {
            warnings.accept(
                    Message.of("Single sales have no blank periods, so ", Setting.of("blanks"), " had no effect."));
        }
        this.daysOut = DaysOutOfStock.of(sales, axis, warnings);
        this.budget = items.budget;
        this.keepsLines =
                axis.holdsSingleSales() && (!options.readsSales() || budget.hasRoomFor(BYTES_PER_LINE * axis.lines()));
        this.totals = new double[axis.totalsKept()];
        columns.table.forEachRow(this::add);
        if (counted == 0) {
            throw new InvalidInputException(
                    columns.file(),
                    options.readsSales()
                            ? "holds no sale with a code and a readable quantity, in " + skipped
                                    + ". Check those columns."
                            : "has no line that fills both sku and " + columns.quantity.name()
                                    + ". Check those columns.");
        }
        report();
    }

    private void add(Row row) {
        if (!columns.namesItem(row)) {
            skipped.add(row.line(), columns.sku.text(row));
            return;
        }
        ItemKey key = items.key(columns.sku.text(row), columns.location.text(row));
        ItemSales item = items.add(row);
        String date = columns.when(row);
        int slot = axis.slotOf(date);
        double units = columns.signs.demand(columns.units(row));
        if (columns.table.misalignment(row).isEmpty()) {
            items.describe(item, row, slot, date, units);
        }
        if (!options.readsSales()) {
            requireUsable(row, item, slot);
        }
        if (slot >= 0 && columns.table.misalignment(row).isEmpty()) {
            daysOut.ifPresent(days -> days.add(row, item, slot, budget));
        }
        if (slot >= 0 && Double.isNaN(units) && isExplainedBlank(row)) {
            // It counts as a period without a line does.
            return;
        }
        if (Double.isNaN(units) || slot == SalesAxis.UNREADABLE) {
            skipped.add(row.line(), date + ", " + columns.quantity.cell(row));
            item.unreadable++;
        } else if (slot == SalesAxis.FUTURE) {
            future.add(row.line(), date);
            item.future++;
        } else if (slot == SalesAxis.STRAY) {
            stray.add(row.line(), date);
            item.stray++;
        } else {
            if (!axis.isDated() && !columns.dates.hasYears() && item.hasTotal(slot)) {
                repeated.add(row.line(), date);
            }
            count(item, slot, units);
            if (ItemCodes.isRounded(key.sku())) {
                destroyed.add(row.line(), key.sku());
            }
            if (items.byLocation && key.location().isEmpty()) {
                withoutLocation.add(row.line(), key.sku());
            }
        }
    }

    /** One sale of many may be skipped, but not a line that speaks for a whole period. */
    private void requireUsable(Row row, ItemSales item, int slot) {
        String place = columns.file() + ", line " + row.line() + ":";
        if (!columns.table.misalignment(row).isEmpty()) {
            throw new InvalidInputException(place, columns.table.misalignment(row));
        }
        if (slot == SalesAxis.UNREADABLE) {
            throw new InvalidInputException(
                    place,
                    "date is " + Texts.quote(columns.when(row))
                            + ", which names no period like those of the other lines. Write them all as in 2025-03, or all as in 2025-03-17.");
        }
        if (options.content() == Content.IN_STOCK && slot >= 0 && !keepsLines && item.hasTotal(slot)) {
            throw new InvalidInputException(
                    place,
                    Message.of(
                            Texts.quote(columns.sku.text(row)) + " has an earlier line for the period of "
                                    + Texts.quote(columns.when(row)) + ". Keep one, or choose lines with ",
                            columns.table.setting("where", "HEADER=VALUE"),
                            "."));
        }
        try {
            columns.quantity.own(row);
        } catch (BadRow bad) {
            throw new InvalidInputException(place, bad.message());
        }
    }

    private boolean isExplainedBlank(Row row) {
        return options.blanks() != null
                && (!axis.holdsSingleSales() || !options.readsSales())
                && BlankMarks.isBlank(columns.quantity.cell(row));
    }

    private void count(ItemSales item, int slot, double units) {
        counted++;
        if (keepsLines) {
            item.addLine(slot, units, budget);
            return;
        }
        double demand = options.returns() == Returns.NET ? units : Math.max(0, units);
        item.returned += demand - units;
        item.addToTotal(axis.totalOf(slot), totals.length, demand, budget);
        totals[axis.totalOf(slot)] += Math.max(0, units);
    }

    private void report() {
        String file = columns.file() + ": ";
        if (columns.signs.demandIsNegative()) {
            columns.signs.report(columns.file(), options.returns(), warnings);
        }
        items.report();
        if (repeated.count() > 0) {
            warnings.accept(Message.of(
                    file + "the periods have no years, and an item's period comes again on " + repeated
                            + ". Such lines were added up. If they are of several years, name their column with ",
                    columns.table.setting("column", "year=HEADER"),
                    "."));
        }
        skipped.report(
                warnings, file + "skipped ", ": totals, or without a code, a plausible date and a readable quantity.");
        if (axis.holdsSingleSales()) {
            future.report(warnings, file + "left out ", " dated after " + options.lastDayInWords() + ".");
        }
        stray.report(
                warnings,
                file + "left out ",
                " dated far from all the others, which would have stretched the history. Correct the dates if they are mistyped.");
        destroyed.report(
                warnings,
                file + "a spreadsheet has destroyed the codes on ",
                " by rounding them, so several items may have become one. Export the table again, with the codes as text.");
        withoutLocation.report(
                warnings,
                file + "the location is blank on ",
                ", so no named location gets those sales. Fill it in, or remove the column to add up all locations.");
        if (axis.holdsSingleSales() && !keepsLines) {
            warnings.accept(Message.of(
                    file + "the lines do not fit in memory and were added up by period, so a replay"
                            + " cannot use their own dates. Give Java more with ",
                    Setting.of("heap", "-Xmx4g"),
                    "."));
        }
        axis.checkEnd(totals);
    }

    @Override
    public Periods periods() {
        return axis.periods();
    }

    @Override
    public String describe() {
        long leftOut = stray.count() + (axis.holdsSingleSales() ? future.count() : 0);
        return axis.describe()
                + columns.signs.describe()
                + (leftOut == 0 ? "" : " (" + Texts.count(leftOut, "line") + " outside that left out)");
    }

    @Override
    public SoldItems sold() {
        return items;
    }

    @Override
    public DemandHistory of(Row row, String sku, String location, BiConsumer<Cause, Message> notes) {
        ItemSales item = items.of(row, sku, location, notes);

        leavesOut(notes, Cause.UNREADABLE_SALES, item.unreadable, "unreadable sales line", ".");
        leavesOut(notes, Cause.SALES_LEFT_OUT, item.stray, "sales line", " dated far from all the others.");
        int later = axis.holdsSingleSales() ? item.future : 0;
        leavesOut(notes, Cause.SALES_LEFT_OUT, later, "sales line", " dated after " + options.lastDayInWords() + ".");
        ItemSales unplaced = items.byLocation ? items.get(sku, "") : null;
        if (unplaced != null && !location.isEmpty()) {
            leavesOut(
                    notes,
                    Cause.SALES_LEFT_OUT,
                    unplaced.lines(),
                    "sales line",
                    " of this code whose location is blank.");
        } else if (unplaced != null && withoutLocation.count() < counted) {
            notes.accept(
                    Cause.SALES_LEFT_OUT,
                    Message.of("Demand is only that of the sales lines whose location is blank."));
        }
        if (item.returned > 0) {
            notes.accept(
                    Cause.RETURNS,
                    Message.of("Returns of " + Require.show(Math.rint(item.returned * 1000) / 1000)
                            + " were not taken off the demand."));
        }
        DemandHistory history = keepsLines && item.lines() > 0
                ? item.toHistory(axis.periods())
                : axis.history(item.totals(totals.length));
        return daysOut.map(days -> days.addTo(history, item)).orElse(history).withReturns(options.returns());
    }

    private static void leavesOut(BiConsumer<Cause, Message> notes, Cause cause, int lines, String noun, String rest) {
        if (lines > 0) {
            notes.accept(cause, Message.of("Demand leaves out " + Texts.count(lines, noun) + rest));
        }
    }

    @Override
    public boolean hasDates() {
        return axis.hasDates();
    }
}
