package com.example.supplychain;

import java.util.LinkedHashMap;
import java.util.Map;
import org.stockline.api.Policy;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.site.Order;
import org.stockline.engine.site.Site;
import org.stockline.engine.site.SiteListener;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** Steps one of Stockline's sites from SSJ's event list. The customers and the supplier are ours; the shelf is not. */
final class SimulatedSite implements SiteListener {
    private final SiteData data;
    private final Site site;
    private final Simulator simulator;
    private final RandomStream customerStream;
    private final RandomStream supplierStream;
    private final Event arrival;

    /** The delivery of each open order, from the oldest. */
    private final Map<Order, Event> underWay = new LinkedHashMap<>();

    private long customers;
    private long shortages;
    private long deliveries;
    private long expressDeliveries;
    private long shortagesAtLastDelivery;

    /** Starts full. Sites with copies of the same streams meet the same customers and the same lead times. */
    SimulatedSite(SiteData data, Policy policy, Simulator simulator, MRG32k3a customerStream, MRG32k3a supplierStream) {
        this.data = data;
        this.simulator = simulator;
        this.customerStream = customerStream.clone();
        this.supplierStream = supplierStream.clone();
        this.arrival = Events.of(simulator, this::arrive);
        this.site = Site.of(data.scenario(data.peakRate()).withPolicy(policy));
        site.start(simulator.time(), this);
        scheduleArrival();
    }

    private void scheduleArrival() {
        arrival.schedule(ExponentialGen.nextDouble(customerStream, data.peakRate()));
    }

    private void arrive() {
        scheduleArrival();
        // Thinning a stream at the peak rate gives one at the rate of the day.
        if (customerStream.nextDouble() * data.peakRate() < data.demandRate().applyAsDouble(simulator.time())) {
            customers++;
            site.arrive(simulator.time(), 1);
        }
    }

    @Override
    public void ordered(double time, Order order) {
        Event delivery = Events.of(simulator, () -> deliver(order));
        underWay.put(order, delivery);
        delivery.schedule(data.drawLeadTime(supplierStream));
    }

    @Override
    public void lost(double time, long customer, long units) {
        shortages++;
    }

    @Override
    public void backordered(double time, long customer, long units) {
        shortages++;
    }

    private void deliver(Order order) {
        underWay.remove(order);
        deliveries++;
        shortagesAtLastDelivery = shortages;
        site.deliver(simulator.time(), order);
    }

    void follow(Policy policy) {
        site.setPolicy(simulator.time(), policy);
    }

    /** Has the oldest open order delivered at once, for a fee. */
    void expedite() {
        Order oldest = underWay.keySet().iterator().next();
        underWay.get(oldest).cancel();
        expressDeliveries++;
        deliver(oldest);
    }

    PresentState presentState() {
        return site.presentState(simulator.time());
    }

    boolean awaitsDelivery() {
        return !underWay.isEmpty();
    }

    SiteData data() {
        return data;
    }

    Policy policy() {
        return site.policy();
    }

    long customers() {
        return customers;
    }

    long deliveries() {
        return deliveries;
    }

    /** Returns the customers so far who found the shelf empty. */
    long shortages() {
        return shortages;
    }

    long shortagesAtLastDelivery() {
        return shortagesAtLastDelivery;
    }

    double fillRate() {
        return site.measures(simulator.time()).fillRate();
    }

    double costSoFar() {
        double days = simulator.time();
        return site.cost(days).total() * days + SiteData.PER_EXPRESS_DELIVERY * expressDeliveries;
    }
}
