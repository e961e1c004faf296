package org.stockline.planning.policy;

import static org.stockline.planning.units.Days.YEAR;

import java.util.List;
import java.util.stream.Collectors;
import org.stockline.api.Policy;
import org.stockline.api.error.Require;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.result.Note;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;

/** Says in a planner's words what there is to know about an item's policy. */
public final class PolicyNotes {

    private static final double LONG_COVER_YEARS = 2;

    private PolicyNotes() {}

    /** Adds the remarks on the chosen policy. */
    public static void explain(PolicyMenu menu, PolicyOption chosen, List<Remark> notes) {
        Item item = menu.item();
        Policy policy = chosen.policy();
        boolean waits = item.shortage() == Shortage.BACKORDERS;
        if (menu.isTooLargeForOverlap()) {
            notes.add(Remark.of(
                    Cause.ONE_ORDER_BINDS,
                    "Smaller, overlapping orders may be cheaper, but the item is too large to search them."
                            + " Count it in packs."));
        }
        // An order that always arrives by the next review meets no other.
        if (menu.sets().inSets(policy).ordersOverlap()
                && !menu.losesAll(policy)
                && GuardedLeadTime.of(menu.scenario().leadTime()).survival(item.reviewDays()) > 0) {
            notes.add(Remark.of(Cause.OVERLAPPING_ORDERS, "Several orders can be open at once."));
            if (!waits && menu.place() instanceof Place.Site) {
                notes.add(
                        Remark.of(
                                Cause.UNCERTAIN,
                                "They wait at the warehouse together, so the fill rate may be too high: check it in a replay."));
            }
        }
        chosen.notes().forEach(found -> explain(found, menu, notes));
        BoundNotes.explain(menu, chosen.policy(), notes);
        if (menu.isNotStocked(chosen)) {
            notes.add(Remark.of(
                    Cause.NOT_STOCKED,
                    menu.place() instanceof Place.Warehouse
                            ? "The warehouse keeps no stock of the item: it buys for each order as that comes, and passes the delivery on."
                            : (menu.isDecided()
                                            ? "The item is not stocked, so "
                                            : "The item is not worth stocking, so ")
                                    + (waits ? "it is ordered for each customer." : "all its demand is lost.")));
        } else {
            if (menu.isUnderGoal()) {
                noteLimitsReached(menu, policy, notes);
            }
            noteCover(menu, policy, notes);
        }
        if (menu.todaysPolicy().keepsNoStock() && policy.maxStock() > 0) {
            notes.add(
                    Remark.of(
                            Cause.FIRST_STOCKING,
                            "Today's levels keep no stock of the item, so the plan stocks it for the first time. Check that it is meant to be."));
        }
        if (menu.rules().keepToday() > 0
                && !menu.isDecided()
                && policy.equals(menu.todaysPolicy().policy())) {
            notes.add(Remark.of(
                    Cause.KEPT_TODAY,
                    "Today's policy is kept: no change is worth "
                            + Require.show(menu.rules().keepToday()) + " a year."));
        }
        if (menu.lacksCostOfNotStocking()) {
            notes.add(Remark.of(
                    Cause.FIGURE_IGNORED, "Not stocking was not weighed: an added cost does not say what it costs."));
        }
        noteIdleCosts(item, waits, notes);
    }

    private static void explain(Note found, PolicyMenu menu, List<Remark> notes) {
        switch (found.kind()) {
            case NOT_STOCKING_IS_CHEAPER ->
                notes.add(Remark.of(Cause.NOT_WORTH_STOCKING, "Not stocking the item is cheaper than any policy."));
            case ONE_ORDER_BINDS -> {
                if (!menu.rules().overlappingOrders()) {
                    notes.add(Remark.of(Cause.ONE_ORDER_BINDS, "Smaller, overlapping orders may be cheaper."));
                }
            }
            case CONSTRAINT_BINDS -> {
                Constraint limit = found.constraint().orElseThrow();
                // A service target nearly always binds, and that is no news.
                if (limit != Constraint.MIN_FILL_RATE
                        && limit != Constraint.MIN_CYCLE_SERVICE_LEVEL
                        && menu.scenario().constraints().get(limit).isPresent()) {
                    String column = columnOf(limit, menu.item(), menu.scenario().constraints());
                    notes.add(Remark.of(Cause.LIMIT_BINDS, "Without " + column + " a cheaper policy exists."));
                }
            }
            case FEW_OBSERVATIONS -> notes.add(Remark.of(Cause.UNCERTAIN, found.text()));
            default -> {
                // A search that proves nothing shows in the method, and idle costs are noted from the item.
            }
        }
    }

