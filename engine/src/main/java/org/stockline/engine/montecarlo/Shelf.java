package org.stockline.engine.montecarlo;

import java.util.List;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.Policies;

/**
 * The rules of a shelf under any policy: what a customer gets, when an order goes out and what a delivery brings. It has
 * no clock and draws nothing. A subclass keeps the open orders, and decides when each arrives.
 */
public abstract class Shelf {
    static final double NEVER = Double.POSITIVE_INFINITY;

    private final double reviewPeriod;
    private final boolean backorders;

    private Policy policy;
    private long reorderPoint;
    private RunTotals totals;

    /** The units on the shelf, less those owed. */
    private long stock;

    /** Under fill on delivery an order has no size yet: it stands for a full shelf, so that no second one goes out. */
    private long onOrder;

    private double stockSince;

    /** Only a review that will order is scheduled, so a short review period costs no time. */
    private double nextReview = NEVER;

    private boolean cycleHasLoss;

    /** Starts at a time with this net stock and no open order. */
    protected Shelf(Scenario scenario, Policy policy, double now, long stock, RunTotals totals) {
        this.policy = policy;
        this.reorderPoint = policy.reorderPoint();
        this.reviewPeriod = scenario.reviewPeriod();
        this.backorders = scenario.shortage() == Shortage.BACKORDERS;
        this.totals = totals;
        this.stock = stock;
        this.stockSince = now;
    }

    /** Takes an order that goes out now; under fill on delivery, the units are those that would fill the shelf now. */
    protected abstract void send(double now, long units);

    /** Withdraws an open order, which an emergency order replaces unit for unit, and returns its units. */
    protected abstract long withdraw();

