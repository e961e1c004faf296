package org.stockline.planning.pipeline;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.forecast.Forecaster;

/** Keeps nothing: each pass reads the source again, so memory does not grow with the catalogue. */
public record StreamedItems<R>(ItemSource<R> source) implements ItemStore<R> {
    /** Returns the store of items in memory, or of those that an iterator makes as it goes. */
    public static StreamedItems<Item> of(Iterable<Item> items) {
        return new StreamedItems<>(IterableSource.of(items));
    }

    @Override
    public ItemSource.Cursor<StoredItem<R>> open() {
        ItemSource.Cursor<R> rows = source.open();
        return new ItemSource.Cursor<>() {
            @Override
            public @Nullable StoredItem<R> next() {
                R row = rows.next();
                return row == null ? null : new StoredItem<>(source, row);
            }

            @Override
            public double progress() {
                return rows.progress();
            }

            @Override
            public void close() {
                rows.close();
            }
        };
    }

    @Override
    public boolean mayHaveHistories() {
        return source.mayHaveHistories();
    }

    @Override
    public Forecaster forecaster(Object inputs, Supplier<Forecaster> tuning) {
        return tuning.get();
    }
}
