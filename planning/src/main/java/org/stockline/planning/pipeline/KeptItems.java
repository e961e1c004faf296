package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.forecast.Forecaster;

/**
 * Keeps the rows and all that the stages make of them, so that a later plan repeats only what depends on its changes.
 * The items never change, and copies share their values. Thread-safe.
 */
public final class KeptItems<R> implements ItemStore<R> {
    private final List<StoredItem<R>> items;
    private final Memo<Forecaster> forecaster;

    private KeptItems(List<StoredItem<R>> items, Memo<Forecaster> forecaster) {
        this.items = List.copyOf(items);
        this.forecaster = forecaster;
    }

    /** Reads the source, once. */
    public static <R> KeptItems<R> read(ItemSource<R> source) {
        List<StoredItem<R>> items = new ArrayList<>();
        try (ItemSource.Cursor<StoredItem<R>> rows = new StreamedItems<>(source).open()) {
            for (StoredItem<R> row = rows.next(); row != null; row = rows.next()) {
                items.add(row);
            }
        }
        return new KeptItems<>(items, new Memo<>());
    }

    /** Returns the rows, in their order. */
    public List<StoredItem<R>> items() {
        return items;
    }

    /** Returns a copy in which the row at this index, from 0, stands for another item. */
    public KeptItems<R> with(int index, Item item) {
        List<StoredItem<R>> changed = new ArrayList<>(items);
        R row = items.get(index).row();
        changed.set(index, new StoredItem<>(new IterableSource<>(List.of(row), same -> item), row));
        return new KeptItems<>(changed, forecaster);
    }

    @Override
    public ItemSource.Cursor<StoredItem<R>> open() {
        return IterableSource.cursor(items);
    }

    @Override
    public Forecaster forecaster(Object inputs, Supplier<Forecaster> tuning) {
        return forecaster.get(inputs, tuning);
    }
}
