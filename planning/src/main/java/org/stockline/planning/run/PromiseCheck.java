package org.stockline.planning.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.catalogue.PolicyOverride;
import org.stockline.planning.pipeline.IterableSource;
import org.stockline.planning.pipeline.Pipeline;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.pipeline.StreamedItems;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PolicyFigures;

/** Replays an earlier plan's policies on the periods that have been recorded since. */
public final class PromiseCheck {
    /** One item's policy in the earlier plan, and what was expected of it. */
    public record Promise(long min, long max, long orderQuantity, double fillRate, double demandPerDay) {}

    /** The fill rates by units, over the items that had a promise and could be replayed. */
    public record Score(long items, double promised, double delivered, double unitsExpected, double unitsDemanded) {}

    private long items;
    private double expected;
    private double expectedServed;
    private double demanded;
    private double served;

    private PromiseCheck() {}

    /** Scores the last {@code periods} of the items' histories; empty if nothing was demanded in them. */
    public static Optional<Score> of(
            PlanSettings today, List<Item> items, Function<Item, @Nullable Promise> promises, int periods) {
        // The policies are given, so the plain forecast serves only to split a period's total into customers.
        PlanSettings settings = new PlanSettings(today.engine.withApproximation(true)).with(replay -> {
            replay.holdout = periods;
            replay.trigger = today.trigger;
            replay.executor = today.executor;
            replay.networks = items.stream().anyMatch(item -> !item.source().isEmpty());
        });
        List<Item> promised =
                items.stream().filter(item -> promises.apply(item) != null).toList();
        Function<Item, Promise> promise = item -> Objects.requireNonNull(promises.apply(item));
        ItemSource<Item> source = new IterableSource<>(
                promised,
                item -> item.toBuilder()
                        // A row that was planned to a goal needs some target. The override goes before it.
                        .constraints(item.constraints().minFillRate(0.01))
                        .override(PolicyOverride.of(
                                Math.max(0, promise.apply(item).min()),
                                promise.apply(item).orderQuantity(),
                                ""))
                        .build());
        PromiseCheck check = new PromiseCheck();
        new Pipeline<>(settings, new StreamedItems<>(source)).plan((rows, read, plans) -> () -> {
            for (int i = 0; i < rows.size(); i++) {
                check.add(rows.get(i), promise.apply(rows.get(i)), plans.get(i), periods);
            }
        });
        return check.demanded > 0 && check.expected > 0
                ? Optional.of(new Score(
                        check.items,
                        check.expectedServed / check.expected,
                        check.served / check.demanded,
                        check.expected,
                        check.demanded))
                : Optional.empty();
    }

    private void add(Item item, Promise promise, ItemPlan plan, int last) {
        Optional<PolicyFigures> replayed = plan.proposed().filter(policy -> policy.min() == promise.min());
        if (replayed.isEmpty()
                || plan.replayedDemand().isEmpty()
                || item.history().isEmpty()) {
            return;
        }
        Periods periods = item.history().get().periods();
        double units = promise.demandPerDay()
                * (periods.daysBefore(periods.count()) - periods.daysBefore(periods.count() - last));
        items++;
        expected += units;
        expectedServed += units * promise.fillRate();
        demanded += plan.replayedDemand().getAsDouble();
        served += plan.replayedDemand().getAsDouble()
                * replayed.get().replayedFillRate().orElse(0);
    }
}
