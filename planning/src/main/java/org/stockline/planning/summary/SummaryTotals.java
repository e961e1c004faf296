package org.stockline.planning.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.ForecastSummary;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.GoalOutcome;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.SupplierOrder;
import org.stockline.planning.plan.Totals;
import org.stockline.planning.policy.LeadTimeSaving;
import org.stockline.planning.policy.LeftAlone;
import org.stockline.planning.purchase.FirstOrder;
import org.stockline.planning.purchase.StockPosition;
import org.stockline.planning.units.OptionalFigure;

/** Builds the summary from the plans as they pass, in bounded memory. */
public final class SummaryTotals {
    /** The most items in each list of items. */
    private static final int LISTED = 300;

    private record HeldOut(int periods, double unitsDemanded, double unitsWithoutPolicy)
            implements PlanSummary.Holdout {}

    private final int holdout;
    private final List<String> assumptions = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
    private final Map<Cause, Long> causes = new EnumMap<>(Cause.class);
    private final PartTotals whole = new PartTotals("");
    private final Subtotals subtotals = new Subtotals();
    private final OrderingTotals ordering = new OrderingTotals();

    private final SupplierTotals suppliers = new SupplierTotals();
    private final TopItems changes = new TopItems(LISTED);
    private final TopItems costs = new TopItems(LISTED);
    private final TopItems shortages = new TopItems(LISTED);
    private final TopItems reviews = new TopItems(LISTED);
    private final AttentionList attention = new AttentionList(LISTED);
    private PurchaseTotals purchases = PurchaseTotals.NONE;
    private List<SupplierOrder> supplierOrders = List.of();
    private long needingAttention;
    private long changed;
    private long toReview;
    private long overridden;
    private double overridesCost;
    private long withMaxAtMin;
    private long withBackorders;
    private double unitsWithoutPolicy;
    private double withoutDemand;
    private double excess = Double.NaN;
    private @Nullable GoalOutcome goal;
    private @Nullable ForecastSummary forecast;
    private @Nullable String history;

    /** Starts a summary; {@code holdout} is the number of periods that are replayed, or 0. */
    public SummaryTotals(int holdout) {
        this.holdout = holdout;
    }

    public void add(PlannedItem item) {
        statuses.merge(item.status(), 1L, Long::sum);
        if (!item.causes().isEmpty()) {
            addCauses(item);
        }
        if (item.status() != Status.ERROR || !item.extras().leftAlone().equals(LeftAlone.NONE)) {
            subtotals.add(item);
            whole.add(item);
        }
        if (item.status() == Status.ERROR) {
            return;
        }
        if (item.advice().review().isDue()) {
            toReview++;
            reviews.offer(item, item.advice().review().stake());
        }
        if (!Double.isNaN(item.advice().overrideCost())) {
            overridden++;
            overridesCost += item.advice().overrideCost();
        }
        withoutDemand += item.extras().leftAlone().stockValue();
        StockPosition position = item.stockPosition();
        if (position != null && position.excessValue().isPresent()) {
            excess =
                    (Double.isNaN(excess) ? 0 : excess) + position.excessValue().getAsDouble();
        }
        FirstOrder order = item.extras().firstOrder();
        purchases = order == null || !item.source().isEmpty() ? purchases : purchases.plus(order, item.stockPosition());
        PolicyScore proposed = item.proposedScore();
        if (proposed != null) {
            addProposal(item, proposed);
        } else if (item.inputs().replayedDemand() > 0) {
            unitsWithoutPolicy += item.inputs().replayedDemand();
        }
    }

    private void addProposal(PlannedItem item, PolicyScore proposed) {
        withMaxAtMin += item.extras().maxEqualsMin() ? 1 : 0;
        withBackorders += item.shortage() == Shortage.BACKORDERS ? 1 : 0;
        costs.offer(item, proposed.costPerYear());
        ordering.add(item, proposed);
        // A warehouse without customers serves nobody badly.
        if (item.inputs().demandPerDay() > 0 || proposed.fillRate() == 1) {
            shortages.offer(item, 1 - proposed.fillRate());
        }
        PolicyScore today = item.todaysScore();
        if (today == null || !today.policy().equals(proposed.policy())) {
            changed++;
            if (today != null) {
                changes.offer(item, Math.abs(today.costPerYear() - proposed.costPerYear()));
            }
        }
        LeadTimeSaving saving = item.extras().leadTimeSaving();
        if (saving != null) {
            suppliers.add(item.supplier(), proposed.costPerYear(), saving);
        }
    }

    private void addCauses(PlannedItem item) {
        Cause gravest = null;
        for (Cause cause : item.causes()) {
            causes.merge(cause, 1L, Long::sum);
            if (gravest == null && cause.needsAttention()) {
                gravest = cause;
            }
        }
        if (gravest != null) {
            needingAttention++;
            attention.offer(item, gravest);
        }
    }

    /** Completes the summary with what is known of the run as a whole. */
    public void finish(
            @Nullable GoalOutcome outcome,
            @Nullable ForecastSummary howForecast,
            List<? extends SupplierOrder> orders,
            List<String> assumed,
            List<String> warned) {
        supplierOrders = List.copyOf(orders);
        goal = outcome;
        forecast = howForecast;
        assumptions.addAll(assumed);
        warnings.addAll(warned);
        if (subtotals.hasTooManyGroups()) {
            warnings.add(
                    "There are more than " + Subtotals.MAX_GROUPS + " groups, so the later ones have one subtotal.");
        }
    }

    /**
     * Adds what a reader of tables knows. Its assumptions follow the first of the
     * planner's, and its warnings come first.
     *
     * @param howRead how the history was read, if there is one
     */
    public void describeInput(@Nullable String howRead, List<String> assumed, List<String> warned) {
        history = howRead;
        assumptions.addAll(Math.min(1, assumptions.size()), assumed);
        warnings.addAll(0, warned);
    }

    /** Returns how many rows have a maximum equal to their minimum, where the trigger rules that out. */
    public long rowsWithMaxAtMin() {
        return withMaxAtMin;
    }

    public long rowsWithBackorders() {
        return withBackorders;
    }

    /** Returns the summary, once the last plan is in. */
    public PlanSummary toSummary() {
        return new CatalogueSummary(
                Map.copyOf(statuses),
                Optional.<Totals>of(whole.proposed()).filter(all -> all.items() > 0),
                whole.comparison().filter(both -> both.today().items() > 0),
                Optional.ofNullable(
                        holdout == 0
                                ? null
                                : new HeldOut(holdout, whole.proposed().heldOutDemand(), unitsWithoutPolicy)),
                changes.toList(),
                costs.toList(),
                shortages.toList(),
                attention.toList(),
                needingAttention,
                changed,
                Collections.unmodifiableMap(causes),
                List.copyOf(assumptions),
                List.copyOf(warnings),
                Optional.ofNullable(goal),
                Optional.ofNullable(forecast),
                Optional.ofNullable(history),
                subtotals.groups(),
                subtotals.abcClasses(),
                withoutDemand,
                whole.leftAlone().stockValue(),
                whole.leftAlone().costPerYear(),
                Optional.ofNullable(purchases.equals(PurchaseTotals.NONE) ? null : purchases),
                OptionalFigure.of(excess),
                suppliers.toList(),
                supplierOrders,
                ordering.result(),
                toReview,
                reviews.toList(),
                overridden,
                overridesCost);
    }
}
