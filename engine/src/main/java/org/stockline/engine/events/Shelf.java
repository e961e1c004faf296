package org.stockline.engine.events;

import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.leadtime.LeadTime;

/** The simulated stock and its open orders, under any policy. It starts full. */
final class Shelf {
    /** Under fill on delivery an order has no size yet: it stands for a full shelf, so that no second one goes out. */
    private record Order(double due, long units) implements Comparable<Order> {
        @Override
        public int compareTo(Order other) {
            return Double.compare(due, other.due);
        }
    }

    private final Policy policy;
    private final long reorderPoint;
    private final LeadTime leadTime;
    private final RandomGenerator leadTimes;
    private final PriorityQueue<Order> open = new PriorityQueue<>();
    private Tally tally;
    private long stock;
    private long onOrder;
    private double stockSince;
    private double nextDelivery = Double.POSITIVE_INFINITY;
    private boolean cycleHasLoss;

    Shelf(Policy policy, LeadTime leadTime, RandomGenerator leadTimes, Tally tally) {
        this.policy = policy;
        this.reorderPoint = policy.reorderPoint();
        this.leadTime = leadTime;
        this.leadTimes = leadTimes;
        this.tally = tally;
        this.stock = policy.maxStock();
    }

    long stock() {
        return stock;
    }

    long onOrder() {
        return fills() && onOrder > 0 ? policy.maxStock() - stock : onOrder;
    }

    double nextDelivery() {
        return nextDelivery;
    }

    /** Counts into another tally from now on; call it when the stock has just changed. */
    void countInto(Tally next) {
        tally = next;
    }

    /** Serves a customer with what there is, and orders if that is due. */
    void sell(double now, long wanted) {
        long taken = Math.min(wanted, stock);
        setStock(now, stock - taken);
        tally.served++;
        tally.sold += taken;
        if (stock == 0 || stock + onOrder <= reorderPoint) {
            restock(now, wanted - taken);
        }
    }

    /** Kept out of the common sale, so that the JIT inlines that. */
    private void restock(double now, long unmet) {
        if (stock + onOrder <= reorderPoint) {
            order(now);
        }
        if (unmet > 0) {
            lose(unmet);
        }
        if (stock == 0 && policy.type() == PolicyType.EMERGENCY_SUPPLY) {
            // The emergency order replaces the open one, unit for unit.
            tally.emergencies++;
            receive(now);
        }
    }

    void lose(long units) {
        tally.lost += units;
        cycleHasLoss = true;
    }

    private void order(double now) {
        tally.cycles++;
        tally.cyclesWithLoss += cycleHasLoss ? 1 : 0;
        cycleHasLoss = false;
        long unit = fills() ? policy.maxStock() : policy.orderQuantity();
        long units = unit * (1 + (reorderPoint - stock - onOrder) / unit);
        if (!fills()) {
            tally.deliveriesBySize.add((int) (units / unit), 1);
        }
        double due = now + leadTime.sample(leadTimes);
        open.add(new Order(due, units));
        onOrder += units;
        nextDelivery = Math.min(nextDelivery, due);
    }

    /** Takes in the order that is due first, and returns how long the stock had stood as it was. */
    double receive(double now) {
        long units = open.remove().units();
        onOrder -= units;
        nextDelivery =
                open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().due();
        if (fills()) {
            units = policy.maxStock() - stock;
            tally.deliveriesBySize.add((int) units, 1);
        }
        double stood = now - stockSince;
        setStock(now, stock + units);
        return stood;
    }

    private void setStock(double now, long units) {
        tally.timeByStock.add((int) stock, now - stockSince);
        stockSince = now;
        stock = units;
    }

    private boolean fills() {
        return policy.type() == PolicyType.FILL_ON_DELIVERY;
    }
}
