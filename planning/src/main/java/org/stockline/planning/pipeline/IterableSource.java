package org.stockline.planning.pipeline;

import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemSource;

/** Rows in memory, and the way to their items. */
public record IterableSource<R>(Iterable<R> rows, Function<R, Item> toItem, ToIntFunction<R> toBytes)
        implements ItemSource<R> {
    public IterableSource(Iterable<R> rows, Function<R, Item> toItem) {
        this(rows, toItem, row -> 0);
    }

    /** Returns the source whose rows are the items themselves. */
    public static ItemSource<Item> of(Iterable<Item> items) {
        return new IterableSource<>(items, item -> item);
    }

    @Override
    public Cursor<R> open() {

        Iterator<R> iterator = rows.iterator();
        double size = rows instanceof Collection<?> all ? all.size() : Double.POSITIVE_INFINITY;
        return new Cursor<>() {
            private long read;

            @Override
            public @Nullable R next() {
                if (!iterator.hasNext()) {
                    return null;
                }
                read++;
                return Objects.requireNonNull(iterator.next(), "an item");
            }

            @Override
            public double progress() {
                return Math.min(1, (double) read / size);
            }
        };
    }

    @Override
    public Item item(R row) {
        return toItem.apply(row);
    }

    @Override
    public int bytes(R row) {
        return toBytes.applyAsInt(row);
    }
}
