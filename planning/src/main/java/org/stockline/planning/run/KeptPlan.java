package org.stockline.planning.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.PlanSink;
import org.stockline.planning.export.PlanColumns;
import org.stockline.planning.export.PlanWriter;
import org.stockline.planning.pipeline.Explanation;
import org.stockline.planning.pipeline.KeptItems;
import org.stockline.planning.pipeline.Pipeline;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.pipeline.SearchProgress;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.report.ItemDetails;
import org.stockline.planning.summary.SummaryTotals;
import org.stockline.tables.source.Row;
import org.stockline.tables.write.OutputFiles;

/**
 * A finished run. If its rows are kept, it can be planned to another goal without reading any table again, which takes a
 * fraction of a second. Thread-safe.
 */
public final class KeptPlan {
    private final @Nullable KeptItems<Row> items;
    private final PlanSettings settings;
    private final SearchProgress search;
    private final PlanColumns columns;

    /** Adds what reading the tables gave to say. */
    private final Consumer<SummaryTotals> describeInput;

    KeptPlan(
            @Nullable KeptItems<Row> items,
            PlanSettings settings,
            SearchProgress search,
            PlanColumns columns,
            Consumer<SummaryTotals> describeInput) {
        this.items = items;
        this.settings = settings;
        this.search = search;
        this.columns = columns;
        this.describeInput = describeInput;
    }

    /** Returns the settings that the run has ended with. */
    public PlanSettings settings() {
        return settings;
    }

    public Explanation explain(Item item) {
        return Explanation.of(new Pipeline<Item>(settings, KeptItems.none()).reasons(search, item));
    }

    /** Returns the plan of the same tables to another goal, unless they would have to be read again for it. */
    public Optional<KeptPlan> withGoal(@Nullable Goal goal, DoubleConsumer progress) {
        if (items == null
                || goal == null
                || settings.goal == null
                || !goal.groupFillRates()
                        .keySet()
                        .equals(settings.goal.groupFillRates().keySet())) {
            return Optional.empty();
        }
        PlanSettings next = settings.with(copy -> {
            copy.goal = goal;
            copy.progress = progress;
        });
        return Optional.of(new KeptPlan(items, next, new Pipeline<>(next, items).settle(), columns, describeInput));
    }

    /** Shows each item of a plan whose rows are kept to a listener, and returns the summary. */
    public PlanSummary show(Consumer<ItemDetails> listener) {
        SummaryTotals totals = lastPass(
                new DetailedItems<>(settings, search.forecaster(), columns, listener, (rows, read, plans) -> () -> {}));
        describeInput.accept(totals);
        return totals.toSummary();
    }

    /** Writes the table of a plan whose rows are kept, as text. */
    public void writeTo(Path output) throws IOException {
        try (OutputFiles files = new OutputFiles(List.of())) {
            files.add(output);
            PlanWriter writer = new PlanWriter(files, output, columns, plan -> {});
            lastPass(writer);
            writer.finishTables();
            files.commit();
        }
    }

    private SummaryTotals lastPass(PlanSink<Row> sink) {
        return new Pipeline<>(settings, Objects.requireNonNull(items, "kept rows")).planAndTotal(search, sink);
    }
}
