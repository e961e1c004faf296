package org.stockline.engine.montecarlo;

import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import org.stockline.api.Policy;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.simulation.Snapshot;

/**
 * One history of the system under a known demand, event by event. Three clocks replace an event list: the next arrival,
 * departure, and delivery or review. Service times are exponential, so the busy servers share one clock, which may be
 * drawn anew after a pause.
 */
final class EventRun {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private static final int EVENTS_BETWEEN_CHECKS = 1 << 16;

    /** Fewer routine sales than this do not repay setting up their loop. */
    private static final int SHORTEST_ROUTINE = 4;

    private record Moment(double time, long stock, long backorders, long customers, long onOrder, long skippedEvents)
            implements Snapshot {
        @Override
        public String toString() {
            return "Moment[time=" + time + ", stock=" + stock + (backorders > 0 ? ", backorders=" + backorders : "")
                    + ", customers=" + customers + ", onOrder=" + onOrder
                    + (skippedEvents > 0 ? ", skippedEvents=" + skippedEvents : "") + "]";
        }
    }

    /** 0 where customers take their units on arrival. */
    private final int servers;

    private final boolean hasRoutine;
    private final ExponentialTimes gaps;
    private final ExponentialTimes services;
    private final BasketSampler baskets;
    private final SimulatedShelf shelf;
    private final WaitingLine line;
    private final double[] departures = new double[ExponentialTimes.BLOCK + 1];
    private RunTotals totals;
    private double now;
    private double countingSince;
    private double nextArrival;
    private double nextDeparture = NEVER;
    private long arrivals;

    /**
     * Starts with no queue and no open order.
     *
     * @param leadTimes turns the run's stream for lead times into the source of each order's lead time, given its units
     * @param totals where the first counts go
     */
    EventRun(
            Scenario scenario,
            Policy policy,
            long stock,
            RandomStreams streams,
            Function<RandomGenerator, LongToDoubleFunction> leadTimes,
            RunTotals totals) {
        this.servers = scenario.service().map(Service::servers).orElse(0);
        this.hasRoutine = servers == 1 && scenario.demand().meanBasket() == 1;
        this.gaps = new ExponentialTimes(1 / scenario.demand().rate(), streams.next());
        this.services =
                new ExponentialTimes(1 / scenario.service().map(Service::rate).orElse(1.0), streams.next());
        this.baskets = new BasketSampler(scenario.demand().meanBasket(), streams.next());
        this.totals = totals;
        this.shelf = new SimulatedShelf(scenario, policy, stock, leadTimes.apply(streams.next()::nextLong), totals);
        this.line = new WaitingLine(servers, streams.next());
        this.nextArrival = gaps.next();
    }

    SimulatedShelf shelf() {
        return shelf;
    }

    /** Puts customers in the queue, before the first event. */
    void startWith(long customers) {
        for (long i = 0; i < customers; i++) {
            line.join(now);
        }
    }

    /** Does what the starting stock calls for, and sets the servers to work. */
    void begin() {
        shelf.restock(now, 0);
        resumeService();
    }

    /** Closes the present totals, and counts into others from now on. */
    void countInto(RunTotals next) {
        double timeAtLevel = shelf.countInto(next, now);
        totals.waitingForStock += shelf.isSoldOut() ? line.size() * timeAtLevel : 0;
        totals.time += now - countingSince;
        countingSince = now;
        totals = next;
    }

    /** Runs for this many arrivals and on to the next order, so that whole cycles are counted. */
    void runCycles(long count) {
        for (long last = arrivals + count; arrivals < last; ) {
            Interruption.check();
            runUpTo(Math.min(last, arrivals + EVENTS_BETWEEN_CHECKS));
        }
        for (long orders = totals.orders, events = 0; totals.orders == orders; events++) {
            if (events % EVENTS_BETWEEN_CHECKS == 0) {
                Interruption.check();
            }
            step();
        }
    }

    private void runUpTo(long lastArrival) {
        while (arrivals < lastArrival) {
            if (hasRoutine) {
                runRoutine(lastArrival - arrivals - 1);
            }
            step();
        }
    }

    /** Runs for this long. */
    void runFor(double duration) {
        double end = now + duration;
        for (long events = 0; nextEvent() < end; events++) {
            if (events % EVENTS_BETWEEN_CHECKS == 0) {
                Interruption.check();
            }
            step();
        }
        passTimeTo(end);
    }

    double nextEvent() {
        return Math.min(shelf.nextEvent(), Math.min(nextArrival, nextDeparture));
    }

    Snapshot snapshot(double time, long skippedEvents) {
        long stock = shelf.stock();
        return new Moment(time, Math.max(0, stock), Math.max(0, -stock), line.size(), shelf.onOrder(), skippedEvents);
    }

