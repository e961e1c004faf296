package org.stockline.engine.montecarlo;

import java.util.PriorityQueue;
import java.util.function.DoubleSupplier;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;

/** The simulated stock and its open orders, under any policy. Reviews fall at 0, R, 2R and so on. */
final class SimulatedShelf {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** Under lost sales the policy limits the open orders. With backorders only this does. */
    private static final int MOST_OPEN_ORDERS = 500_000;

    /** Under fill on delivery an order has no size yet: it stands for a full shelf, so that no second one goes out. */
    private record Order(double due, long units) implements Comparable<Order> {
        @Override
        public int compareTo(Order other) {
            return Double.compare(due, other.due);
        }
    }

    private final Policy policy;
    private final long reorderPoint;
    private final double reviewPeriod;
    private final boolean backorders;
    private final DoubleSupplier leadTimes;
    private final PriorityQueue<Order> open = new PriorityQueue<>();
    private RunTotals totals;

    /** The units on the shelf, less those owed. */
    private long stock;

    private long onOrder;
    private double stockSince;

    /** Only a review that will order is scheduled, so a short review period costs no time. */
    private double nextReview = NEVER;

    private double nextEvent = NEVER;
    private boolean cycleHasLoss;

    /** Starts with this net stock and no open order. */
    SimulatedShelf(Scenario scenario, Policy policy, long stock, DoubleSupplier leadTimes, RunTotals totals) {
        this.policy = policy;
        this.reorderPoint = policy.reorderPoint();
        this.reviewPeriod = scenario.reviewPeriod();
        this.backorders = scenario.shortage() == Shortage.BACKORDERS;
        this.leadTimes = leadTimes;
        this.totals = totals;
        this.stock = stock;
    }

    /** Returns the units on the shelf, less those owed. */
    long stock() {
        return stock;
    }

    long onOrder() {
        return fills() && onOrder > 0 ? Math.max(0, policy.maxStock() - stock) : onOrder;
    }

    /** Returns whether a customer who comes now is lost. */
    boolean isSoldOut() {
        return stock == 0 && !backorders;
    }

    /** Returns the time of the next delivery, or of the next review that will order. */
    double nextEvent() {
        return nextEvent;
    }

    /** Returns how many single units can be sold before one empties the shelf or calls for an order. */
    long routineSales() {
        return stock - Math.max(0, nextReview < NEVER ? 0 : reorderPoint - onOrder) - 1;
    }

    /** Sells one unit at each of the first {@code count} times; at most {@link #routineSales}. */
    void sellRoutinely(double[] times, int count) {
        double[] timeByStock = totals.timeByStock.weightsUpTo((int) stock);
        int level = (int) stock;
        double since = stockSince;
        for (int i = 0; i < count; i++) {
            timeByStock[level - i] += times[i] - since;
            since = times[i];
        }
        stockSince = since;
        stock -= count;
        totals.served += count;
        totals.unitsServed += count;
    }

    /** Books the time up to now, counts into other totals from here on, and returns how long the stock had timeAtLevel. */
    double countInto(RunTotals next, double now) {
        double timeAtLevel = setStock(now, stock);
        totals = next;
        return timeAtLevel;
    }

    /** Serves a customer with what there is, and orders if that is due. */
    void sell(double now, long wanted) {
        long taken = Math.min(wanted, Math.max(0, stock));
        setStock(now, stock - (backorders ? wanted : taken));
        totals.served++;
        totals.unitsServed += taken;
        if (stock <= 0 || stock + onOrder <= reorderPoint) {
            restock(now, wanted - taken);
        }
    }

    /** Does what a low stock calls for. It is kept out of the common sale, so that the JIT inlines that. */
    void restock(double now, long unmet) {
        if (stock + onOrder <= reorderPoint) {
            if (reviewPeriod == 0) {
                order(now);
            } else if (nextReview == NEVER) {
                double review = Math.ceil(now / reviewPeriod) * reviewPeriod;
                // A period too short for the clock's precision is over at once.
                nextReview = review >= now && review < NEVER ? review : now;
                nextEvent = Math.min(nextEvent, nextReview);
            }
        }
        if (unmet > 0) {
            runShort(unmet);
        }
        if (stock == 0 && policy.type() == PolicyType.EMERGENCY_SUPPLY) {
            // The emergency order replaces the open one, unit for unit.
            totals.emergencies++;
            receive(now);
        }
    }

    void runShort(long units) {
        totals.unitsShort += units;
        cycleHasLoss = true;
    }

    /** Carries out the next review or delivery, and returns for how long the shelf was empty if a delivery ends that. */
    double supply(double now) {
        if (nextReview > now) {
            boolean wasEmpty = stock == 0;
            double timeAtLevel = receive(now);
            return wasEmpty ? timeAtLevel : 0;
        }
        nextReview = NEVER;
        order(now);
        return 0;
    }

    private void order(double now) {
        totals.orders++;
        if (!backorders) {
            endCycle(cycleHasLoss);
        }
        long unit = fills() ? policy.maxStock() : policy.orderQuantity();
        long lots = 1 + (reorderPoint - stock - onOrder) / unit;
        if (!fills()) {
            totals.deliveriesBySize.add((int) lots, 1);
        }
        expect(now + leadTimes.getAsDouble(), unit * lots);
    }

    /** Adds an open order. */
    void expect(double due, long units) {
        if (backorders) {
            Limits.require(
                    "The number of orders open at once in the simulation",
                    open.size(),
                    MOST_OPEN_ORDERS,
                    "Order more at a time.");
        }
        Order order = new Order(due, fills() ? policy.maxStock() : units);
        open.add(order);
        onOrder += order.units();
        scheduleNextEvent();
    }

    /** Takes in the order that is due first, and returns how long the stock had timeAtLevel as it was. */
    private double receive(double now) {
        long units = open.remove().units();
        onOrder -= units;
        scheduleNextEvent();
        if (fills()) {
            units = Math.max(0, policy.maxStock() - stock);
            totals.deliveriesBySize.add((int) units, 1);
        }
        if (backorders) {
            endCycle(stock < 0);
        }
        return setStock(now, stock + units);
    }

    private void endCycle(boolean wasShort) {
        totals.cycles++;
        totals.shortCycles += wasShort ? 1 : 0;
        cycleHasLoss = false;
    }

    private void scheduleNextEvent() {
        nextEvent = open.isEmpty()
                ? nextReview
                : Math.min(nextReview, open.element().due());
    }

    /** Returns how long the stock had timeAtLevel as it was. */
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
