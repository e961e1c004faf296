package org.stockline.planning.history;

import java.util.Optional;
import org.stockline.api.error.Message;
import org.stockline.tables.source.Rows;

/** Demand from a table of sales in either layout, whose items the rows of the item list must find. */
interface SalesTable extends HistorySource {
    SoldItems sold();

    @Override
    default boolean isUnsold(String sku, String location) {
        return sold().get(sku, location) == null;
    }

    @Override
    default Rows items(Rows rows) {
        return sold().asList(rows);
    }

    @Override
    default Optional<Message> remarkOnStock(String sku, String location) {
        return sold().remarkOnStock(sku, location);
    }

    @Override
    default void claim(String sku, String location) {
        sold().claim(sku, location);
    }

    @Override
    default void reportUnclaimed() {
        sold().reportUnclaimed();
    }
}
