package org.stockline.engine.events;

import org.stockline.api.Policy;
import org.stockline.engine.estimate.Baskets;
import org.stockline.engine.estimate.RandomStreams;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.simulation.Snapshot;

/**
 * One history of the system, event by event. Only three kinds of event exist, so three clocks replace an event list.
 * Service times are exponential, so the busy servers share one clock, which may be drawn anew after a pause.
 */
final class Run {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int EVENTS_BETWEEN_CHECKS = 1 << 16;

    private final Policy policy;

    /** 0 where customers take their units on arrival. */
    private final int servers;

    private final Delays gaps;
    private final Delays services;
    private final Baskets baskets;
    private final Shelf shelf;
    private Tally tally;
    private double now;
    private double nextArrival;
    private double nextDeparture = NEVER;
    private int customers;
    private long arrivals;

    Run(Scenario scenario, Policy policy, RandomStreams streams) {
        this.policy = policy;
        this.servers = scenario.service().map(Service::servers).orElse(0);
        this.gaps = new Delays(1 / scenario.demand().rate(), streams.next());
        this.services = new Delays(1 / scenario.service().map(Service::rate).orElse(1.0), streams.next());
        this.baskets = new Baskets(scenario.demand().meanBasket(), streams.next());
        this.tally = new Tally(policy);
        this.shelf = new Shelf(policy, GuardedLeadTime.of(scenario.leadTime()), streams.next()::nextLong, tally);
        this.nextArrival = gaps.next();
    }

    /** Runs for this many arrivals and on to the next order, so that it counts whole cycles; returns the counts. */
    Tally observe(long count) {
        double start = now;
        for (long last = arrivals + count; arrivals < last; ) {
            Interruption.check();
            advance(Math.min(last, arrivals + EVENTS_BETWEEN_CHECKS));
        }
        for (long cycles = tally.cycles, events = 0; tally.cycles == cycles; events++) {
            if (events % EVENTS_BETWEEN_CHECKS == 0) {
                Interruption.check();
            }
            step();
        }
        Tally counted = tally;
        counted.time = now - start;
        tally = new Tally(policy);
        shelf.countInto(tally);
        return counted;
    }

    private void advance(long untilArrivals) {
        while (arrivals < untilArrivals) {
            step();
        }
    }

    double nextEvent() {
        return Math.min(shelf.nextDelivery(), Math.min(nextArrival, nextDeparture));
    }

    Snapshot snapshot(double time) {
        return new Moment(time, shelf.stock(), customers, shelf.onOrder());
    }

    void step() {
        double delivery = shelf.nextDelivery();
        if (delivery <= nextArrival && delivery <= nextDeparture) {
            passTimeTo(delivery);
            deliver();
        } else if (nextArrival < nextDeparture) {
            passTimeTo(nextArrival);
            arrive();
        } else {
            passTimeTo(nextDeparture);
            depart();
        }
    }

    private void passTimeTo(double time) {
        tally.timeByCustomers.add(customers, time - now);
        now = time;
    }

    private void arrive() {
        arrivals++;
        nextArrival = now + gaps.next();
        if (shelf.stock() == 0) {
            shelf.lose(baskets.next());
        } else if (servers == 0) {
            shelf.sell(now, baskets.next());
        } else if (++customers <= servers) {
            double finish = now + services.next();
            nextDeparture = finish < nextDeparture ? finish : nextDeparture;
        }
    }

    private void depart() {
        customers--;
        shelf.sell(now, baskets.next());
        resumeService();
    }

    private void deliver() {
        boolean wasEmpty = shelf.stock() == 0;
        double stood = shelf.receive(now);
        if (wasEmpty) {
            // Nobody joins or leaves while the shelf is empty.
            tally.waitingForStock += customers * stood;
            resumeService();
        }
    }

    private void resumeService() {
        if (customers == 0 || shelf.stock() == 0) {
            nextDeparture = NEVER;
        } else {
            nextDeparture = now + (servers == 1 ? services.next() : services.next() / Math.min(customers, servers));
        }
    }

    private record Moment(double time, long stock, long customers, long onOrder) implements Snapshot {}
}