    /** A goal does not search again without each limit, so it says only which ones the policy touches. */
    private static void noteLimitsReached(PolicyMenu menu, Policy policy, List<Remark> notes) {
        Constraints limits = menu.scenario().constraints();
        double nextOrder = (double) (policy.orderQuantity() + ItemScenarios.pack(limits));
        if ((double) policy.maxStock() >= limits.get(Constraint.MAX_STOCK).orElse(Double.NaN)) {
            notes.add(Remark.of(Cause.LIMIT_BINDS, "The policy is at the limit that max_stock sets."));
        }
        if (nextOrder > limits.get(Constraint.MAX_ORDER_QUANTITY).orElse(Double.NaN)) {
            String column = columnOf(Constraint.MAX_ORDER_QUANTITY, menu.item(), limits);
            notes.add(Remark.of(Cause.LIMIT_BINDS, "The order is at the limit that " + column + " sets."));
        }
    }

    /** No order is smaller than one unit, so a single one draws no note. */
    private static void noteCover(PolicyMenu menu, Policy policy, List<Remark> notes) {
        double years =
                (double) policy.orderQuantity() / (menu.scenario().demand().unitRate() * YEAR);
        if (years > LONG_COVER_YEARS && policy.orderQuantity() > 1) {
            boolean least = policy.orderQuantity()
                    == ItemScenarios.orderFor(1, menu.item().constraints());
            notes.add(Remark.of(
                    Cause.LONG_COVER,
                    "One order holds " + Require.show(years < 10 ? Math.rint(years * 10) / 10 : Math.rint(years))
                            + " years of demand"
                            + (least
                                    ? ", and none can be smaller."
                                    : menu.item().maxCoverDays().isPresent() ? "." : "; max_cover_days caps that.")));
        }
    }

    private static void noteIdleCosts(Item item, boolean waits, List<Remark> notes) {
        if (item.waitingCostPerDay() > 0 && item.service().isEmpty()) {
            notes.add(Remark.of(
                    Cause.FIGURE_IGNORED, "Without a service rate nobody queues, so the waiting cost never arises."));
        }
        if (waits && item.lostSaleCost() > 0) {
            notes.add(Remark.of(Cause.FIGURE_IGNORED, "Customers wait for stock, so lost_sale_cost never arises."));
        }
        if (!waits && item.backorderCostPerDay() > 0) {
            notes.add(Remark.of(
                    Cause.FIGURE_IGNORED, "Sales are lost, not backordered, so the backorder cost never arises."));
        }
    }

    static String infeasible(Item item, Constraints limits) {
        return "No policy meets all of "
                + limits.given().stream()
                        .map(limit -> columnOf(limit, item, limits) + " "
                                + Require.show((isCover(limit, item, limits) ? item.maxCoverDays() : limits.get(limit))
                                        .orElseThrow()))
                        .collect(Collectors.joining(", "))
                + (limits.allowsOverlappingOrders() || item.shortage() == Shortage.BACKORDERS
                        ? ""
                        : " with one order open at a time")
                + ". Relax one of them.";
    }

    private static boolean isCover(Constraint limit, Item item, Constraints limits) {
        return limit == Constraint.MAX_ORDER_QUANTITY
                && !limits.get(limit).equals(item.constraints().get(limit));
    }

    static String columnOf(Constraint limit, Item item, Constraints limits) {
        return switch (limit) {
            case MIN_FILL_RATE -> "target_fill_rate";
            case MIN_CYCLE_SERVICE_LEVEL -> "target_cycle_service_level";
            case MIN_ORDER_QUANTITY -> "min_order_quantity";
            case MAX_ORDER_QUANTITY -> isCover(limit, item, limits) ? "max_cover_days" : "max_order_quantity";
            case ORDER_MULTIPLE -> "order_multiple";
            case MAX_STOCK -> "max_stock";
            default -> limit.key();
        };
    }
}
