package org.stockline.planning.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.erp.Upload;
import org.stockline.planning.export.KeptColumns;
import org.stockline.planning.export.OrderList;
import org.stockline.planning.export.PlanColumns;
import org.stockline.planning.export.PlanWriter;
import org.stockline.planning.export.PreviousPlan;
import org.stockline.planning.export.TransferList;
import org.stockline.planning.history.ColumnHistories;
import org.stockline.planning.history.HistorySource;
import org.stockline.planning.history.ItemsAcross;
import org.stockline.planning.input.AmbiguousTable;
import org.stockline.planning.input.QualifierChecks;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.item.Assumptions;
import org.stockline.planning.item.EndDates;
import org.stockline.planning.item.GroupRule;
import org.stockline.planning.item.ItemColumns;
import org.stockline.planning.item.ItemListCheck;
import org.stockline.planning.item.ItemReader;
import org.stockline.planning.item.ItemSupplements;
import org.stockline.planning.item.OpenOrderLines;
import org.stockline.planning.item.OverrideLines;
import org.stockline.planning.item.PriceTable;
import org.stockline.planning.item.StockLines;
import org.stockline.planning.item.SupplierTable;
import org.stockline.planning.pipeline.DuplicateItems;
import org.stockline.planning.pipeline.ItemStore;
import org.stockline.planning.pipeline.Pipeline;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.pipeline.SearchProgress;
import org.stockline.planning.pipeline.StreamedItems;
import org.stockline.planning.plan.Ordering;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Trigger;
import org.stockline.planning.summary.SummaryTotals;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;
import org.stockline.tables.write.FileEndings;
import org.stockline.tables.write.OutputFiles;
import org.stockline.tables.write.TableWriter;

/** One run: it opens the files, checks that they are enough to plan from, and joins reader, planner and writer. */
public final class PlanRun {
    /** What a row's values take while it is kept for one goal, and more for each period of its history. */
    private static final long BYTES_FOR_A_ROW = 16 << 10;

    private static final long BYTES_FOR_A_PERIOD = 32;

    private final FileSettings settings;
    private final TableFile items;
    private final boolean itemsAreSales;
    private final List<String> warnings = new ArrayList<>();

    public PlanRun(FileSettings settings, TableFile items, boolean itemsAreSales) {
        this.settings = settings;
        this.items = items;
        this.itemsAreSales = itemsAreSales;
    }

    /** Plans the items, and writes the plan to {@code output}. */
    public PlanSummary writeTo(Path output) throws IOException {
        try (OutputFiles files = new OutputFiles(inputs())) {
            PlanSummary summary = writeTo(output, files);
            files.commit();
            return summary;
        }
    }

