package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.api.forecast.ForecastMethod;
import org.stockline.api.plugin.Parameters;
import org.stockline.planning.allocation.Allocation;
import org.stockline.planning.allocation.CountRound;
import org.stockline.planning.allocation.Round;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.catalogue.PlanSink;
import org.stockline.planning.forecast.Calibration;
import org.stockline.planning.forecast.ForecastItem;
import org.stockline.planning.forecast.Forecaster;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.forecast.TuningSample;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.pipeline.SampleTrials.Terms;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.summary.PlannedItem;
import org.stockline.planning.summary.SummaryTotals;

/**
 * The passes over one store: one to tune a calibrated forecast, a few to find a goal's penalties, and the last to plan.
 * Each is left out if nothing needs it. For one thread.
 */
public final class Pipeline<R> {
    /** The passes before the last are not known in number, so each takes this share of the progress that is left. */
    private static final double PROGRESS_OF_A_PASS = 0.2;

    /** What a pass has read: the number of items, and the sum of their hashes. */
    private record Contents(long items, long checksum) {}

    private final PlanSettings settings;
    private final ItemStore<R> store;
    private @Nullable Contents contents;
    private double progress;

    public Pipeline(PlanSettings settings, ItemStore<R> store) {
        this.settings = settings;
        this.store = store;
    }

    /** Makes all passes. */
    public PlanSummary plan(PlanSink<R> sink) {
        return plan(settle(), sink);
    }

    /** Makes all passes but the last, and returns all that depends on the catalogue as a whole. */
    public SearchProgress settle() {
        SearchProgress tuned = start();
        SupplierPlanner suppliers = new SupplierPlanner(settings, this::collect);
        Networks networks = settings.networks ? Networks.find(this::select) : null;
        SearchProgress start = suppliers.withCycles(tuned, networks == null ? List.of() : networks.members());
        if (start.suppliers().lengthensReviews()) {
            start = start(start.suppliers());
        }
        return suppliers.withOrders(
                networks == null ? settle(start) : new NetworkSearch(settings, networks, start, this::settle).settle());
    }

    private void select(Predicate<StoredItem<?>> test, Consumer<StoredItem<?>> selected) {
        this.<StoredItem<?>>collect(row -> test.test(row) ? row : null, selected);
    }

    private <T> void collect(Function<StoredItem<?>, @Nullable T> stage, Consumer<T> collector) {
        pass(PROGRESS_OF_A_PASS / 4, batch -> () -> {
            List<T> values = new ArrayList<>();
            batch.forEach(row -> Optional.ofNullable(stage.apply(row)).ifPresent(values::add));
            return () -> values.forEach(collector);
        });
    }

    private SearchProgress settle(SearchProgress start) {
        SearchProgress search = start;
        while (!search.isSettled() || (settings.abcClasses && search.abc() == null)) {
            search = search.next(knownTotal(search));
        }
        return search;
    }

    /** A store that keeps its items also keeps the totals that serve any level of the goal. */
    private SearchProgress.Totals knownTotal(SearchProgress search) {
        Optional<Object> ofRound = search.state() instanceof Round round ? round.inputs() : Optional.empty();
        return ofRound.isEmpty()
                ? total(search)
                : store.totals(
                        List.of(
                                ofRound.get(),
                                search.rounds(),
                                settings.rules(),
                                settings.networks,
                                search.forecaster(),
                                search.suppliers(),
                                search.networkRows()),
                        () -> total(search));
    }

    /** Tunes the forecast, if it is calibrated, and returns the search before its first round. */
    public SearchProgress start() {
        return start(SupplierOrders.NONE);
    }

    /** The tuning replays each item with the review period that its supplier's cycle gives it. */
    private SearchProgress start(SupplierOrders suppliers) {
        Forecast forecast = settings.forecast();
        ForecastMethod plugin =
                forecast.isPlugin() ? settings.engine.plugins().createForecast(forecast.id(), Parameters.none()) : null;
        TuningSample<Optional<Terms>> sample = forecast.kind() != Forecast.Kind.PLAIN && store.mayHaveHistories()
                ? store.sample(List.of(settings.holdout, suppliers), () -> sample(suppliers))
                : new TuningSample<>(settings.holdout);
        Forecaster forecaster = store.forecaster(
                List.of(forecast, settings.holdout, settings.overlappingOrders, sample.entries()),
                () -> Calibration.tune(
                        forecast,
                        plugin,
                        settings.holdout,
                        sample,
                        new SampleTrials(settings.overlappingOrders, settings.executor)));
        return new SearchProgress(
                settings.goal,
                forecaster,
                0,
                settings.goal == null ? null : new CountRound(settings.goal),
                null,
                Map.of(),
                suppliers);
    }

