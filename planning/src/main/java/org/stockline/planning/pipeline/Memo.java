package org.stockline.planning.pipeline;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers the latest value of a stage, until its inputs differ. Thread-safe. */
final class Memo<V> {
    private @Nullable Object inputs;
    private @Nullable V value;

    /** Returns the value for these inputs, which are compared by {@code equals}. A failure is not remembered. */
    synchronized V get(Object newInputs, Supplier<V> stage) {
        if (value == null || !newInputs.equals(inputs)) {
            value = stage.get();
            inputs = newInputs;
        }
        return value;
    }

    synchronized void ifPresent(Consumer<V> action) {
        if (value != null) {
            action.accept(value);
        }
    }
}
