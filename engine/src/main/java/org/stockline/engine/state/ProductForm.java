package org.stockline.engine.state;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;

/** Joins a scenario's queue to any shelf. The two are independent in the steady state, so their laws multiply. */
public final class ProductForm {
    private final Demand demand;
    private final QueueLaw queue;
    private final double leadTimeDemand;
    private final int servers;
    private final OptionalDouble serviceRate;

    public ProductForm(Scenario scenario) {
        Optional<Service> service = scenario.service();
        this.servers = service.isPresent() ? service.get().servers() : 0;
        this.serviceRate = service.isPresent() ? OptionalDouble.of(service.get().rate()) : OptionalDouble.empty();
        this.demand = scenario.demand();
        this.queue = QueueLaw.of(scenario);
        this.leadTimeDemand =
                demand.unitRate() * GuardedLeadTime.of(scenario.leadTime()).mean();
    }

    /** Returns the units demanded per time. */
    public double unitRate() {
        return demand.unitRate();
    }

    /** Returns the mean units demanded in a lead time. */
    public double leadTimeDemand() {
        return leadTimeDemand;
    }

    /** Returns the mean number of customers queueing or in service, which no policy changes. */
    public double meanCustomers() {
        return queue.mean();
    }

    /** Returns the mean time in the system, given the share of time with stock on the shelf. */
    public double meanTimeInSystem(double stockedShare) {
        return queue.mean() / (demand.rate() * stockedShare);
    }

    /** Returns the part of a linear cost that no policy changes, in money per time. */
    public double fixedCost(LinearCost rates) {
        return rates.constant()
                + rates.rate(CostDriver.SERVERS) * servers
                + rates.rate(CostDriver.TIME_IN_SYSTEM) * queue.mean();
    }

    public TimeAverages averages(ShelfMeasures shelf) {
        double units = demand.unitRate();
        double orderRate = units * shelf.ordersPerUnit();
        return new TimeAverages(
                shelf.meanStock(),
                orderRate,
                units * shelf.fillRate(),
                units * shelf.lostShare(),
                orderRate * (1 - shelf.cycleServiceLevel()),
                demand.rate() * shelf.stockedShare(),
                queue.mean(),
                queue.mean() * shelf.emptyShare());
    }

    public SteadyState state(Policy policy, ShelfMeasures shelf, CountDistribution stock, CountDistribution orderSize) {
        return new PolicyState(policy, measures(policy, shelf), stock, stock, queue, orderSize, serviceRate);
    }

    private Measures measures(Policy policy, ShelfMeasures shelf) {
        double units = demand.unitRate();
        double orderRate = units * shelf.ordersPerUnit();
        double throughput = demand.rate() * shelf.stockedShare();
        return Measures.ofAll(measure -> switch (measure) {
            case STOCKOUT_PROBABILITY -> shelf.emptyShare();
            case FILL_RATE -> shelf.fillRate();
            case CYCLE_SERVICE_LEVEL -> shelf.cycleServiceLevel();
            case MEAN_STOCK -> shelf.meanStock();
            case SAFETY_STOCK -> policy.reorderPoint() - leadTimeDemand;
            case CYCLE_LENGTH -> 1 / orderRate;
            case STOCKOUT_TIME_PER_CYCLE -> shelf.emptyShare() / orderRate;
            case ORDER_RATE -> orderRate;
            case EMERGENCY_ORDER_RATE -> units * shelf.emergenciesPerUnit();
            case SALES_RATE -> units * shelf.fillRate();
            case LOST_SALES_RATE -> units * shelf.lostShare();
            case THROUGHPUT -> throughput;
            case MEAN_CUSTOMERS -> queue.mean();
            case MEAN_WAITING_FOR_STOCK -> queue.mean() * shelf.emptyShare();
            case MEAN_TIME_IN_SYSTEM -> meanTimeInSystem(shelf.stockedShare());
            case SERVERS -> servers;
            default -> 0;
        });
    }
}
