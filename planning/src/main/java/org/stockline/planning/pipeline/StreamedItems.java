package org.stockline.planning.pipeline;

import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemSource;

/** Keeps nothing: each pass reads the source again, so memory does not grow with the catalogue. */
public record StreamedItems<R>(ItemSource<R> source) implements ItemStore<R> {
    /** Returns the store of items in memory, or of those that an iterator makes as it goes. */
    public static StreamedItems<Item> of(Iterable<Item> items) {
        return new StreamedItems<>(IterableSource.of(items));
    }

    @Override
    public long pass(Executor executor, DoubleConsumer progress, BatchedPass.Work<StoredItem<R>> work) {
        return BatchedPass.run(
                source,
                executor,
                progress,
                rows -> work.on(
                        rows.stream().map(row -> new StoredItem<>(source, row)).toList()));
    }

    @Override
    public boolean mayHaveHistories() {
        return source.mayHaveHistories();
    }
}
