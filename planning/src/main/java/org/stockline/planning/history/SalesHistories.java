package org.stockline.planning.history;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Require;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.input.ItemCodes;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.Returns;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.FilteredRows;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/** Demand from a table of sales lines, held in memory by item. */
final class SalesHistories implements HistorySource {
    /** Twice what a kept line takes on average, so that the items have room too. */
    private static final int BYTES_PER_LINE = 32;

    private final SalesColumns columns;
    private final boolean byLocation;
    private final HistoryOptions options;
    private final Consumer<Message> warnings;
    private final SalesAxis axis;
    private final MemoryBudget budget;
    private final boolean keepsLines;

    /** The price, if these lines are also the item list. */
    private final @Nullable NumberColumn price;

    private final int[] itemPlaces;
    private final Map<ItemKey, ItemSales> items = new HashMap<>();
    private final SimilarCodes similar = new SimilarCodes(items.keySet());
    private final LineCount skipped = new LineCount();
    private final LineCount future = new LineCount();
    private final LineCount stray = new LineCount();
    private final LineCount destroyed = new LineCount();
    private final LineCount withoutLocation = new LineCount();
    private final double[] totals;
    private long counted;

    SalesHistories(
            SalesColumns columns,
            boolean itemsHaveLocations,
            boolean alone,
            HistoryOptions options,
            Consumer<Message> warnings)
            throws IOException {
        this.columns = columns;
        this.options = options;
        this.warnings = warnings;
        this.byLocation = itemsHaveLocations && columns.location.exists();
        this.price = alone ? columns.table.numbers("unit_cost", NumberColumn.Kind.AMOUNT) : null;
        this.itemPlaces = IntStream.range(0, columns.table.header().size())
                .filter(place -> place != columns.location.index()
                        && place != columns.date.index()
                        && place != columns.quantity.index())
                .filter(columns.table::isUsed)
                .toArray();
        if (itemsHaveLocations != columns.location.exists()) {
            warnings.accept(Message.of(columns.file() + ": "
                    + (itemsHaveLocations
                            ? "the sales have no location, so every location of an item gets all of its sales."
                            : "the items have no location, so the sales of all locations are added up.")));
        }
        if (options.block() != null) {
            warnings.accept(Message.of("Sales lines have no blocks, so ", Setting.of("block"), " had no effect."));
        }
        this.axis = new SalesAxis(columns, options, warnings);
        if (options.blanks() != null && axis.holdsSingleSales()) {
            warnings.accept(
                    Message.of("Single sales have no blank periods, so ", Setting.of("blanks"), " had no effect."));
        }
        this.budget = new MemoryBudget(columns.file(), "sales by item and period");
        this.keepsLines = axis.holdsSingleSales() && budget.hasRoomFor(BYTES_PER_LINE * axis.lines());
        this.totals = new double[axis.periods().count()];
        columns.table.forEachRow(this::add);
        if (counted == 0) {
            throw new InvalidInputException(
                    columns.file(),
                    "holds no sale with a code and a readable quantity, in " + skipped + ". Check those columns.");
        }
        report();
    }

    private void add(Row row) {
        if (!columns.namesItem(row)) {
            skipped.add(row.line(), columns.sku.text(row));
            return;
        }
        ItemKey key = key(columns.sku.text(row), columns.location.text(row));
        ItemSales item = items.get(key);
        if (item == null) {
            budget.spend(200 + 2L * (key.sku().length() + key.location().length()));
            item = new ItemSales(row.line());
            item.attributes = price == null ? null : new ItemAttributes(row, itemPlaces, budget);
            items.put(key, item);
        }
        String date = columns.when(row);
        int slot = axis.slotOf(date);
        double units = columns.signs.demand(columns.units(row));
        if (price != null && item.attributes != null && units >= 0) {
            item.attributes.add(row, price, budget);
        }
        if (slot >= 0 && Double.isNaN(units) && isExplainedBlank(row)) {
            item.addToTotal(
                    axis.periodOf(slot), totals.length, options.blanks() == Blanks.ZERO ? 0 : Double.NaN, budget);
        } else if (Double.isNaN(units) || slot == SalesAxis.UNREADABLE) {
            skipped.add(row.line(), date + ", " + columns.quantity.cell(row));
            item.unreadable++;
        } else if (slot == SalesAxis.FUTURE) {
            future.add(row.line(), date);
            item.future++;
        } else if (slot == SalesAxis.STRAY) {
            stray.add(row.line(), date);
            item.stray++;
        } else {
            count(item, slot, units);
            if (ItemCodes.isRounded(key.sku())) {
                destroyed.add(row.line(), key.sku());
            }
            if (byLocation && key.location().isEmpty()) {
                withoutLocation.add(row.line(), key.sku());
            }
        }
    }