    /** Returns the state that a scenario starts from, and refuses one that a shelf with this policy cannot follow. */
    public static PresentState startOf(Scenario scenario, Policy policy) {
        PresentState state = scenario.state().orElse(PresentState.of(policy.maxStock()));
        List<OpenOrder> orders = state.openOrders();
        double units = (double) Math.abs(state.stock());
        for (OpenOrder order : orders) {
            units += (double) order.quantity();
        }
        requireWithinLimits(policy);
        Limits.require("The stock and open orders to start from", units, Limits.SIMULATED_STOCK, "Count in packs.");
        if (orders.size() > 1 && policy.type() == PolicyType.FILL_ON_DELIVERY) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "state.openOrders",
                    "has " + orders.size() + " orders, but fill-on-delivery keeps one open at a time. Give only that.");
        }
        return state;
    }

    /** Refuses a policy whose stock levels are too many to count the time at each. */
    public static void requireWithinLimits(Policy policy) {
        String advice = "Count in packs.";
        Limits.require("The highest stock to simulate", (double) policy.maxStock(), Limits.SIMULATED_STOCK, advice);
        Limits.require(
                "The backlog at the reorder point", (double) -policy.reorderPoint(), Limits.SIMULATED_STOCK, advice);
    }

    /** Returns the policy in force. */
    public final Policy policy() {
        return policy;
    }

    /** Follows another policy of the same type. Open orders stay; call {@link #restock} for any that is now due. */
    public final void setPolicy(Policy next) {
        policy = next;
        reorderPoint = next.reorderPoint();
        onOrder = fills() && onOrder > 0 ? next.maxStock() : onOrder;
        nextReview = needsOrder() ? nextReview : NEVER;
    }

    /** Returns the units on the shelf, less those owed. */
    public final long stock() {
        return stock;
    }

    /** Returns the units that the open orders would bring now. */
    public final long onOrder() {
        return onOrder > 0 ? delivered(onOrder) : 0;
    }

    /** Returns what an order for this many units would bring now. */
    public final long delivered(long units) {
        return fills() ? Math.max(0, policy.maxStock() - stock) : units;
    }

    /** Returns whether a customer who comes now is lost, and the servers pause. */
    public final boolean isSoldOut() {
        return stock == 0 && !backorders;
    }

    /** Returns the first of the times 0, R, 2R and so on at which a review would order, or infinity. */
    public final double nextReview() {
        return nextReview;
    }

    /** Returns how many single units can be sold before one empties the shelf or calls for an order. */
    public final long routineSales() {
        return stock - Math.max(0, nextReview < NEVER ? 0 : reorderPoint - onOrder) - 1;
    }

    /** Sells one unit at each of the first {@code count} times; at most {@link #routineSales}. */
    final void sellRoutinely(double[] times, int count) {
        double[] timeByStock = totals.timeByStock.weightsUpTo((int) stock);
        int level = (int) stock;
        double since = stockSince;
        for (int i = 0; i < count; i++) {
            timeByStock[level - i] += times[i] - since;
            since = times[i];
        }
        soldRoutinely(stock - count, since);
    }

    /** Returns the time that was spent at each level up to the present stock, for a caller that books routine sales itself. */
    public final double[] timeByStock() {
        return totals.timeByStock.weightsUpTo((int) stock);
    }

    public final double stockSince() {
        return stockSince;
    }

    /** Counts at most {@link #routineSales}, which have left this stock since that time and whose times are booked. */
    public final void soldRoutinely(long left, double since) {
        totals.served += stock - left;
        totals.unitsServed += stock - left;
        stock = left;
        stockSince = since;
    }

    /** Books the time up to now, counts into other totals from here on, and returns how long the stock had stood. */
    public final double countInto(RunTotals next, double now) {
        double timeAtLevel = setStock(now, stock);
        totals = next;
        return timeAtLevel;
    }

    /** Serves a customer with what there is, orders if that is due, and returns the units taken. */
    public final long sell(double now, long wanted) {
        long taken = Math.min(wanted, Math.max(0, stock));
        setStock(now, stock - (backorders ? wanted : taken));
        totals.served++;
        totals.unitsServed += taken;
        if (stock <= 0 || needsOrder()) {
            restock(now, wanted - taken);
        }
        return taken;
    }

    /** Does what a low stock calls for. It is kept out of the common sale, so that the JIT inlines that. */
    public final void restock(double now, long unmet) {
        if (reviewPeriod == 0) {
            review(now);
        } else if (nextReview == NEVER && needsOrder()) {
            double review = Math.ceil(now / reviewPeriod) * reviewPeriod;
            // A period too short for the clock's precision is over at once.
            nextReview = review >= now && review < NEVER ? review : now;
        }
        if (unmet > 0) {
            runShort(unmet);
        }
        if (stock == 0 && policy.type() == PolicyType.EMERGENCY_SUPPLY) {
            totals.emergencies++;
            receive(now, withdraw());
        }
    }

    /** Counts units that are lost or backordered. */
    public final void runShort(long units) {
        totals.unitsShort += units;
        cycleHasLoss = true;
    }

    /** Orders the fewest lots that lift stock plus open orders above the reorder point, if any are needed. */
    public final void review(double now) {
        nextReview = NEVER;
        if (!needsOrder()) {
            return;
        }
        totals.orders++;
        if (!backorders) {
            endCycle(cycleHasLoss);
        }
        long lot = Policies.size(policy);
        long below = reorderPoint - stock - onOrder;
        // One lot nearly always suffices, and a division is slow.
        long units = delivered(below < lot ? lot : lot * (1 + below / lot));
        if (!fills()) {
            totals.addDelivery(units);
        }
        expect(units);
        send(now, units);
    }

    /** Counts on an open order. */
    public final void expect(long units) {
        onOrder += fills() ? policy.maxStock() : units;
    }

    /** Takes in an open order of this many units, and returns how long the stock had stood as it was. */
    public final double receive(double now, long units) {
        onOrder = fills() ? 0 : onOrder - units;
        if (fills()) {
            totals.addDelivery(delivered(units));
        }
        if (backorders) {
            endCycle(stock < 0);
        }
        return setStock(now, stock + delivered(units));
    }

    private boolean needsOrder() {
        return stock + onOrder <= reorderPoint;
    }

    private void endCycle(boolean wasShort) {
        totals.cycles++;
        totals.shortCycles += wasShort ? 1 : 0;
        cycleHasLoss = false;
    }

    /** Returns how long the stock had stood as it was. */
    private double setStock(double now, long units) {
        double timeAtLevel = now - stockSince;
        if (stock < 0) {
            totals.timeByBackorders.add((int) -stock, timeAtLevel);
        }
        totals.timeByStock.add((int) Math.max(0, stock), timeAtLevel);
        stockSince = now;
        stock = units;
        return timeAtLevel;
    }

    private boolean fills() {
        return policy.type() == PolicyType.FILL_ON_DELIVERY;
    }
}
