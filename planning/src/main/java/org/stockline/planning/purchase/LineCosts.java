package org.stockline.planning.purchase;

import org.stockline.api.Policy;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.guard.GuardedCost;
import org.stockline.engine.ordering.DemandProfile;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.purchase.StockOutlook.Exposure;

/**
 * What it costs to have an item's stock earlier or later than its policy would.
 *
 * @param holding a unit for a day
 * @param shortage for a unit that is lost, or for a day that it is owed
 * @param perLine for each order that the item is in
 * @param lot the policy's order quantity
 */
public record LineCosts(
        StockOutlook outlook, double holding, double shortage, double perLine, long reorderPoint, long lot) {
    /** Free stock would make all top-ups alike, so it counts as nearly free. */
    private static final double LEAST_HOLDING = 1e-9;

    /** Levels that are short in fewer cycles than this say no more about what a shortage costs. */
    private static final double LEAST_RISK = 1e-4;

    /** Returns the costs of an item that follows a policy, and is ordered every {@code cycleDays} at best. */
    public static LineCosts of(PolicyMenu menu, Policy policy, double cycleDays) {
        long lot = policy.orderQuantity();
        LinearCost rates = LinearCost.zero();
        for (CostFunction cost : menu.scenario().costs()) {
            rates = rates.plus(GuardedCost.of(cost).linearCost(lot, lot).orElse(LinearCost.zero()));
        }
        StockOutlook outlook = StockOutlook.of(menu.scenario());
        double holding = Math.max(LEAST_HOLDING, rates.rate(CostDriver.STOCK));
        double shortage = rates.rate(outlook.backorders() ? CostDriver.BACKORDERS : CostDriver.LOST_SALES);
        if (shortage == 0 || hasOtherReasons(menu)) {
            double review = Math.max(1, menu.scenario().reviewPeriod());
            // The policy orders at r and not at r + 1, so the cost that it implies lies between these two.
            double implied = Math.sqrt(breakEven(outlook, policy.reorderPoint(), lot, review)
                    * breakEven(outlook, policy.reorderPoint() + 1, lot, review));
            // Safety stock is held for a whole cycle, so in a longer one the same service implies a higher cost.
            double longer = Math.max(1, cycleDays / Math.max(review, (double) lot / outlook.perDay()));
            shortage = Math.max(shortage, holding * implied * longer);
        }
        if (!outlook.backorders()) {
            // An empty shelf gets no worse by waiting, so if it cost less than its refill's holding it would wait for
            // ever.
            shortage = Math.max(shortage, holding * ((double) policy.maxStock() / outlook.perDay() + cycleDays));
        }
        return new LineCosts(outlook, holding, shortage, rates.rate(CostDriver.ORDERS), policy.reorderPoint(), lot);
    }

    /** Returns the same costs under a demand that changes in the coming days. */
    public LineCosts with(DemandProfile ahead) {
        return new LineCosts(outlook.with(ahead), holding, shortage, perLine, reorderPoint, lot);
    }

    /** Returns whether more than the stated cost of a shortage has set the item's service. */
    private static boolean hasOtherReasons(PolicyMenu menu) {
        Constraints limits = menu.item().constraints();
        return menu.isUnderGoal()
                || !menu.isAlone()
                || menu.item().override().isPresent()
                || menu.item().service().isPresent()
                || !menu.item().yearlyCosts().isEmpty()
                || limits.get(Constraint.MIN_FILL_RATE).isPresent()
                || limits.get(Constraint.MIN_CYCLE_SERVICE_LEVEL).isPresent();
    }

    /** Returns the ratio of shortage to holding cost at which a lot costs the same today and at the next review. */
    private static double breakEven(StockOutlook outlook, long position, long lot, double review) {
        StockOutlook.From stock = outlook.from((double) position);
        Exposure without = stock.after(0, review);
        Exposure with = stock.after((double) lot, review);
        double most = outlook.backorders() ? (double) lot * review : Math.min((double) lot, outlook.perDay() * review);
        return Math.max(0, with.stockDays() - without.stockDays())
                / Math.max(LEAST_RISK * most, without.shortage() - with.shortage());
    }

    /** Returns the planned demand. */
    public double perDay() {
        return outlook.perDay();
    }

    /** Returns the units in an order of this item, when the supplier gets one every {@code cycleDays}. */
    double usualOrder(double cycleDays) {
        return Math.max((double) lot, outlook.perDay() * cycleDays);
    }

    /** Returns in how many days a position is down to the reorder point, which grows and shrinks with the demand of a lead time. */
    double daysUntilDue(double position) {
        double leadTime = outlook.leadTimeDays();
        double usualDays = Math.max(0, leadTime + (position - (double) reorderPoint) / outlook.perDay());
        return Math.max(0, outlook.profile().timeFor(usualDays) - leadTime);
    }

    /**
     * Returns what the position at the end of a cycle costs from then on, against one at the reorder point. Its w units above
     * r are held for w²/2d days in all, and spare the holding and the line costs of w units in lots of Q.
     */
    double afterCycle(double position, double cycleDays) {
        double quantity = (double) lot;
        double lineCost = perLine * quantity / usualOrder(cycleDays);
        double above = position
                - outlook.meanUntil(cycleDays)
                + outlook.perDay() * outlook.leadTimeDays()
                - (double) reorderPoint;
        double units = above >= 0 ? above : Math.max(0, above + quantity);
        return (above >= 0 ? 0 : lineCost)
                + holding * units * (units - quantity) / (2 * outlook.perDay())
                - lineCost * units / quantity;
    }
}
