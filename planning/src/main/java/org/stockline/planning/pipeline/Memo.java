package org.stockline.planning.pipeline;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers the latest values of a stage, by their inputs. Thread-safe. */
final class Memo<V> {
    private final boolean keepsTwo;
    private @Nullable Entry<V> latest;
    private @Nullable Entry<V> before;

    private record Entry<V>(Object inputs, V value) {}

    /** Remembers one value. */
    Memo() {
        this(false);
    }

    private Memo(boolean keepsTwo) {
        this.keepsTwo = keepsTwo;
    }

    /** Remembers two, for a stage that one run may need both before and after the suppliers' cycles are known. */
    static <V> Memo<V> ofTwo() {
        return new Memo<>(true);
    }

    /** Returns the value for these inputs, which are compared by {@code equals}. A failure is not remembered. */
    synchronized V get(Object inputs, Supplier<V> stage) {
        if (latest == null || !inputs.equals(latest.inputs)) {
            Entry<V> next = before != null && inputs.equals(before.inputs) ? before : new Entry<>(inputs, stage.get());
            before = keepsTwo ? latest : null;
            latest = next;
        }
        return latest.value;
    }

    synchronized void ifPresent(Consumer<V> action) {
        if (latest != null) {
            action.accept(latest.value);
        }
    }
}