    void step() {
        double supply = shelf.nextEvent();
        if (supply <= nextArrival && supply <= nextDeparture) {
            passTimeTo(supply);
            supply();
        } else if (nextArrival < nextDeparture) {
            passTimeTo(nextArrival);
            arrive();
        } else {
            passTimeTo(nextDeparture);
            depart();
        }
    }

    /**
     * Does what {@link #step} would, to the last bit, while one server sells single units and the shelf needs nothing.
     * No processor can predict whether an arrival or a departure is next, so this lists both ahead and merges the lists.
     */
    private void runRoutine(long mostArrivals) {
        int most = (int) Math.min(Math.min(mostArrivals, shelf.routineSales()), Math.min(gaps.left, services.left - 1));
        if (most < SHORTEST_ROUTINE) {
            return;
        }
        line.reserve(most + 1);
        int wasServing = Math.min(1, line.size());
        int listed = listAhead(most);
        int sales = merge(Math.min(shelf.nextEvent(), Math.min(line.times[line.tail + listed], departures[listed])));
        shelf.sellRoutinely(departures, sales);
        totals.timesInSystem.addAll(line.times, line.head, departures, sales);
        line.head += sales;
        services.left -= sales + Math.min(1, line.size()) - wasServing;
        nextDeparture = line.size() == 0 ? NEVER : departures[sales];
    }

    /**
     * Lists the next arrivals behind the line, and the next departures by Lindley's recursion, without using up their
     * random numbers. It returns the last index of both lists, which end at the shelf's next event.
     */
    private int listAhead(int most) {
        double[] joined = line.times;
        int head = line.head;
        int tail = line.tail;
        int gap = gaps.left;
        int service = services.left;
        double arrival = nextArrival;
        double departure = head < tail ? nextDeparture : arrival + services.block[--service];
        joined[tail] = arrival;
        departures[0] = departure;
        double supply = shelf.nextEvent();
        int listed = 0;
        while (listed < most && departure < supply) {
            listed++;
            arrival += gaps.block[gap - listed];
            joined[tail + listed] = arrival;
            departure = Math.max(departure, joined[head + listed]) + services.block[service - listed];
            departures[listed] = departure;
        }
        return listed;
    }

    /** Passes the listed events before a time, and returns how many were departures. Masks stand in for branches. */
    private int merge(double until) {
        double[] joined = line.times;
        double[] leaving = departures;
        double[] timeByCustomers = totals.timeByCustomers.weightsUpTo(line.size() + ExponentialTimes.BLOCK);
        int head = line.head;
        int tail = line.tail;
        int sales = 0;
        double time = now;
        // Times are compared as the bits of their doubles, which are ordered alike.
        for (long end = Double.doubleToRawLongBits(until); ; ) {
            long arrival = Double.doubleToRawLongBits(joined[tail]);
            long lead = Double.doubleToRawLongBits(leaving[sales]) - arrival;
            long departs = lead >> 63;
            long next = arrival + (lead & departs);
            if (next >= end) {
                break;
            }
            timeByCustomers[tail - head - sales] += Double.longBitsToDouble(next) - time;
            time = Double.longBitsToDouble(next);
            sales -= (int) departs;
            tail += 1 + (int) departs;
        }
        now = time;
        nextArrival = joined[tail];
        gaps.left -= tail - line.tail;
        arrivals += tail - line.tail;
        line.tail = tail;
        return sales;
    }

    private void passTimeTo(double time) {
        totals.timeByCustomers.add(line.size(), time - now);
        now = time;
    }

    private void arrive() {
        arrivals++;
        nextArrival = now + gaps.next();
        if (shelf.isSoldOut()) {
            shelf.runShort(baskets.next());
        } else if (servers == 0) {
            shelf.sell(now, baskets.next());
        } else {
            line.join(now);
            if (line.size() <= servers) {
                double finish = now + services.next();
                nextDeparture = finish < nextDeparture ? finish : nextDeparture;
            }
        }
    }

    private void depart() {
        totals.timesInSystem.add(now - line.leave());
        shelf.sell(now, baskets.next());
        resumeService();
    }

    private void supply() {
        boolean wasSoldOut = shelf.isSoldOut();
        // Nobody joins or leaves while the shelf is empty.
        totals.waitingForStock += line.size() * shelf.supply(now);
        if (wasSoldOut) {
            resumeService();
        }
    }

    private void resumeService() {
        if (line.size() == 0 || shelf.isSoldOut()) {
            nextDeparture = NEVER;
        } else {
            nextDeparture = now + (servers == 1 ? services.next() : services.next() / Math.min(line.size(), servers));
        }
    }
}
