package org.stockline.benchmarks.baseline;

import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.GammaAcceptanceRejectionGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** The paper's system on SSJ's event list, with its fastest generator and one reused object for each kind of event. */
public final class SsjModel {
    private final Simulator simulator = new Simulator();
    private final RandomVariateGen gaps;
    private final RandomVariateGen services;
    private final RandomVariateGen leadTimes;
    private final Accumulate stockOverTime;
    private final Accumulate queueOverTime;
    private final int reorderPoint;
    private final int orderQuantity;
    private final Event departure = event(this::depart);
    private final Event delivery = event(this::deliver);
    private final Event arrival = event(this::arrive);
    private long arrivalsLeft;
    private long lost;
    private int stock;
    private int queue;

    /** The figures that a run estimates. */
    public record Observed(double fillRate, double meanStock, double meanCustomers) {}

    /** Prepares a run with an Erlang lead time. */
    public SsjModel(PaperCase paper, int shape, double rate, int reorderPoint, int orderQuantity) {
        simulator.init();
        this.gaps = new ExponentialGen(new LFSR113(), paper.arrivals());
        this.services = new ExponentialGen(new LFSR113(), paper.service());
        this.leadTimes = new GammaAcceptanceRejectionGen(new LFSR113(), shape, rate);
        this.stockOverTime = new Accumulate(simulator);
        this.queueOverTime = new Accumulate(simulator);
        this.reorderPoint = reorderPoint;
        this.orderQuantity = orderQuantity;
        this.stock = reorderPoint + orderQuantity;
    }

    private Event event(Runnable action) {
        return new Event(simulator) {
            @Override
            public void actions() {
                action.run();
            }
        };
    }

    /** Runs for this many arrivals. */
    public Observed run(long customers) {
        arrivalsLeft = customers;
        stockOverTime.init(stock);
        arrival.schedule(gaps.nextDouble());
        simulator.start();
        return new Observed(1 - (double) lost / customers, stockOverTime.average(), queueOverTime.average());
    }

    private void arrive() {
        if (--arrivalsLeft == 0) {
            simulator.stop();
        }
        arrival.schedule(gaps.nextDouble());
        if (stock == 0) {
            lost++;
            return;
        }
        queueOverTime.update(++queue);
        if (queue == 1) {
            departure.schedule(services.nextDouble());
        }
    }

    private void depart() {
        queueOverTime.update(--queue);
        stockOverTime.update(--stock);
        if (stock == reorderPoint) {
            delivery.schedule(leadTimes.nextDouble());
        }
        if (queue > 0 && stock > 0) {
            departure.schedule(services.nextDouble());
        }
    }

    private void deliver() {
        if (stock == 0 && queue > 0) {
            departure.schedule(services.nextDouble());
        }
        stock += orderQuantity;
        stockOverTime.update(stock);
    }
}
