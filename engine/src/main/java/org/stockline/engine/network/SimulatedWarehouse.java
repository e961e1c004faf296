package org.stockline.engine.network;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Measures;
import org.stockline.api.SteadyState;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.site.Order;

/** The warehouse in a run: a site with backorders, whose customers are the sites' orders and its own customers' baskets. */
final class SimulatedWarehouse extends SimulatedPlace {
    /** An order of a site, with what happens when it is shipped; or else an own customer's basket. */
    private record Request(long units, @Nullable Runnable shipment) {}

    private final Scenario stated;
    private final boolean hasCustomers;
    private final Deque<Request> waiting = new ArrayDeque<>();

    /** The first of the site's customers, who stands for the units owed at the start, is no request. */
    private final long firstRequest;

    /** The units of all waiting requests, and of those that the measures of shortage are about. */
    private long waitingUnits;

    private long owedUnits;

    /** The free stock, less the units that the requests still lack. */
    private long netStock;

    private double bookedUntil;
    private double setAsideTime;
    private double owedTime;
    private long served;
    private long demanded;
    private long unmet;

    SimulatedWarehouse(Network network, long step, Calendar calendar, UniformRandomProvider random) {
        super(Places.warehouse(network).withShortage(Shortage.BACKORDERS), step, calendar, random);
        this.stated = Places.warehouse(network);
        this.hasCustomers = network.warehouse().customers().isPresent();
        start();
        this.netStock = site.presentState(0).stock();
        this.firstRequest = netStock < 0 ? 1 : 0;
    }

    /** Takes a site's order, and runs the shipment once all of it is there. */
    void request(long units, Runnable shipment) {
        enter(new Request(units, shipment));
    }

    @Override
    void arrive(long units) {
        long taken = Places.losesSales(stated) ? Math.max(0, Math.min(units, netStock)) : units;
        demanded += units - taken;
        unmet += units - taken;

        if (taken > 0) {
            enter(new Request(taken, null));
        }
    }

    private void enter(Request request) {
        book();
        served++;
        waiting.add(request);
        waitingUnits += request.units;
        if (counts(request)) {
            owedUnits += request.units;
            demanded += request.units;
            unmet += request.units <= netStock
                    ? 0
                    : request.shipment == null ? request.units - Math.max(0, netStock) : request.units;
        }
        netStock -= request.units;
        site.arrive(calendar.now(), request.units);
    }

    private boolean counts(Request request) {
        return hasCustomers == (request.shipment == null);
    }

    @Override
    public void ordered(double time, Order order) {
        dispatch(order);
    }

    @Override
    void receive(Order order) {
        book();
        netStock += order.quantity();
        super.receive(order);
    }

    @Override
    public void sold(double time, long customer, long units) {
        if (customer < firstRequest) {
            return;
        }
        book();
        Request request = waiting.remove();
        waitingUnits -= units;
        owedUnits -= counts(request) ? units : 0;
        if (request.shipment != null) {
            request.shipment.run();
        }
    }

    private void book() {
        // What there is for the first in line is set aside for a site, while a customer takes it.
        long covered = waiting.isEmpty() ? 0 : Math.max(0, waitingUnits + netStock);
        boolean isTaken = covered > 0 && waiting.element().shipment == null;
        setAsideTime += (isTaken ? 0 : covered) * (calendar.now() - bookedUntil);
        owedTime += (owedUnits - (isTaken ? covered : 0)) * (calendar.now() - bookedUntil);
        bookedUntil = calendar.now();
    }

    @Override
    void resetMeasures() {
        super.resetMeasures();
        bookedUntil = calendar.now();
        setAsideTime = 0;
        owedTime = 0;
        served = 0;
        demanded = 0;
        unmet = 0;
    }

    @Override
    SteadyState observed(double duration) {
        book();
        SteadyState state = site.steadyState(calendar.now());
        Measures shelf = state.measures();

        return withMeasures(
                state,
                new WarehouseFigures(
                                shelf.stockoutProbability(),
                                shelf.cycleServiceLevel(),
                                shelf.meanStock() + setAsideTime / duration,
                                shelf.orderRate(),
                                served / duration,
                                shelf.salesRate(),
                                demanded / duration,
                                unmet / duration,
                                owedTime / duration)
                        .measures(stated));
    }

    @Override
    double demanded(double duration) {
        return demanded / duration;
    }
}
