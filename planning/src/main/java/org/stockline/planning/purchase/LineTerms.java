package org.stockline.planning.purchase;

import static org.stockline.planning.units.Days.YEAR;

import org.apache.commons.math3.util.ArithmeticUtils;
import org.stockline.api.Policy;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.policy.ItemScenarios;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PriceList;

/**
 * How one item can be bought. Its limits hold for what is added to its own order.
 *
 * @param size of a unit
 * @param minimumOrder in units, as are the other limits
 * @param largestOrder 0 if nothing may be added
 * @param highestPosition that an order may lead to
 * @param lostBelow the position below which sales are lost before an order arrives, and so take nothing from it
 */
public record LineTerms(
        PriceList prices,
        double size,
        long pack,
        long minimumOrder,
        double largestOrder,
        double highestPosition,
        double lostBelow) {
    /** Returns the terms of an item that gets no more than it orders by itself. */
    public static LineTerms fixed(Item item) {
        Constraints limits = item.constraints();
        return new LineTerms(
                PriceList.of(item),
                item.unitSize(),
                ItemScenarios.pack(limits),
                ItemScenarios.orderFor(1, limits),
                0,
                0,
                0);
    }

    /** Returns the terms of an item that may get more, but never a year's demand beyond its policy's maximum. */
    public static LineTerms of(PolicyMenu menu, Policy policy) {
        Item item = menu.item();
        Constraints limits = menu.scenario().constraints();
        double perDay = menu.scenario().demand().unitRate();
        double sellable = menu.sellableStock();
        // A warehouse ships its sites' lots, of which its own is a multiple.
        long pack = ArithmeticUtils.lcm(
                ItemScenarios.pack(limits), menu.isAlone() ? menu.sets().size() : policy.orderQuantity());
        double highest = Math.min(
                Math.min(sellable, limits.get(Constraint.MAX_STOCK).orElse(Double.POSITIVE_INFINITY)),
                (double) menu.max(policy) + YEAR * perDay);
        return new LineTerms(
                PriceList.of(item),
                item.unitSize(),
                pack,
                ItemScenarios.orderFor(1, limits),
                limits.get(Constraint.MAX_ORDER_QUANTITY).orElse(Double.POSITIVE_INFINITY),
                highest,
                Double.isFinite(sellable) && item.shortage() == Shortage.LOST_SALES
                        ? perDay * menu.scenario().leadTime().mean()
                        : Double.NEGATIVE_INFINITY);
    }

    /** Returns the smallest order that holds so many units. */
    long roundedUp(long units) {
        return (Math.max(units, minimumOrder) + pack - 1) / pack * pack;
    }

    /** Returns the most that the limits allow at a position, in whole packs. */
    long most(double position) {
        return (long) Math.max(0, Math.min(largestOrder, highestPosition - Math.max(position, lostBelow)))
                / pack
                * pack;
    }

    /** Returns an order's value, which is 0 without a price. */
    public double valueOf(long units) {
        double value = prices.valueOf((double) units);
        return Double.isNaN(value) ? 0 : value;
    }
}
