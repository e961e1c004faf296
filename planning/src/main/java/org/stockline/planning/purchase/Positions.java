package org.stockline.planning.purchase;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.policy.PriceList;
import org.stockline.planning.policy.TodaysPolicy;
import org.stockline.planning.replay.OrderRule;

/** Works out what an item's stock of today means: what to order, the risk until the next delivery, and any excess. */
public final class Positions {
    private Positions() {}

    private static long onOrder(Item item) {
        return item.openOrders().stream().mapToLong(OpenOrder::quantity).sum();
    }

    /**
     * Returns the position of an item without demand; null if that is not known. Its stock is excess, but for what the policy
     * keeps and the units that it will still sell.
     */
    public static @Nullable StockPosition withoutDemand(
            Item item, Policy policy, OrderRule rule, long owed, double unitsLeft) {
        if (item.onHand().isEmpty()) {
            return null;
        }
        long position = unitsOf(item) - owed;
        return new StockPosition(
                item.onHand().getAsLong(),
                onOrder(item),
                item.reserved(),
                (long) rule.order((double) position),
                Double.NaN,
                Math.max(0, position - policy.maxStock() - Math.round(unitsLeft)),
                item.unitCost().orElse(Double.NaN),
                Double.NaN);
    }

    /** Returns the units on hand and on order above a policy's maximum; 0 if the stock is not known. */
    public static long excess(PolicyMenu menu, Policy policy) {
        return menu.item().onHand().isEmpty() ? 0 : Math.max(0, unitsOf(menu.item()) - menu.max(policy));
    }

    /** Returns the units on hand and on order that are not reserved; 0 if the stock is not known. */
    public static long unitsOf(Item item) {
        return item.onHand().isEmpty() ? 0 : onHand(item) + onOrder(item) - item.reserved();
    }

    /** Returns the stock that is left for new customers, which is negative only where they wait. */
    static long freeStock(Item item) {
        long free = onHand(item) - item.reserved();
        return item.shortage() == Shortage.LOST_SALES ? Math.max(0, free) : free;
    }

    /** Returns the known stock, which is negative only where customers wait. */
    private static long onHand(Item item) {
        long onHand = item.onHand().orElseThrow();
        return item.shortage() == Shortage.LOST_SALES ? Math.max(0, onHand) : onHand;
    }

    /**
     * Returns the position under a policy, and adds any remarks on it; null if the stock is not known.
     *
     * @param projected takes the place of the rule's order
     * @param owed what a warehouse's sites order now
     * @param risks gives the item's risk, with or without an order now
     */
    public static @Nullable StockPosition of(
            PolicyMenu menu,
            Policy policy,
            OrderRule rule,
            @Nullable ProjectedOrder projected,
            long owed,
            Function<Boolean, RunOutRisk> risks,
            List<Remark> notes) {
        Item item = menu.item();
        if (item.onHand().isEmpty()) {
            return null;
        }
        long onHand = onHand(item);
        if (onHand != item.onHand().getAsLong()) {
            notes.add(Remark.of(
                    Cause.FIGURE_REPLACED, "on_hand is negative, but nobody waits for stock, so it counts as 0."));
        }
        long onOrder = onOrder(item);
        long position = onHand + onOrder - item.reserved() - owed;
        long orderNow = projected == null
                ? sellable(menu, policy, position, (long) rule.order((double) position), notes)
                : Math.min(projected.units(), menu.largestSellableOrder(policy, position));
        // A warehouse's risk depends on how near each site is to its next order, so it is known only once it is short.
        RunOutRisk risk = menu.place() instanceof Place.Warehouse
                ? new RunOutRisk(owed > freeStock(item) ? 1 : Double.NaN, List.of())
                : menu.losesAll(policy) ? new RunOutRisk(Double.NaN, List.of()) : risks.apply(orderNow > 0);
        notes.addAll(risk.remarks());
        return new StockPosition(
                onHand,
                onOrder,
                item.reserved(),
                orderNow,
                risk.probability(),
                orderNow > 0 ? 0 : Math.max(0, position - menu.max(policy)),
                item.unitCost().orElse(Double.NaN),
                projected == null ? Double.NaN : projected.stockAtArrival());
    }

    /** Returns an order without the part that would not sell in time, and says if it has one. */
    private static long sellable(PolicyMenu menu, Policy policy, long position, long order, List<Remark> notes) {
        long most = menu.largestSellableOrder(policy, position);
        if (order > most) {
            notes.add(Remark.of(
                    Cause.LIMITS_CONFLICT,
                    "The levels would order " + order
                            + " now, but the shelf will be empty before that arrives and not all"
                            + " would sell in time, so order_now is " + most + ". Your system will not know that."));
        }
        return Math.min(order, most);
    }

    /** Returns what the chosen policy orders at once; null without a unit cost, or without stock and today's policy. */
    public static @Nullable FirstOrder firstOrder(
            PolicyMenu menu, PolicyOption chosen, @Nullable StockPosition known, long owedUnderToday) {
        if (menu.item().unitCost().isEmpty()) {
            return null;
        }
        double unitCost = menu.item().unitCost().getAsDouble();
        Policy today = menu.todaysPolicy().policy();
        if (known != null) {
            OrderRule rule = menu.todaysPolicy().rule();
            double underToday = today == null ? 0 : rule.order((double) (known.units() - owedUnderToday));
            return new FirstOrder(
                    known.orderValue().orElseThrow(), PriceList.of(menu.item()).valueOf(underToday));
        }
        if (today == null) {
            return null;
        }

        return new FirstOrder(unitCost * meanOrder(today.reorderPoint() + 1, today.maxStock(), chosen.policy()), 0);
    }

    /** Returns what an item without demand orders at once; null without a unit cost or stock. */
    public static @Nullable FirstOrder firstOrder(Item item, TodaysPolicy today, @Nullable StockPosition known) {
        return known == null || item.unitCost().isEmpty()
                ? null
                : new FirstOrder(
                        known.orderValue().orElseThrow(),
                        PriceList.of(item).valueOf(today.rule().order((double) known.units())));
    }

    /** Returns the mean order over the positions from {@code lowest} to {@code highest}, each as likely as the others. */
    private static double meanOrder(long lowest, long highest, Policy policy) {
        double orders = ordersDownTo(lowest, policy) - ordersDownTo(highest + 1, policy);
        return (double) policy.orderQuantity() * orders / (double) (highest - lowest + 1);
    }

    /** Returns the multiples of Q that are ordered at r, r − 1, and so on down to this position, added up. */
    private static double ordersDownTo(long position, Policy policy) {
        long levels = Math.max(0, policy.reorderPoint() - position + 1);
        long whole = levels / policy.orderQuantity();
        long rest = levels % policy.orderQuantity();
        return (double) (whole + 1) * ((double) policy.orderQuantity() * (double) whole / 2 + (double) rest);
    }
}
