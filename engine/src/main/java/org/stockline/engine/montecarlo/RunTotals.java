package org.stockline.engine.montecarlo;

import org.stockline.api.CountDistribution;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.LazyDistribution;
import org.stockline.engine.state.PointMass;
import org.stockline.engine.state.Policies;
import org.stockline.engine.state.PolicyState;

/** What a stretch of a run counted, and the steady state that those counts estimate. */
public final class RunTotals {
    final Histogram timeByStock;
    final Histogram timeByBackorders = new Histogram(1);
    final Histogram timeByCustomers = new Histogram(64);
    private final Histogram deliveriesBySize = new Histogram(4);
    final TimeHistogram timesInSystem;
    double time;
    double waitingForStock;
    long served;

    /** Units served at once, and units lost or backordered. */
    long unitsServed;

    long unitsShort;
    long orders;
    long emergencies;

    /** A cycle ends with an order under lost sales, and with a delivery under backorders. */
    long cycles;

    long shortCycles;

    private final Scenario scenario;
    private final Policy policy;

    /** The units of which every delivery is a multiple. */
    private final long lot;

    /** Starts the totals of a run under one policy. */
    RunTotals(Scenario scenario, Policy policy) {
        this(scenario, policy, policy.type() == PolicyType.FILL_ON_DELIVERY ? 1 : policy.orderQuantity());
    }

    /** Starts totals in which every delivery is a multiple of {@code lot}. */
    public RunTotals(Scenario scenario, Policy policy, long lot) {
        this.scenario = scenario;
        this.policy = policy;
        this.lot = lot;
        this.timeByStock = new Histogram((int) policy.maxStock() + 1);
        this.timesInSystem = new TimeHistogram(scenario.service());
    }

    /** Books a time during which the queue stood as it was. */
    public void passTime(double duration, int customers, boolean soldOut) {
        time += duration;
        timeByCustomers.add(customers, duration);
        if (soldOut) {
            waitingForStock += customers * duration;
        }
    }

    /** Returns the time at each length of queue, with room up to this one, for a caller that books it itself. */
    public double[] timeByCustomers(int customers) {
        return timeByCustomers.weightsUpTo(customers);
    }

    /** Counts a time that such a caller has booked. */
    public void passBookedTime(double duration) {
        time += duration;
    }

    void addDelivery(long units) {
        deliveriesBySize.add((int) (lot == 1 ? units : units / lot), 1);
    }

    /** Adds what another stretch counted. */
    public void add(RunTotals other) {
        timeByStock.addAll(other.timeByStock);
        timeByBackorders.addAll(other.timeByBackorders);
        timeByCustomers.addAll(other.timeByCustomers);
        deliveriesBySize.addAll(other.deliveriesBySize);
        time += other.time;
        waitingForStock += other.waitingForStock;
        served += other.served;
        unitsServed += other.unitsServed;
        unitsShort += other.unitsShort;
        orders += other.orders;
        emergencies += other.emergencies;
        cycles += other.cycles;
        shortCycles += other.shortCycles;
    }

    /** Returns the observed state. */
    SteadyState state(double meanLeadTime) {
        return state(policy, meanLeadTime);
    }

    /** Returns the observed state, where the policy has since changed to this one. */
    public SteadyState state(Policy current, double meanLeadTime) {
        return state(current, meanLeadTime, 0);
    }

    /** Returns the state had the shelf run out a few times more, each time for a mean lead time and a review period. */
    SteadyState stateWithUnseenStockouts(double meanLeadTime) {
        return state(policy, meanLeadTime, (double) Math.min(BatchMeans.UNSEEN_EVENTS, cycles - shortCycles));
    }

    private SteadyState state(Policy current, double meanLeadTime, double moreStockouts) {
        boolean owes = scenario.shortage() == Shortage.BACKORDERS;
        double unitRate = scenario.demand().unitRate();
        double eachLasting = meanLeadTime + scenario.reviewPeriod();
        double moreShort = moreStockouts * (unitRate * eachLasting);
        double empty = timeByStock.weightOf(0) + moreStockouts * eachLasting;
        double span = time + moreStockouts * eachLasting;
        double allShort = unitsShort + moreShort;
        double customers = timeByCustomers.moment() / time;
        Measures measures = Measures.ofAll(measure -> switch (measure) {
            case STOCKOUT_PROBABILITY -> empty / span;
            case FILL_RATE -> unitsServed / (unitsServed + allShort);
            case CYCLE_SERVICE_LEVEL -> 1 - (shortCycles + moreStockouts) / cycles;
            case MEAN_STOCK -> timeByStock.moment() / span;
            case SAFETY_STOCK -> current.reorderPoint() - unitRate * meanLeadTime;
            case CYCLE_LENGTH -> span / orders;
            case STOCKOUT_TIME_PER_CYCLE -> empty / orders;
            case ORDER_RATE -> orders / span;
            case EMERGENCY_ORDER_RATE -> emergencies / span;
            case SALES_RATE -> (owes ? unitsServed + allShort : (double) unitsServed) / span;
            case LOST_SALES_RATE -> owes ? 0 : allShort / span;
            case THROUGHPUT -> served / span;
            case MEAN_CUSTOMERS -> customers;
            case MEAN_WAITING_FOR_STOCK -> (waitingForStock + customers * moreStockouts * eachLasting) / span;
            case MEAN_TIME_IN_SYSTEM -> customers * span / served;
            case MEAN_BACKORDERS -> owes ? (timeByBackorders.moment() + moreShort * eachLasting / 2) / span : 0;
            case BACKORDER_RATE -> owes ? allShort / span : 0;
            case SERVERS -> scenario.service().map(Service::servers).orElse(0);
        });
        CountDistribution stock = timeByStock.law(1);
        return new PolicyState(
                current,
                measures,
                stock,
                owes ? new LazyDistribution(() -> timeByStock.lawLess(timeByBackorders)) : stock,
                timeByCustomers.law(1),
                deliveriesBySize.total() > 0 ? deliveriesBySize.law(lot) : new PointMass(Policies.size(current)),
                scenario.service().stream().mapToDouble(Service::rate).findAny());
    }
}