    private TuningSample<Optional<Terms>> sample(SupplierOrders suppliers) {
        TuningSample<Optional<Terms>> sample = new TuningSample<>(settings.holdout);
        pass(PROGRESS_OF_A_PASS, batch -> () -> {
            TuningSample<Optional<Terms>> part = new TuningSample<>(settings.holdout);
            batch.forEach(stored -> offer(suppliers.asPlanned(stored.item()), part));
            return () -> sample.merge(part);
        });
        return sample;
    }

    private void offer(Item item, TuningSample<Optional<Terms>> sample) {
        try {
            ForecastItem history = ItemDemand.sourceOf(item, settings.holdout);
            if (history != null) {
                sample.offer(history, Terms.of(item));
            }
        } catch (ItemFailure | StocklineException unusable) {
            // The item's own plan will say why.
        }
    }

    /** Returns the totals of the store's items in the round that is due. */
    public SearchProgress.Totals total(SearchProgress search) {
        ItemPlanner planner = new ItemPlanner(settings, search);
        SearchProgress.Totals all = search.newTotals();
        pass(PROGRESS_OF_A_PASS, batch -> () -> {
            SearchProgress.Totals part = search.newTotals();
            batch.forEach(stored -> planner.addTo(part, stored));
            return () -> all.merge(part);
        });
        return all;
    }

    /**
     * Finds the items' policies for every point of a settled search's curve. That takes a few times as long as a plan, and
     * a store that keeps them then gives a plan for any other goal on the curve with hardly a call of the engine.
     */
    public void prepareOtherGoals(SearchProgress search) {
        Allocation allocation = Objects.requireNonNull(search.allocation(), "a settled goal");
        ItemPlanner planner = new ItemPlanner(settings, search);
        pass(1 - PROGRESS_OF_A_PASS, batch -> () -> {
            batch.forEach(stored -> planner.explore(stored, allocation));
            return () -> {};
        });
    }

    /** Returns the reasons for one item's plan, after a search that is settled. The store need not hold the item. */
    public ItemReasons reasons(SearchProgress search, Item item) {
        return new ItemPlanner(settings, search).reasons(new StoredItem<>(IterableSource.of(List.of(item)), item));
    }

    /** Makes the last pass, after a search that is settled. */
    public PlanSummary plan(SearchProgress search, PlanSink<R> sink) {
        return planAndTotal(search, sink).toSummary();
    }

    /** The same, for a caller that has more to add to the summary. */
    public SummaryTotals planAndTotal(SearchProgress search, PlanSink<R> sink) {
        ItemPlanner planner = new ItemPlanner(settings, search);
        SummaryTotals summary = new SummaryTotals(settings.holdout);
        DuplicateItems seen = new DuplicateItems();
        AtomicLong read = new AtomicLong();
        AtomicBoolean forecasts = new AtomicBoolean();
        pass(1, batch -> {
            long before = read.getAndAdd(batch.size());
            BitSet repeated = new BitSet();
            for (int i = 0; i < batch.size(); i++) {
                ItemSource.Identity identity = batch.get(i).identity();
                repeated.set(i, seen.repeats(identity.sku(), identity.location()));
            }
            return () -> {
                List<Item> items = batch.stream()
                        .map(StoredItem::item)
                        .map(search.suppliers()::asPlanned)
                        .toList();
                List<PlannedItem> plans = new ArrayList<>(batch.size());
                for (int i = 0; i < batch.size(); i++) {
                    long line = items.get(i).line() > 0 ? items.get(i).line() : before + i + 1;
                    plans.add(planner.plan(batch.get(i), line, repeated.get(i)));
                }
                forecasts.compareAndSet(false, items.stream().anyMatch(ItemDemand::isForecast));
                Runnable rest = sink.prepare(
                        batch.stream().map(StoredItem::row).toList(), items, Collections.unmodifiableList(plans));
                return () -> {
                    rest.run();
                    plans.forEach(summary::add);
                };
            };
        });
        new SummaryWording(settings, search, summary, summary.toSummary(), forecasts.get()).finish();
        return summary;
    }

    private void pass(double shareOfRest, BatchedPass.Work<StoredItem<R>> work) {
        double from = progress;
        double span = (1 - from) * shareOfRest;
        boolean isChecked = store instanceof StreamedItems && (contents != null || shareOfRest < 1);
        AtomicLong checksum = new AtomicLong();
        long items = store.pass(settings.executor, done -> settings.progress.accept(from + span * done), batch -> {
            Callable<Runnable> task = work.on(batch);
            return () -> {
                checksum.addAndGet(
                        isChecked
                                ? batch.stream().mapToLong(StoredItem::checksum).sum()
                                : 0);
                return task.call();
            };
        });
        progress = from + span;
        Contents read = new Contents(items, checksum.get());
        if (contents != null && !contents.equals(read)) {
            throw new InvalidInputException(
                    "items",
                    (items == contents.items()
                                    ? "changed between two passes."
                                    : "were " + contents.items() + " in one pass and " + items + " in the next.")
                            + " A goal or a calibrated forecast reads them several times: give a source that starts anew"
                            + " each time, and does not change.");
        }
        contents = isChecked ? read : null;
    }
}
