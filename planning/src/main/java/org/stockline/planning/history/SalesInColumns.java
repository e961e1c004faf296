package org.stockline.planning.history;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.QualifierChecks;
import org.stockline.planning.input.Table;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.Cause;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** Demand from a table of sales with a column for each period, held in memory by item. An item's rows are added up. */
final class SalesInColumns implements SalesTable {
    private final Table table;
    private final Column sku;
    private final ColumnHistories columns;
    private final SoldItems items;
    private final Blanks blanksWithoutRow;
    private final boolean addsRows;
    private final LineCount skipped = new LineCount();

    SalesInColumns(Table sales, ColumnHistories columns, Table list, HistoryOptions options, Consumer<Message> warnings)
            throws IOException {
        this.table = sales;
        this.sku = sales.column("sku");
        this.columns = columns;
        this.addsRows = options.content() != Content.IN_STOCK;
        this.blanksWithoutRow = options.blanks() == null ? Blanks.ZERO : options.blanks();
        sales.needs().unless(sku.exists(), "item code", "", "sku").check();
        this.items = new SoldItems(sales, list, warnings);
        new QualifierChecks(sales).ofLines();
        sales.forEachRow(this::add);
        items.report();
        DaysOutOfStock.warnIfGiven(sales, "it has a column for each period", warnings);
        skipped.report(warnings, sales.file().name() + ": skipped ", ": totals, or without a code.");
        if (options.salesPeriod() != null) {
            warnings.accept(Message.of(
                    sales.file().name() + " has a column for each period, so ",
                    Setting.of("salesPeriod"),
                    " had no effect."));
        }
    }

    private void add(Row row) {
        if (sku.text(row).isEmpty() || table.isTotal(row, sku)) {
            skipped.add(row.line(), sku.text(row));
            return;
        }
        ItemSales item = items.add(row);
        try {
            table.requireAligned(row);
            // Each row spans all periods, so none is the latest.
            items.describe(item, row, 0, "", Double.NaN);
            double[] units = columns.units(row);
            for (int period = 0; period < units.length; period++) {
                if (!Double.isNaN(units[period])) {
                    if (!addsRows && item.hasTotal(period)) {
                        throw new BadRow(
                                Texts.quote(sku.text(row))
                                        + " has an earlier row for the same periods. Keep one, or choose rows with ",
                                table.setting("where", "HEADER=VALUE"),
                                ".");
                    }
                    item.addToTotal(period, units.length, units[period], items.budget);
                }
            }
        } catch (BadRow bad) {
            items.budget.spend(500);
            item.fault = new BadRow(table.file().name() + ", line " + row.line() + ": ", bad.message());
        }
    }

    @Override
    public SoldItems sold() {
        return items;
    }

    @Override
    public DemandHistory of(Row row, String code, String location, BiConsumer<Cause, Message> notes) {
        ItemSales item = items.of(row, code, location, notes);

        double[] units = item.totals(periods().count());
        // As among sales lines, an item that is not there has sold nothing.
        if (item.firstLine == 0 && blanksWithoutRow == Blanks.ZERO) {
            Arrays.fill(units, 0);
        }
        return columns.history(units, code, item.firstLine);
    }

    @Override
    public Periods periods() {
        return columns.periods();
    }

    @Override
    public String describe() {
        return columns.describe();
    }

    @Override
    public boolean hasDates() {
        return columns.hasDates();
    }
}
