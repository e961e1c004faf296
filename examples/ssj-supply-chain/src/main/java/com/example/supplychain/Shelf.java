package com.example.supplychain;

import org.stockline.api.Policy;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.GammaGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** One site's stock on SSJ's event list: customers, lost sales, and one order open at a time. */
final class Shelf {
    private final Site site;
    private final Simulator simulator;
    private final RandomStream customerStream;
    private final RandomStream supplierStream;
    private final Accumulate stockOverTime;
    private final Event arrival;
    private final Event delivery;

    private Policy policy;
    private long stock;
    private long onOrder;
    private long customers;
    private long lostSales;
    private long orders;

    /** Starts full. Shelves with copies of the same streams meet the same customers and the same lead times. */
    Shelf(Site site, Policy policy, Simulator simulator, MRG32k3a customerStream, MRG32k3a supplierStream) {
        this.site = site;
        this.policy = policy;
        this.simulator = simulator;
        this.customerStream = customerStream.clone();
        this.supplierStream = supplierStream.clone();
        this.stockOverTime = new Accumulate(simulator);
        this.arrival = Events.of(simulator, this::arrive);
        this.delivery = Events.of(simulator, this::deliver);
        this.stock = policy.maxStock();
        stockOverTime.init(stock);
        scheduleArrival();
    }

    private void scheduleArrival() {
        arrival.schedule(ExponentialGen.nextDouble(customerStream, site.peakRate()));
    }

    private void arrive() {
        scheduleArrival();
        // Thinning a stream at the peak rate gives one at the rate of the day.
        if (customerStream.nextDouble() * site.peakRate() >= site.demandRate().applyAsDouble(simulator.time())) {
            return;
        }
        customers++;
        if (stock == 0) {
            lostSales++;
        } else {
            stockOverTime.update(--stock);
            orderIfDue();
        }
    }

    private void deliver() {
        stock += onOrder;
        onOrder = 0;
        stockOverTime.update(stock);
        orderIfDue();
    }

    private void orderIfDue() {
        if (onOrder == 0 && stock <= policy.reorderPoint()) {
            onOrder = policy.orderQuantity();
            orders++;
            delivery.schedule(GammaGen.nextDouble(supplierStream, site.leadTimeShape(), site.leadTimeRate()));
        }
    }

    void follow(Policy policy) {
        this.policy = policy;
        orderIfDue();
    }

    Site site() {
        return site;
    }

    Policy policy() {
        return policy;
    }

    long customers() {
        return customers;
    }

    double fillRate() {
        return 1 - (double) lostSales / customers;
    }

    double costSoFar() {
        return Site.HOLDING_PER_UNIT_AND_DAY * stockOverTime.sum()
                + Site.PER_ORDER * orders
                + Site.PER_LOST_SALE * lostSales;
    }
}
