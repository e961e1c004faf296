package org.stockline.planning.pipeline;

import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.stockline.planning.forecast.Forecaster;

/** Where the stages find the items, and leave their values. Plans are the same from either kind of store. */
public sealed interface ItemStore<R> permits StreamedItems, KeptItems {
    /** Makes one pass, as {@link BatchedPass#run} does. */
    long pass(Executor executor, DoubleConsumer progress, BatchedPass.Work<StoredItem<R>> work);

    /** Returns false if no item has a history. */
    default boolean mayHaveHistories() {
        return true;
    }

    /** Returns the forecaster that is tuned on these inputs, which are compared by {@code equals}. */
    default Forecaster forecaster(Object inputs, Supplier<Forecaster> tuning) {
        return tuning.get();
    }
}
