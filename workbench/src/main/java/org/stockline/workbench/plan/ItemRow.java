package org.stockline.workbench.plan;

import jakarta.json.JsonObject;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.plan.Position;
import org.stockline.planning.plan.Status;
import org.stockline.planning.report.ItemDetails;
import org.stockline.planning.run.PromiseCheck.Promise;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.store.Key;
import org.stockline.workbench.store.Key.Kind;
import org.stockline.workbench.store.State;

/** One item of a plan, and where the decisions on it stand. */
public final class ItemRow {
    /** The rows to review first, and then by money. Those without any come last. */
    static final Comparator<ItemRow> BY_IMPORTANCE = (one, other) -> one.needsReview == other.needsReview
            ? Double.compare(0 - one.money, 0 - other.money)
            : Boolean.compare(other.needsReview, one.needsReview);

    private final ItemDetails details;
    private final @Nullable Promise previous;

    // Every new plan's rows are sorted and counted by these. Reading them from the details would miss the cache each
    // time.
    private final double money;
    private final boolean needsReview;
    private final boolean isChanged;
    private final boolean hasFailed;
    private final boolean ordersNow;
    private final boolean isOverridden;

    ItemRow(ItemDetails details, @Nullable Promise previous) {
        this.details = details;
        this.previous = previous;
        this.money = details.money();
        this.needsReview = !plan().review().isEmpty();
        this.isChanged = plan().isChanged();
        this.hasFailed = plan().status() == Status.ERROR;
        this.ordersNow =
                plan().position().filter(position -> position.orderNow() > 0).isPresent();
        this.isOverridden = item().override().isPresent();
    }

    static Key key(ItemPlan plan, Kind kind) {
        return Key.of(kind, plan.sku(), plan.location());
    }

    Key key(Kind kind) {
        return key(plan(), kind);
    }

    ItemDetails details() {
        return details;
    }

    ItemPlan plan() {
        return details.plan();
    }

    Item item() {
        return details.figures().item();
    }

    Optional<Promise> previous() {
        return Optional.ofNullable(previous);
    }

    /** Returns what an acceptance is of. It lapses once the plan proposes something else. */
    static JsonObject levels(ItemPlan plan) {
        return Json.object(
                "min",
                plan.proposed().map(PolicyFigures::min),
                "max",
                plan.proposed().map(PolicyFigures::max));
    }

    /** Returns whether these are the plan's {@link #levels}, which a long list has no time to build for each row. */
    private static boolean isOf(JsonObject levels, ItemPlan plan) {
        return plan.proposed()
                .map(policy -> !levels.isEmpty()
                        && levels.getJsonNumber("min").longValue() == policy.min()
                        && levels.getJsonNumber("max").longValue() == policy.max())
                .orElse(levels.isEmpty());
    }

    /** Returns open, accepted, overridden or locked. Only an open proposal stays out of the upload. */
    static String decision(Item item, ItemPlan plan, State state) {
        if (item.override().isPresent()) {
            return item.override().get().keepsToday() ? "locked" : "overridden";
        }
        return state.get(key(plan, Kind.ACCEPTANCE))
                        .filter(accepted -> isOf(accepted.asJsonObject(), plan))
                        .isPresent()
                ? "accepted"
                : "open";
    }

    String decision(State state) {
        return isOverridden || state.hasAny(Kind.ACCEPTANCE) ? decision(item(), plan(), state) : "open";
    }

    boolean needsReview() {
        return needsReview;
    }

    boolean isChanged() {
        return isChanged;
    }

    boolean hasFailed() {
        return hasFailed;
    }

    boolean ordersNow() {
        return ordersNow;
    }

    boolean hasMoved() {
        return previous != null
                && plan().proposed()
                        .filter(now -> now.min() == previous.min() && now.max() == previous.max())
                        .isEmpty();
    }

    boolean isTransfer() {
        return !plan().source().isEmpty();
    }

    /** Returns the units that the plan would buy now; at a branch, those that its warehouse can ship. */
    long proposedOrder() {
        return plan().shipNow().orElse(plan().position().map(Position::orderNow).orElse(0L));
    }

    Optional<Promise> promise() {
        return plan().proposed()
                .map(policy -> new Promise(
                        policy.min(),
                        policy.max(),
                        plan().status() == Status.NOT_STOCKED
                                ? 0
                                : policy.policy().orderQuantity(),
                        policy.fillRate(),
                        plan().demandPerDay().orElse(0)));
    }
}
