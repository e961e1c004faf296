package com.example.supplychain;

import java.util.ArrayDeque;
import java.util.Queue;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.site.Order;
import org.stockline.engine.site.Site;
import org.stockline.engine.site.SiteListener;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Simulator;

/** A site with backorders, whose customers are the other sites' orders. */
final class SimulatedWarehouse implements SiteListener {
    private final Site site;
    private final Supplier supplier;
    private final Simulator simulator;
    private final Queue<Runnable> shipments = new ArrayDeque<>();

    /** The site's own stock leaves out what is set aside for an order that is not yet whole. That costs holding too. */
    private final Accumulate inBuilding;

    SimulatedWarehouse(Scenario scenario, Supplier supplier, Simulator simulator) {
        this.supplier = supplier;
        this.simulator = simulator;
        this.site = Site.of(scenario);
        site.start(simulator.time(), this);
        this.inBuilding = new Accumulate(simulator);
        inBuilding.init((double) site.policy().maxStock());
    }

    /** Takes an order, and runs its shipment once all of its units are there. */
    void request(long units, Runnable shipment) {
        shipments.add(shipment);
        site.arrive(simulator.time(), units);
    }

    @Override
    public void sold(double time, long customer, long units) {
        inBuilding.update(inBuilding.getLastValue() - units);
        shipments.remove().run();
    }

    @Override
    public void ordered(double time, Order order) {
        Events.after(supplier.leadTime(time), simulator, () -> {
            inBuilding.update(inBuilding.getLastValue() + order.quantity());
            site.deliver(simulator.time(), order);
        });
    }

    /** Returns the cost per day since the last call. */
    double endBatch() {
        double now = simulator.time();
        double setAside = inBuilding.average() - site.measures(now).meanStock();
        double cost = site.cost(now).total() + SupplyChain.WAREHOUSE_HOLDING * setAside;
        site.resetMeasures(now);
        inBuilding.init(inBuilding.getLastValue());
        return cost;
    }
}
