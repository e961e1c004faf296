package org.stockline.planning.item;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.history.InStockTable;

/** What a planner knows of demand beyond the history. Thread-safe. */
public record DemandAdjustments(@Nullable InStockTable inStock) {
    /** Notes that the item list has this item, whether or not its history is used. */
    void claim(String sku, String location) {
        if (inStock != null) {
            inStock.claim(sku, location);
        }
    }

    DemandHistory applyTo(DemandHistory history, String sku, String location) {
        return inStock == null ? history : inStock.addTo(history, sku, location);
    }

    /** Returns a sentence for each table. */
    List<String> describe() {
        return inStock == null ? List.of() : List.of(inStock.describe());
    }

    /** Warns of the lines that are about no item. */
    public void reportUnclaimed(Consumer<Message> warnings) {
        if (inStock != null) {
            inStock.reportUnclaimed(warnings);
        }
    }
}
