package org.stockline.workbench.plan;

import jakarta.json.JsonObject;
import java.util.Arrays;
import java.util.Locale;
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
    private final ItemDetails details;
    private final @Nullable Promise previous;
    private volatile double @Nullable [] figures;
    private volatile @Nullable String searched;

    ItemRow(ItemDetails details, @Nullable Promise previous) {
        this.details = details;
        this.previous = previous;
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

    /** Returns the value of the listed figure at an index, or today's. They are kept, since sorting asks for them often. */
    double figure(int index, boolean today) {
        double[] known = figures;
        if (known == null) {
            known = details.figures().listed().stream()
                    .flatMapToDouble(figure -> Arrays.stream(new double[] {figure.value(), figure.today()}))
                    .toArray();
            figures = known;
        }
        return known[2 * index + (today ? 1 : 0)];
    }

    /** Returns the texts that a search looks at, in lower case. */
    String searched() {
        String known = searched;
        if (known == null) {
            ItemPlan plan = plan();
            known = String.join(" ", plan.sku(), plan.location(), plan.description(), plan.supplier(), plan.group())
                    .toLowerCase(Locale.ROOT);
            searched = known;
        }
        return known;
    }

    /** Works out what sorting and searching will ask for. */
    void prepare() {
        figure(0, false);
        searched();
    }

    /** Returns what an acceptance is of. It lapses once the plan proposes something else. */
    static JsonObject levels(ItemPlan plan) {
        return Json.object(
                "min",
                plan.proposed().map(PolicyFigures::min),
                "max",
                plan.proposed().map(PolicyFigures::max));
    }

    /** Returns open, accepted, overridden or locked. Only an open proposal stays out of the upload. */
    static String decision(Item item, ItemPlan plan, State state) {
        if (item.override().isPresent()) {
            return item.override().get().keepsToday() ? "locked" : "overridden";
        }
        return state.get(key(plan, Kind.ACCEPTANCE))
                        .filter(accepted -> accepted.equals(levels(plan)))
                        .isPresent()
                ? "accepted"
                : "open";
    }

    String decision(State state) {
        return decision(item(), plan(), state);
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
