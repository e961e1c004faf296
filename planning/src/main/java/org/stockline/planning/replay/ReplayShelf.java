package org.stockline.planning.replay;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;

/** The stock and the open orders during one replay. Its clock starts at 0, and only runs forwards. */
final class ReplayShelf implements Replay.Counter {
    private record Delivery(double time, double units, double sent) {}

    /** A site's order, which is whole once the warehouse has had so many units in all. */
    private record Request(ReplayShelf site, double units, double wholeAt) {}

    private static final double ROUNDING = 1e-9;
    private static final Comparator<Delivery> EARLIEST = Comparator.comparingDouble(Delivery::time);

    private final LeadTime leadTime;
    private final boolean backorders;
    private final double reviewPeriod;
    private final double firstReview;
    private final SplittableRandom random;
    private final PriorityQueue<Delivery> open = new PriorityQueue<>(EARLIEST);
    private final Deque<Request> waiting = new ArrayDeque<>(0);
    private @Nullable ReplayShelf warehouse;
    private OrderRule rule;
    private @Nullable ReviewRule atReviews;

    /** The day of the history less the clock's time, which stands still where nothing was recorded. */
    private double daysSkipped;

    private @Nullable ShelfLog log;
    private boolean hasBuyer;
    private double now;

    /** The stock less the backorders. */
    private double net;

    /** The net stock plus the open orders. */
    private double position;

    /** All units that customers and sites have taken or wait for, and those of the waiting sites. */
    private double claimed;

    private double owedToSites;

    /** The next review that will order; infinite while the position is above the reorder point. */
    private double review = Double.POSITIVE_INFINITY;

    /** Starts with no open order, at a position that is uniform over one order's range above the reorder point. */
    ReplayShelf(Scenario scenario, OrderRule rule, SplittableRandom random) {
        this.leadTime = scenario.leadTime();
        this.backorders = scenario.shortage() == Shortage.BACKORDERS;
        this.reviewPeriod = scenario.reviewPeriod();
        this.firstReview = reviewPeriod * random.nextDouble();
        this.random = random;
        this.rule = rule;
        double point = (double) rule.reorderPoint();
        double drawn = point + 1 + Math.floor(rule.order(point) * random.nextDouble());
        this.position = backorders ? drawn : Math.max(0, drawn);
        this.net = position;
    }

    /** Sends all orders to a warehouse, after which the lead time is their transport. */
    void orderFrom(ReplayShelf supplying) {
        warehouse = supplying;
    }

    /** Rounds the first stock up to what every order is a multiple of, since a rest could never be shipped. */
    void startOnMultipleOf(long step) {
        position = step * Math.ceil(position / step);
        net = position;
    }

    /** Returns the time of the next delivery or order, which is infinite if none is due. */
    double nextEvent() {
        return open.isEmpty() ? review : Math.min(review, open.element().time());
    }

    /** Records all that happens from now on, or nothing. */
    void logTo(@Nullable ShelfLog log) {
        this.log = log;
    }

    /** Changes the rule. Stock above the new levels stays until it is sold. */
    void follow(OrderRule rule) {
        this.rule = rule;
        watch();
    }

    /** Orders by another rule at every review from now on, which is this day of the history. */
    void follow(ReviewRule atReviews, double day) {
        this.atReviews = atReviews;
        daysSkipped = day - now;
        watch();
    }

    /** Serves a basket as far as the stock goes; the rest waits or is lost. */
    @Override
    public void serve(double time, double units, double customers) {
        runUntil(time);
        double served = Math.min(units, Math.max(0, net));
        if (log != null) {
            log.demand(units, served, customers);
        }
        take(backorders ? units : served);
    }

    private void take(double units) {
        net -= units;
        position -= units;
        claimed += units;
        watch();
    }

    private void request(double time, ReplayShelf site, double units) {
        runUntil(time);
        waiting.add(new Request(site, units, claimed + units));
        owedToSites += units;
        take(units);
        ship();
    }

    /** Ships whole orders, first come, first served. */
    private void ship() {
        while (!waiting.isEmpty() && waiting.element().wholeAt() <= (claimed + net) * (1 + ROUNDING)) {
            Request first = waiting.remove();
            owedToSites -= first.units();
            first.site().expect(now, first.units());
        }
    }

    private void expect(double sent, double units) {
        open.add(new Delivery(sent + leadTime.sample(random), units, sent));
    }

    /** Lets deliveries and reviews happen up to this time. */
    @Override
    public void runUntil(double time) {
        while (true) {
            Delivery next = open.peek();
            if (next != null && next.time() <= Math.min(time, review)) {
                pass(next.time());
                net += open.remove().units();
                ship();
                if (log != null) {
                    log.delivery();
                }
            } else if (review <= time) {
                pass(review);
                review = atReviews == null ? Double.POSITIVE_INFINITY : review + reviewPeriod;
                order();
            } else {
                pass(time);
                return;
            }
        }
    }

    private void pass(double time) {
        if (time > now) {
            if (log != null) {
                Request first = waiting.peek();
                double setAside = first == null ? 0 : Math.max(0, claimed + net - first.wholeAt() + first.units());
                log.stay(net + owedToSites - setAside, time - now);
                log.stockDays += setAside * (time - now);
            }
            now = time;
        }
    }

    /** Ends the shelf's own orders: from now on it gets only those that are {@linkplain #place placed}. */
    void leaveOrdersToBuyer() {
        hasBuyer = true;
        review = Double.POSITIVE_INFINITY;
    }

    double position() {
        return position;
    }

    private void watch() {
        if (hasBuyer) {
            return;
        }
        if (reviewPeriod == 0) {
            order();
        } else if (review == Double.POSITIVE_INFINITY && (atReviews != null || rule.order(position) > 0)) {
            review = firstReview + reviewPeriod * Math.ceil((now - firstReview) / reviewPeriod);
        }
    }

    /** Returns what the item would order now by itself. */
    double due() {
        if (atReviews == null) {
            return rule.order(position);
        }
        List<OpenOrder> orders = open.stream()
                .map(each -> OpenOrder.of((long) each.units(), now - each.sent()))
                .toList();
        return (double) atReviews.order(now + daysSkipped, net, orders);
    }

    private void order() {
        place(due());
    }

    void place(double units) {
        if (units > 0) {
            position += units;
            if (warehouse == null) {
                expect(now, units);
            } else {
                warehouse.request(now, this, units);
            }
            if (log != null) {
                log.order(units);
            }
        }
    }
}
