package org.stockline.engine.site;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.stockline.engine.scenario.Scenario;

/** A small event list that steps a site with a scenario's own laws, and keeps its own count of what it hears. */
final class SiteDriver implements SiteListener {
    private record Event(double time, Runnable action) {}

    final Site site;
    long wanted;
    long sold;
    long lost;

    private final Scenario scenario;
    private final SplittableRandom random = new SplittableRandom(1);
    private final PriorityQueue<Event> events = new PriorityQueue<>(Comparator.comparingDouble(Event::time));
    private final Map<Long, Event> services = new HashMap<>();

    SiteDriver(Scenario scenario, double start) {
        this.scenario = scenario;
        this.site = Site.of(scenario);
        site.start(start, this);
        arriveAfter(start);
        if (scenario.reviewPeriod() > 0) {
            reviewAfter(start);
        }
    }

    void runTo(double end) {
        while (events.element().time() < end) {
            events.remove().action().run();
        }
    }

    private void arriveAfter(double last) {
        double time = last + random.nextExponential() / scenario.demand().rate();
        events.add(new Event(time, () -> {
            long units = 1;
            while (random.nextDouble() * scenario.demand().meanBasket() > 1) {
                units++;
            }
            wanted += units;
            site.arrive(time, units);
            arriveAfter(time);
        }));
    }

    private void reviewAfter(double last) {
        double time = last + scenario.reviewPeriod();
        events.add(new Event(time, () -> {
            site.review(time);
            reviewAfter(time);
        }));
    }

    @Override
    public void ordered(double time, Order order) {
        double due = time + scenario.leadTime().sample(random);
        events.add(new Event(due, () -> site.deliver(due, order)));
    }

    @Override
    public void serviceStarted(double time, long customer) {
        double end = time
                + random.nextExponential() / scenario.service().orElseThrow().rate();
        Event event = new Event(end, () -> {
            services.remove(customer);
            site.endService(end, customer);
        });
        services.put(customer, event);
        events.add(event);
    }

    @Override
    public void servicePaused(double time, long customer) {
        events.remove(services.remove(customer));
    }

    @Override
    public void sold(double time, long customer, long units) {
        sold += units;
    }

    @Override
    public void lost(double time, long customer, long units) {
        lost += units;
    }
}
