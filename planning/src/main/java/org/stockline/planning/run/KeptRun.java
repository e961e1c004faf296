package org.stockline.planning.run;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.pipeline.Explanation;
import org.stockline.planning.pipeline.ItemStore;
import org.stockline.planning.pipeline.KeptItems;
import org.stockline.planning.pipeline.Pipeline;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.pipeline.SearchProgress;
import org.stockline.planning.pipeline.StreamedItems;
import org.stockline.tables.source.Row;

/**
 * What one run leaves for the next, whose tables and settings may differ only in the goal's level, the overrides, the events
 * and the previous plan. For one run at a time.
 */
public final class KeptRun {
    private final long mostRows;
    private @Nullable KeptItems<Row> items = KeptItems.none();
    private boolean knowsOtherGoals;
    private @Nullable PlanSettings latest;
    private @Nullable Function<Item, Explanation> explanations;

    /** Takes the most rows whose values are kept. A longer table is streamed. */
    public KeptRun(long mostRows) {
        this.mostRows = mostRows;
    }

    ItemStore<Row> store(RowSource rows, PlanSettings settings) {
        if (items == null || (items.items().isEmpty() && isTooLong(rows))) {
            items = null;
            return new StreamedItems<>(rows);
        }
        items = items.reread(rows, settings.executor);
        return items;
    }

    private boolean isTooLong(RowSource rows) {
        try (ItemSource.Cursor<Row> cursor = rows.open()) {
            for (long count = 0; count <= mostRows; count++) {
                if (cursor.next() == null) {
                    return false;
                }
            }
            return true;
        }
    }

    void settled(PlanSettings settings, Pipeline<Row> pipeline, SearchProgress search) {
        if (items != null && search.allocation() != null && !knowsOtherGoals) {
            pipeline.prepareOtherGoals(search);
            knowsOtherGoals = true;
        }
        latest = settings;
        Pipeline<Item> withoutRows = new Pipeline<>(settings, KeptItems.none());
        explanations = item -> Explanation.of(withoutRows.reasons(search, item));
    }

    /** Returns the settings that the latest run has ended with. */
    public PlanSettings settings() {
        return Objects.requireNonNull(latest, "a run");
    }

    /** Returns what explains an item of the latest run, on any thread. */
    public Function<Item, Explanation> explanations() {
        return Objects.requireNonNull(explanations, "a run");
    }
}
