package org.stockline.planning.pipeline;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.stockline.planning.forecast.Forecaster;
import org.stockline.planning.forecast.TuningSample;
import org.stockline.planning.pipeline.SampleTrials.Terms;

/** Where the stages find the items, and leave their values. Plans are the same from either kind of store. */
public sealed interface ItemStore<R> permits StreamedItems, KeptItems {
    /** Makes one pass, as {@link BatchedPass#run} does. */
    long pass(Executor executor, DoubleConsumer progress, BatchedPass.Work<StoredItem<R>> work);

    /** Returns false if no item has a history. */
    default boolean mayHaveHistories() {
        return true;
    }

    /** Returns the sample that a pass draws with these inputs, which are compared by {@code equals}. */
    default TuningSample<Optional<Terms>> sample(Object inputs, Supplier<TuningSample<Optional<Terms>>> pass) {
        return pass.get();
    }

    /** Returns the totals that a pass adds up with these inputs. */
    default SearchProgress.Totals totals(Object inputs, Supplier<SearchProgress.Totals> pass) {
        return pass.get();
    }

    /** Returns the forecaster that is tuned on these inputs, which are compared by {@code equals}. */
    default Forecaster forecaster(Object inputs, Supplier<Forecaster> tuning) {
        return tuning.get();
    }
}