    /** Adds the outputs to {@code files} and leaves the commit to the caller, who may have outputs of its own. */
    public PlanSummary writeTo(Path output, OutputFiles files) throws IOException {
        Trigger trigger = SettingsCheck.trigger(settings);
        Schema schema = ItemColumns.addAll(itemsAreSales ? Schema.create("sales") : Schema.create());
        for (Path target : Stream.of(output, settings.upload, settings.orderList, settings.transferList)
                .filter(Objects::nonNull)
                .toList()) {
            files.add(target);
            FileEndings.tableMismatch(target).ifPresent(warning -> warn(Message.of(warning)));
        }
        if (settings.suppliers != null) {
            ItemColumns.addSize(schema);
        }
        try (Table table =
                ItemsAcross.open(items, itemsAreSales ? HistorySource.addSalesColumns(schema) : schema, this::warn)) {
            Goal goal = settings.plan.goal;
            Set<String> groupsWithGoals =
                    goal == null ? Set.of() : goal.groupFillRates().keySet();
            return plan(new ItemColumns(table, settings.groupRules, groupsWithGoals), trigger, files, output);
        } catch (AmbiguousTable ambiguity) {
            throw ambiguity.refusal();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private PlanSummary plan(ItemColumns columns, Trigger trigger, OutputFiles files, Path output) throws IOException {
        columns.source.survey(columns.table, this::warn);
        KeptColumns kept = new KeptColumns(columns.table, settings.keptHeaders);
        ItemSupplements given = supplements(columns, trigger);
        ItemReader reader =
                new ItemReader(columns, given, settings.plan.engine.plugins(), trigger, settings.plan.holdout > 0);
        PlanSettings plan = settings.plan
                .withLeadTimeSavings(columns.supplier.exists() && costsLeadTimes(output))
                .with(copy -> {
                    copy.trigger = trigger;
                    copy.networks = columns.source.exists();
                    copy.suppliers = given.suppliers() == null
                            ? Map.of()
                            : given.suppliers().terms();
                    copy.priceBreaks = given.prices() != null;
                    if (given.history() != null
                            && settings.asOf != null
                            && (copy.forecast().kind() == Forecast.Kind.CALIBRATED
                                    || given.adjustments().looksAhead())) {
                        copy.forecast = copy.forecast().withStart(settings.asOf.plusDays(1));
                    }
                });
        PreviousPlan previous = settings.previous == null
                ? null
                : PreviousPlan.read(settings.previous, columns.location.exists(), this::warn);
        PlanColumns written = new PlanColumns(
                columns,
                kept,
                previous,
                given.suppliers() != null,
                settings.plan.overlappingOrders,
                settings.plan.holdout > 0,
                settings.plan.abcClasses || settings.plan.goal != null,
                settings.plan.ordering == Ordering.PROJECTED);
        PlanWriter writer = new PlanWriter(files, output, written, settings.listener);
        if (columns.hasStock()) {
            writer.addOrderList(new OrderList(columns, kept), settings.orderList);
        }
        if (settings.transferList != null) {
            writer.addTransferList(new TransferList(columns), settings.transferList);
        }
        Upload upload = null;
        if (settings.erp != null && settings.upload != null) {
            upload = new Upload(settings.erp, columns, itemsAreSales, settings.upload, files, settings.accepted);
            writer.addUpload(upload);
        }

        Pipeline<Row> pipeline = new Pipeline<>(plan, store(new RowSource(columns.table, given, reader), plan));
        SearchProgress search = pipeline.settle();
        if (settings.kept != null) {
            settings.kept.settled(pipeline, search);
        }
        ExplainedItems<Row> explained = new ExplainedItems<>(
                settings.explained,
                settings.details == null
                        ? writer
                        : new DetailedItems<>(plan, search.forecaster(), written, settings.details, writer));
        SummaryTotals totals = pipeline.planAndTotal(search, explained);
        explained.items().forEach(item -> settings.explanations.accept(pipeline.reasons(search, item)));
        explained.reportMissing(this::warn);
        if (previous != null && !previous.matchedAny()) {
            warn(Message.of(Setting.of("previous"), " has none of these items. Is it a plan of this catalogue?"));
        }
        review(totals.toSummary(), given);
        writer.finishTables();
        List<String> assumptions = Assumptions.of(
                columns,
                given,
                settings.historyOptions(),
                itemsAreSales || settings.sales != null,
                settings.plan.holdout,
                periodsUsed(given.history()));
        if (upload != null) {
            upload.review(this::warn);
            assumptions.add(upload.describe());
        }
        String history = given.history() == null ? null : describe(given.history());
        Consumer<SummaryTotals> describeInput = sums -> sums.describeInput(history, assumptions, warnings);
        describeInput.accept(totals);
        if (settings.kept != null) {
            settings.kept.finished(plan, search, written, describeInput);
        }
        PlanSummary summary = totals.toSummary();
        writer.finishWorkbook(summary, settings.plan.wording);
        return summary;
    }

    /** A goal's passes ask for many of the same policies, so its rows are kept if they fit in a quarter of the heap that the other tables have left. */
    private ItemStore<Row> store(RowSource rows, PlanSettings plan) {
        if (settings.kept != null) {
            return settings.kept.store(rows, plan);
        }
        HistorySource history = rows.given().history();
        long bytes = BYTES_FOR_A_ROW
                + (history == null ? 0 : BYTES_FOR_A_PERIOD * history.periods().count());
        Runtime heap = Runtime.getRuntime();
        long free = heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
        return plan.goal == null ? new StreamedItems<>(rows) : new KeptRun(free / 4 / bytes).store(rows, plan);
    }

    /** Returns how many of the latest periods before the held-out ones are used, or 0 if all are. */
    private int periodsUsed(@Nullable HistorySource history) {
        int used = settings.plan.forecast().history().orElse(0);
        return history == null || used >= history.periods().count() - settings.plan.holdout ? 0 : used;
    }

    private String describe(HistorySource history) {
        int used = periodsUsed(history);
        return history.describe()
                + (used == 0
                        ? ""
                        : "; only the last " + used + (settings.plan.holdout > 0 ? " before the held-out ones" : "")
                                + " are used");
    }

    private boolean costsLeadTimes(Path output) {
        return Objects.requireNonNullElse(
                settings.leadTimeSavings,
                settings.leadTimes != null || settings.plan.goal != null || TableWriter.isWorkbook(output));
    }

    private ItemSupplements supplements(ItemColumns columns, Trigger trigger) throws IOException {
        HistorySource history = history(columns);
        LocalDate asOf = settings.asOf == null ? LocalDate.now(ZoneId.systemDefault()) : settings.asOf;
        OpenOrderLines openOrders = null;
        if (settings.openOrders != null && columns.hasStock()) {
            openOrders = OpenOrderLines.read(settings.openOrders, columns.location.index() >= 0, asOf, this::warn);
        }
        ItemSupplements given = new ItemSupplements(
                history,
                DemandFiles.read(settings, columns, history, this::warn),
                settings.leadTimes,
                openOrders,
                new StockLines(columns, openOrders != null),
                settings.overrides == null ? null : OverrideLines.read(settings.overrides, asOf, trigger, this::warn),
                settings.suppliers == null ? null : SupplierTable.read(settings.suppliers, this::warn),
                settings.prices == null ? null : PriceTable.read(settings.prices, this::warn),
                EndDates.ofSales(columns, asOf),
                settings.yearlyCosts,
                settings.plan.goal != null);
        ItemListCheck check = new ItemListCheck(columns, given);
        check.requireEnough(settings.orderList != null || settings.transferList != null || settings.openOrders != null);
        check.review(this::warn);
        if (columns.hasStock() && !itemsAreSales) {
            given.stockLines().survey(new DuplicateItems()::repeats, asOf, this::warn);
        }
        if (openOrders != null) {
            openOrders.claimFor(columns);
        }
        SettingsCheck.against(settings, columns, history, given.stockLines(), this::warn);
        new QualifierChecks(columns.table).ofItems();
        columns.table.reportUnused();
        return given;
    }

    private @Nullable HistorySource history(ItemColumns columns) throws IOException {
        if (itemsAreSales) {
            return HistorySource.inSales(columns.table, columns.table, settings.historyOptions(), this::warn);
        }
        if (settings.sales == null) {
            return ColumnHistories.find(columns.table, columns.hasDemand(), settings.historyOptions(), this::warn)
                    .orElse(null);
        }
        Schema schema = HistorySource.addSalesColumns(ItemColumns.addIdentity(Schema.create("sales")));
        try (Table sales = ItemsAcross.open(settings.sales, schema, this::warn)) {
            HistorySource history = HistorySource.inSales(sales, columns.table, settings.historyOptions(), this::warn);
            sales.reportUnused();
            return history;
        }
    }

    private void review(PlanSummary planned, ItemSupplements given) {
        if (planned.rows() == 0) {
            throw new InvalidInputException(items.name(), "has a header but no rows. Export the table again.");
        }
        settings.groupRules.stream()
                .map(GroupRule::group)
                .distinct()
                .filter(name -> planned.groups().stream()
                        .noneMatch(group -> group.name().equalsIgnoreCase(name)))
                .forEach(name ->
                        warn(Message.of(Setting.of("group"), " puts no planned item into " + Texts.quote(name) + ".")));
        if (given.history() != null) {
            given.history().reportUnclaimed();
        }
        given.adjustments().reportUnclaimed(this::warn);
        if (given.overrides() != null) {
            given.overrides().reportUnclaimed();
        }
        if (given.suppliers() != null) {
            given.suppliers().reportUnclaimed();
        }
        if (given.prices() != null) {
            given.prices().reportUnclaimed();
        }
        if (given.openOrders() != null) {
            given.openOrders().reportUnclaimed();
        }
    }

    private List<Path> inputs() {
        List<Path> inputs = new ArrayList<>();
        Stream.of(
                        items,
                        settings.sales,
                        settings.openOrders,
                        settings.inStock,
                        settings.events,
                        settings.ownForecast,
                        settings.overrides,
                        settings.suppliers,
                        settings.prices,
                        settings.previous)
                .filter(Objects::nonNull)
                .forEach(table -> table.path().ifPresent(inputs::add));
        if (settings.leadTimes != null) {
            settings.leadTimes.path().ifPresent(inputs::add);
        }
        return inputs;
    }

    private synchronized void warn(Message warning) {
        warnings.add(warning.text(settings.plan.wording));
    }
}
