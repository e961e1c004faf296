package org.stockline.planning.pipeline;

import java.util.function.Supplier;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.forecast.Forecaster;

/** Where the stages find the items, and leave their values. Plans are the same from either kind of store. */
public sealed interface ItemStore<R> permits StreamedItems, KeptItems {
    /** Starts a pass. */
    ItemSource.Cursor<StoredItem<R>> open();

    /** Returns false if no item has a history. */
    default boolean mayHaveHistories() {
        return true;
    }

    /** Returns the forecaster that is tuned on these inputs, which are compared by {@code equals}. */
    Forecaster forecaster(Object inputs, Supplier<Forecaster> tuning);
}
