package org.stockline.planning.history;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.tables.source.MemoryBudget;

/**
 * A table that is laid out like a history, but holds other figures than sales.
 *
 * @param items each item's figures, in the order of the file: by period with NaN for a blank, or by day as its sales lines
 */
record FiguresByPeriod(Periods periods, String description, Map<ItemKey, DemandHistory> items) {
    /** Returns the columns of such a table, whose lines give their figure as {@code figure} or as {@code quantity}. */
    static Schema schema(Schema identity, String figure, String... synonyms) {
        return identity.add("date", "day", "week", "month", "period")
                .add("year")
                .add("quantity")
                .add(figure, synonyms);
    }

    /** Reads the whole table, and refuses it at the first figure that cannot be used. */
    static FiguresByPeriod read(Table table, String figure, HistoryOptions options, Consumer<Message> warnings)
            throws IOException {
        Column sku = table.column("sku");
        Column location = table.column("location");
        if (table.column(figure).index() >= 0) {
            if (table.column("quantity").exists()) {
                warnings.accept(Message.of(table.file().name() + ": quantity has no effect beside " + figure + "."));
            }
            table.assign("quantity", table.column(figure).index());
        }
        table.needs()
                .unless(sku.exists(), "item code", "", "sku")
                .unless(
                        !table.column("date").exists()
                                || table.column("quantity").exists(),
                        figure,
                        "",
                        figure)
                .check();
        HistorySource source = HistorySource.inSales(table, table, options, warnings);
        MemoryBudget budget = new MemoryBudget(table.file().name(), "figures by item and period");
        Map<ItemKey, DemandHistory> items = new LinkedHashMap<>();
        try {
            source.items(table.rows()).read(Long.MAX_VALUE, row -> {
                budget.spend(200 + (long) Double.BYTES * source.periods().count());
                items.put(
                        new ItemKey(sku.text(row), location.text(row)),
                        source.of(row, sku.text(row), location.text(row), (cause, note) -> {}));
            });
        } catch (BadRow bad) {
            throw new InvalidInputException("", bad.message());
        }
        table.reportUnused();
        return new FiguresByPeriod(source.periods(), source.describe(), items);
    }

    /** Returns whether the lines were read as single days. */
    boolean isByDay() {
        return items.values().stream().anyMatch(item -> !item.sales().isEmpty());
    }
}
