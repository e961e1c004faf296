package org.stockline.planning.history;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.stockline.api.error.Message;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.plan.Cause;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/** Gives each item's demand on one time axis. Thread-safe, and the same in every pass over the items. */
public interface HistorySource {
    /**
     * Reads a whole table of sales, which has a line for each sale or total, or else a column for each period.
     *
     * @param list the item list, whose named columns must have been taken; or {@code sales} itself, if there is none
     */
    static HistorySource inSales(Table sales, Table list, HistoryOptions options, Consumer<Message> warnings)
            throws IOException {
        Optional<ColumnHistories> columns = sales.column("date").exists()
                ? Optional.empty()
                : ColumnHistories.findInSales(sales, options, warnings);
        return columns.isPresent()
                ? new SalesInColumns(sales, columns.get(), list, options, warnings)
                : new SalesHistories(sales, list, options, warnings);
    }

    /** Adds the columns that sales lines need beside {@code sku} and {@code location}. */
    static Schema addSalesColumns(Schema schema) {
        return schema.add(
                        "date", "invoice date", "order date", "posting date", "day", "sold", "week", "month", "period")
                .add("date", "datum", "fecha", "data", "monat", "mes", "mois")
                .add("year")
                .add(DaysOutOfStock.COLUMN, "stockout days", "days without stock", "oos days")
                .add("quantity", "qty", "units", "qty sold", "menge", "cantidad", "quantité", "quantità", "aantal");
    }

    /** Returns the time axis. */
    Periods periods();

    /** Returns whether the periods or the lines bear whole dates, whose order of day and month may matter. */
    boolean hasDates();

    /** Returns how the history was read, in one line: "84 months, 1996-01 to 2002-12". */
    String describe();

    /**
     * Returns the history of the item in this row, and gives {@code notes} what reading it has found.
     *
     * @throws org.stockline.planning.input.BadRow if a cell is no number
     * @throws org.stockline.planning.input.AmbiguousTable if a cell is blank, and the user has not said what that means
     */
    DemandHistory of(Row row, String sku, String location, BiConsumer<Cause, Message> notes);

    /** Returns whether the row has cells for its history, and all are blank. */
    default boolean isBlank(Row row) {
        return false;
    }

    /** Returns whether a table of sales has no line for this item at this location. */
    default boolean isUnsold(String sku, String location) {
        return false;
    }

    /** Returns a pass with one row for each item, from one over the table that lists them. */
    default Rows items(Rows rows) {
        return rows;
    }

    /**
     * Returns which of several lines gave an item's stock, where the sales are also the item list.
     *
     * @throws org.stockline.planning.input.BadRow if that is in doubt
     */
    default Optional<Message> remarkOnStock(String sku, String location) {
        return Optional.empty();
    }

    /** Notes that the item list has this item. */
    default void claim(String sku, String location) {}

    /** Warns of the items that were sold but never claimed. */
    default void reportUnclaimed() {}
}
