package org.stockline.engine.montecarlo;

import java.util.PriorityQueue;
import java.util.function.LongToDoubleFunction;
import org.stockline.api.Policy;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;

/** A shelf whose orders draw their lead times, and whose reviews fall at 0, R, 2R and so on. */
final class SimulatedShelf extends Shelf {
    /** Under lost sales the policy limits the open orders. With backorders only this does. */
    private static final int MOST_OPEN_ORDERS = 500_000;

    private record Order(double due, long units) implements Comparable<Order> {
        @Override
        public int compareTo(Order other) {
            return Double.compare(due, other.due);
        }
    }

    private final boolean limitsOrders;
    private final LongToDoubleFunction leadTimes;
    private final PriorityQueue<Order> open = new PriorityQueue<>();
    private double nextDelivery = NEVER;

    /** Starts with this net stock and no open order. */
    SimulatedShelf(Scenario scenario, Policy policy, long stock, LongToDoubleFunction leadTimes, RunTotals totals) {
        super(scenario, policy, 0, stock, totals);
        this.limitsOrders = scenario.shortage() == Shortage.BACKORDERS;
        this.leadTimes = leadTimes;
    }

    /** Returns the time of the next delivery, or of the next review that will order. */
    double nextEvent() {
        return nextDelivery < nextReview() ? nextDelivery : nextReview();
    }

    /** Carries out the next review or delivery, and returns for how long the shelf was empty if a delivery ends that. */
    double supply(double now) {
        if (nextReview() <= now) {
            review(now);
            return 0;
        }
        boolean wasEmpty = stock() == 0;
        double timeAtLevel = receive(now, withdraw());
        return wasEmpty ? timeAtLevel : 0;
    }

    @Override
    protected void send(double now, long units) {
        schedule(now + leadTimes.applyAsDouble(units), units);
    }

    /** Schedules the delivery of an order that the shelf counts on. */
    void schedule(double due, long units) {
        if (limitsOrders) {
            Limits.require(
                    "The number of orders open at once in the simulation",
                    open.size(),
                    MOST_OPEN_ORDERS,
                    "Order more at a time.");
        }
        open.add(new Order(due, units));
        nextDelivery = open.element().due();
    }

    /** It is the order that is due first. */
    @Override
    protected long withdraw() {
        long units = open.remove().units();
        nextDelivery = open.isEmpty() ? NEVER : open.element().due();
        return units;
    }
}
