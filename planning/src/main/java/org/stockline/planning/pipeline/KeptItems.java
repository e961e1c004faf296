package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.forecast.Forecaster;
import org.stockline.planning.forecast.TuningSample;
import org.stockline.planning.pipeline.SampleTrials.Terms;

/**
 * Keeps the rows and all that the stages make of them, so that a later plan repeats only what depends on its changes.
 * The items never change, and copies share their values. Thread-safe.
 */
public final class KeptItems<R> implements ItemStore<R> {
    private final List<StoredItem<R>> items;
    private final Memo<Forecaster> forecaster;
    private final Memo<TuningSample<Optional<Terms>>> sample = Memo.ofTwo();

    /** Those of the two rounds that come before the goal's level counts. */
    private final Memo<SearchProgress.Totals> totals = Memo.ofTwo();

    private KeptItems(List<StoredItem<R>> items, Memo<Forecaster> forecaster) {
        this.items = List.copyOf(items);
        this.forecaster = forecaster;
    }

    /** Reads the source, once. */
    public static <R> KeptItems<R> read(ItemSource<R> source) {
        List<StoredItem<R>> items = new ArrayList<>();
        new StreamedItems<>(source).pass(Runnable::run, done -> {}, batch -> () -> () -> items.addAll(batch));
        return new KeptItems<>(items, Memo.ofTwo());
    }

    /**
     * Reads the same source again, after a change to nothing but overrides and events. The rows that those leave alone keep
     * their values.
     */
    public KeptItems<R> reread(ItemSource<R> source, Executor executor) {
        List<StoredItem<R>> fresh = new ArrayList<>();
        new StreamedItems<>(source).pass(executor, done -> {}, batch -> () -> {
            List<StoredItem<R>> read = batch.stream().map(StoredItem::detached).toList();
            return () -> fresh.addAll(read);
        });
        for (int i = 0; i < Math.min(items.size(), fresh.size()); i++) {
            Item before = items.get(i).item();
            Item now = fresh.get(i).item();
            if (before.override().equals(now.override())
                    && before.history().equals(now.history())
                    && before.notes().equals(now.notes())) {
                fresh.set(i, items.get(i));
            }
        }
        return new KeptItems<>(fresh, forecaster);
    }

    /** Returns a store without rows. */
    public static <R> KeptItems<R> none() {
        return new KeptItems<>(List.of(), Memo.ofTwo());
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
    public long pass(Executor executor, DoubleConsumer progress, BatchedPass.Work<StoredItem<R>> work) {
        // The rows weigh what they did in their source, so the batches are those of a streamed pass, and sums round
        // alike.
        return BatchedPass.run(
                new IterableSource<>(items, StoredItem::item, StoredItem::bytes), executor, progress, work);
    }

    @Override
    public TuningSample<Optional<Terms>> sample(Object inputs, Supplier<TuningSample<Optional<Terms>>> pass) {
        return sample.get(inputs, pass);
    }

    @Override
    public SearchProgress.Totals totals(Object inputs, Supplier<SearchProgress.Totals> pass) {
        return totals.get(inputs, pass);
    }

    @Override
    public Forecaster forecaster(Object inputs, Supplier<Forecaster> tuning) {
        return forecaster.get(inputs, tuning);
    }
}
