package org.stockline.planning.run;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.export.PlanColumns;
import org.stockline.planning.pipeline.ItemStore;
import org.stockline.planning.pipeline.KeptItems;
import org.stockline.planning.pipeline.Pipeline;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.pipeline.SearchProgress;
import org.stockline.planning.pipeline.StreamedItems;
import org.stockline.planning.summary.SummaryTotals;
import org.stockline.tables.source.Row;

/**
 * What one run leaves for the next, whose tables and settings may differ only in the goal's level, the overrides, the events
 * and the previous plan. For one run at a time.
 */
public final class KeptRun {
    /** A row whose cells take more than this counts as several. */
    private static final int USUAL_ROW_BYTES = 8 << 10;

    private final long mostRows;
    private @Nullable KeptItems<Row> items = KeptItems.none();
    private boolean knowsOtherGoals;
    private @Nullable KeptPlan latest;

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
            for (long count = 0; count <= mostRows; ) {
                Row row = cursor.next();
                if (row == null) {
                    return false;
                }
                count += 1 + row.weight() / USUAL_ROW_BYTES;
            }
            return true;
        }
    }

    /** Finds the policies for other goals too, once. */
    void settled(Pipeline<Row> pipeline, SearchProgress search) {
        if (items != null && search.allocation() != null && !knowsOtherGoals) {
            pipeline.prepareOtherGoals(search);
            knowsOtherGoals = true;
        }
    }

    void finished(
            PlanSettings settings, SearchProgress search, PlanColumns columns, Consumer<SummaryTotals> describeInput) {
        latest = new KeptPlan(items, settings, search, columns, describeInput);
    }

    /** Returns the plan of the latest run. */
    public KeptPlan latest() {
        return Objects.requireNonNull(latest, "a run");
    }
}
