package org.stockline.planning.history;

import java.util.Set;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.input.cell.TotalLabels;
import org.stockline.planning.input.period.PeriodLabel;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** The columns of a table of sales lines. */
final class SalesColumns {
    private static final Set<String> WEEK_HEADERS = Set.of("week", "wk", "weekno", "weeknumber", "cw", "kw", "woche");

    final Table table;
    final Column sku;
    final Column location;
    final Column date;
    final NumberColumn quantity;

    /** Counted in the first pass. */
    final QuantitySigns signs = new QuantitySigns();

    private final Column year;
    private final boolean countsWeeks;

    SalesColumns(Table table) {
        this.table = table;
        this.sku = table.column("sku");
        this.location = table.column("location");
        this.date = table.column("date");
        this.year = table.column("year");
        this.countsWeeks = WEEK_HEADERS.contains(Texts.key(table.header().cell(date.index())));
        this.quantity = table.numbers("quantity", NumberColumn.Kind.SIGNED);
        table.needs()
                .unless(sku.exists(), "item code", "", "sku")
                .unless(date.exists(), "date", "", "date")
                .unless(quantity.exists(), "quantity", "", "quantity")
                .check();
    }

    String file() {
        return table.file().name();
    }

    /** Returns the line's date or period; with its year, where that stands in a column of its own. */
    String when(Row row) {
        String text = date.text(row);
        boolean isNumber = !text.isEmpty() && text.length() <= 2 && text.chars().allMatch(Character::isDigit);
        text = isNumber && countsWeeks ? "W" + text : text;
        if (year.text(row).isEmpty() || text.isEmpty() || (!isNumber && Character.isDigit(text.charAt(0)))) {
            return text;
        }
        boolean lacksYear = PeriodLabel.of(text)
                .filter(label ->
                        label.kind() == PeriodLabel.Kind.NUMBERED || label.kind() == PeriodLabel.Kind.MONTH_NAME)
                .isPresent();
        return lacksYear ? year.text(row) + "-" + text : text;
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
