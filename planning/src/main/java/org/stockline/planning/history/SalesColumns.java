package org.stockline.planning.history;

import java.io.IOException;
import java.util.function.Consumer;
import org.stockline.api.error.Message;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.QualifierChecks;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.input.cell.TotalLabels;
import org.stockline.tables.source.Row;

/** The columns of a table of sales lines. */
final class SalesColumns {

    final Table table;
    final Column sku;
    final Column location;
    final Column date;
    final NumberColumn quantity;

    /** Counted in the first pass. */
    final QuantitySigns signs = new QuantitySigns();

    final SalesDates dates;

    SalesColumns(Table table, Content content, Consumer<Message> warnings) throws IOException {
        this.table = table;
        this.sku = table.column("sku");
        this.location = table.column("location");
        this.date = table.column("date");

        this.quantity =
                table.numbers(table.column(content.column).exists() ? content.column : "quantity", content.kind);
        table.needs()
                .unless(sku.exists(), "item code", "", "sku")
                .unless(
                        date.exists(),
                        "date",
                        ", or head each period's column with its date alone, such as 2025-01",
                        "date")
                .unless(quantity.exists(), "quantity", "", "quantity")
                .check();
        table.fillVouchers(date, sku, table.column("quantity"));
        this.dates = new SalesDates(table, date, warnings);
        new QualifierChecks(table).ofLines();
    }

    String file() {
        return table.file().name();
    }

    /** Returns the line's date or period; with its year, where that stands in a column of its own. */
    String when(Row row) {
        return dates.of(row);
    }

    /** Returns whether the line is about an item, and is no total of other lines. */
    boolean namesItem(Row row) {
        String code = sku.text(row);
        if (code.isEmpty() || TotalLabels.of(date.text(row)) != TotalLabels.Kind.NONE) {
            return false;
        }
        boolean isTotal =
                date.text(row).isEmpty() ? TotalLabels.of(code) != TotalLabels.Kind.NONE : table.isTotal(row, sku);
        return !isTotal;
    }

    /** Returns the line's quantity, or NaN if it cannot be read. */
    double units(Row row) {
        if (!table.misalignment(row).isEmpty()) {
            return Double.NaN;
        }
        return BlankMarks.isBlank(quantity.cell(row)) ? quantity.fallback() : quantity.ownOrNaN(row);
    }
}
