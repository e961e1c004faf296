package org.stockline.engine.network;

import org.stockline.api.Measures;
import org.stockline.engine.scenario.Scenario;

/**
 * A warehouse's long-run figures, from a formula or a run. Rates are per time.
 *
 * @param throughput the orders and customers served
 * @param flow the units that leave
 * @param demanded the units that its own customers want, or without any, that the sites order
 * @param unmet those of them that do not leave at once
 * @param owed the mean number of them that wait
 */
record WarehouseFigures(
        double stockoutProbability,
        double cycleServiceLevel,
        double meanStock,
        double orderRate,
        double throughput,
        double flow,
        double demanded,
        double unmet,
        double owed) {
    /** Returns them as the measures of a warehouse with its policy. */
    Measures measures(Scenario warehouse) {
        boolean loses = Places.losesSales(warehouse);
        return Measures.ofAll(measure -> switch (measure) {
            case STOCKOUT_PROBABILITY -> stockoutProbability;
            case FILL_RATE -> 1 - unmet / demanded;
            case CYCLE_SERVICE_LEVEL -> cycleServiceLevel;
            case MEAN_STOCK -> meanStock;
            case SAFETY_STOCK ->
                warehouse.policy().orElseThrow().reorderPoint() - flow * Places.meanLeadTime(warehouse);
            case CYCLE_LENGTH -> 1 / orderRate;
            case STOCKOUT_TIME_PER_CYCLE -> stockoutProbability / orderRate;
            case ORDER_RATE -> orderRate;
            case SALES_RATE -> flow;
            case THROUGHPUT -> throughput;
            case LOST_SALES_RATE -> loses ? unmet : 0;
            case BACKORDER_RATE -> loses ? 0 : unmet;
            case MEAN_BACKORDERS -> loses ? 0 : owed;
            case EMERGENCY_ORDER_RATE, MEAN_CUSTOMERS, MEAN_WAITING_FOR_STOCK, MEAN_TIME_IN_SYSTEM, SERVERS -> 0;
        });
    }
}