    private boolean isExplainedBlank(Row row) {
        return options.blanks() != null && !axis.holdsSingleSales() && BlankMarks.isBlank(columns.quantity.cell(row));
    }

    private void count(ItemSales item, int slot, double units) {
        counted++;
        if (keepsLines) {
            item.addLine(slot, units, budget);
        } else if (units >= 0 || options.returns() == Returns.NET) {
            int period = axis.periodOf(slot);
            item.addToTotal(period, totals.length, units, budget);
            totals[period] += Math.max(0, units);
        } else {
            item.returned -= units;
        }
    }

    private void report() {
        String file = columns.file() + ": ";
        if (columns.signs.demandIsNegative()) {
            warnings.accept(columns.signs.warning(columns.file()));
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

    private ItemKey key(String sku, String location) {
        return new ItemKey(sku, byLocation ? location : "");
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
    public DemandHistory of(Row row, String sku, String location, BiConsumer<Cause, Message> notes) {
        ItemKey key = key(sku, location);
        ItemSales item = items.get(key);
        if (item == null) {
            item = new ItemSales(0);
            Optional<ItemKey> like = similar.to(key);
            if (like.isPresent()) {
                notes.accept(
                        Cause.DOUBTFUL_CODE,
                        Message.of(
                                "No sales line has this code, but some have "
                                        + like.get().show()
                                        + ". Codes must match exactly: check their case, and whether a spreadsheet has changed them."));
            }
        }
        leavesOut(notes, Cause.UNREADABLE_SALES, item.unreadable, "unreadable sales line", ".");
        leavesOut(notes, Cause.SALES_LEFT_OUT, item.stray, "sales line", " dated far from all the others.");
        int later = axis.holdsSingleSales() ? item.future : 0;
        leavesOut(notes, Cause.SALES_LEFT_OUT, later, "sales line", " dated after " + options.lastDayInWords() + ".");
        ItemSales unplaced = byLocation ? items.get(new ItemKey(sku, "")) : null;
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
        return item.toHistory(axis.periods()).withReturns(options.returns());
    }

    private static void leavesOut(BiConsumer<Cause, Message> notes, Cause cause, int lines, String noun, String rest) {
        if (lines > 0) {
            notes.accept(cause, Message.of("Demand leaves out " + Texts.count(lines, noun) + rest));
        }
    }

    @Override
    public Rows items(Rows lines) {
        NumberColumn typical = price;
        return typical == null
                ? lines
                : new FilteredRows(lines) {
                    @Override
                    public @Nullable Row next() throws IOException {
                        for (Row row = rows.next(); row != null; row = rows.next()) {
                            ItemSales item = items.get(key(columns.sku.text(row), columns.location.text(row)));
                            if (item != null && item.attributes != null && item.firstLine == row.line()) {
                                return item.attributes.applyTo(row, typical);
                            }
                        }
                        return null;
                    }
                };
    }

    @Override
    public void claim(String sku, String location) {
        ItemSales item = items.get(key(sku, location));
        if (item != null) {
            item.claimed = true;
        }
    }

    @Override
    public void reportUnclaimed() {
        List<String> codes = items.entrySet().stream()
                .filter(item -> price == null && !item.getValue().claimed)
                .map(item -> item.getKey().show())
                .sorted()
                .toList();
        if (!codes.isEmpty()) {
            warnings.accept(Message.of(columns.file() + ": sold, but not in the item list: " + Texts.list(codes, 5)
                    + ". Codes must match exactly, in case and leading zeros too."));
        }
    }
}
