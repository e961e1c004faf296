package org.stockline.engine.network;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.SteadyState;
import org.stockline.engine.montecarlo.TimeHistogram;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.site.Order;

/** A site that orders from the warehouse, with its servers. */
final class SimulatedSite extends SimulatedPlace {
    private final SimulatedWarehouse warehouse;
    private final double meanUnitRate;
    private final double meanService;
    private final ZigguratSampler.Exponential exponential;

    /** When each customer in the system came, if their times are wanted. */
    private final @Nullable Map<Long, Double> arrivals;

    private long customers;

    /** An empty shelf pauses every service, so one count cancels all their ends. */
    private long pauses;

    private ObservedDelays delays = new ObservedDelays();
    private TimeHistogram times;

    /** Prepares a site whose demand in this run is one of its cases. */
    SimulatedSite(
            Scenario scenario,
            Demand known,
            boolean timesCustomers,
            SimulatedWarehouse warehouse,
            UniformRandomProvider random) {
        super(scenario.withDemand(known), 1, warehouse.calendar, random);
        this.warehouse = warehouse;
        this.meanUnitRate = scenario.demand().unitRate();
        this.meanService = scenario.service().map(service -> 1 / service.rate()).orElse(0.0);
        this.exponential = ZigguratSampler.Exponential.of(random);
        this.arrivals = timesCustomers ? new HashMap<>() : null;
        this.times = new TimeHistogram(scenario.service().filter(any -> timesCustomers));
    }

    @Override
    void arrive(long units) {
        if (arrivals != null) {
            arrivals.put(customers++, calendar.now());
        }
        site.arrive(calendar.now(), units);
    }

    @Override
    public void ordered(double time, Order order) {
        warehouse.request(order.quantity(), () -> {
            delays.add(calendar.now() - time, order.quantity());
            dispatch(order);
        });
    }

    @Override
    public void serviceStarted(double time, long customer) {
        long pausesAtStart = pauses;
        double end = time + meanService * exponential.sample();
        calendar.schedule(end, () -> {
            if (pauses == pausesAtStart) {
                site.endService(end, customer);
            }
        });
    }

    @Override
    public void servicePaused(double time, long customer) {
        pauses++;
    }

    @Override
    public void sold(double time, long customer, long units) {
        Double came = arrivals == null ? null : arrivals.remove(customer);
        if (came != null) {
            times.add(time - came);
        }
    }

    @Override
    public void lost(double time, long customer, long units) {
        if (arrivals != null) {
            arrivals.remove(customer);
        }
    }

    @Override
    void resetMeasures() {
        super.resetMeasures();
        delays = new ObservedDelays();
        times = new TimeHistogram(scenario.service().filter(any -> arrivals != null));
    }

    ObservedDelays delays() {
        return delays;
    }

    TimeHistogram timesInSystem() {
        return times;
    }

    @Override
    SteadyState observed(double duration) {
        SteadyState state = site.steadyState(calendar.now());
        double safetyStock =
                state.policy().reorderPoint() - meanUnitRate * (Places.meanLeadTime(scenario) + delays.mean());
        return withMeasures(
                state,
                Measures.ofAll(measure -> measure == Measure.SAFETY_STOCK
                        ? safetyStock
                        : state.measures().get(measure)));
    }

    @Override
    double demanded(double duration) {
        Measures measures = site.measures(calendar.now());
        return measures.salesRate() + measures.lostSalesRate();
    }
}
