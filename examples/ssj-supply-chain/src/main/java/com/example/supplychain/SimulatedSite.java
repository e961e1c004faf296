package com.example.supplychain;

import java.util.HashMap;
import java.util.Map;
import org.stockline.api.Measure;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.site.Order;
import org.stockline.engine.site.Site;
import org.stockline.engine.site.SiteListener;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** Steps one of Stockline's sites from SSJ's event list. Arrivals and service times are ours; shelf and queue are not. */
final class SimulatedSite implements SiteListener {
    private final Site site;
    private final Simulator simulator;
    private final SimulatedWarehouse warehouse;
    private final double transportDays;
    private final ExponentialGen gaps;
    private final ExponentialGen serviceTimes;
    private final Map<Long, Event> serviceEnds = new HashMap<>();
    private final Tally delays = new Tally();

    SimulatedSite(Scenario scenario, SimulatedWarehouse warehouse, Simulator simulator) {
        this.simulator = simulator;
        this.warehouse = warehouse;
        this.transportDays = scenario.leadTime().mean();
        this.gaps = new ExponentialGen(new MRG32k3a(), scenario.demand().rate());
        this.serviceTimes = new ExponentialGen(
                new MRG32k3a(), scenario.service().orElseThrow().rate());
        this.site = Site.of(scenario);
        site.start(simulator.time(), this);
        Events.after(gaps.nextDouble(), simulator, this::arrive);
    }

    private void arrive() {
        Events.after(gaps.nextDouble(), simulator, this::arrive);
        site.arrive(simulator.time(), 1);
    }

    @Override
    public void serviceStarted(double time, long customer) {
        serviceEnds.put(customer, Events.after(serviceTimes.nextDouble(), simulator, () -> {
            serviceEnds.remove(customer);
            site.endService(simulator.time(), customer);
        }));
    }

    @Override
    public void servicePaused(double time, long customer) {
        serviceEnds.remove(customer).cancel();
    }

    @Override
    public void ordered(double time, Order order) {
        warehouse.request(order.quantity(), () -> {
            delays.add(simulator.time() - order.placedAt());
            Events.after(transportDays, simulator, () -> site.deliver(simulator.time(), order));
        });
    }

    /** What was observed in one batch. */
    record Batch(double cost, double fillRate, double timeInSystem, double delay) {}

    /** Returns the figures since the last call. */
    Batch endBatch() {
        double now = simulator.time();
        Batch batch = new Batch(
                site.cost(now).total(),
                site.measures(now).fillRate(),
                site.measures(now).get(Measure.MEAN_TIME_IN_SYSTEM),
                delays.average());
        site.resetMeasures(now);
        delays.init();
        return batch;
    }
}
