package org.stockline.engine.optimize;

import org.stockline.api.Measures;
import org.stockline.api.SteadyState;
import org.stockline.engine.state.PointMass;
import org.stockline.engine.state.PolicyState;
import org.stockline.engine.state.TimeAverages;

/**
 * A formula's steady state with other time averages, to see how a cost that is not linear responds to them. Its stock is
 * a point mass, because the real law is slow to build and would be the same on both sides of that comparison.
 */
final class CorrectedState {
    private CorrectedState() {}

    static SteadyState of(SteadyState formula, TimeAverages corrected) {
        Measures before = formula.measures();
        double demand = corrected.salesRate() + corrected.lostSalesRate();
        double lossRatio = before.lostSalesRate() > 0 ? corrected.lostSalesRate() / before.lostSalesRate() : 1;
        double emptyShare = Math.min(1, lossRatio * before.stockoutProbability());
        Measures measures = Measures.ofAll(measure -> switch (measure) {
            case STOCKOUT_PROBABILITY -> emptyShare;
            case FILL_RATE -> corrected.salesRate() / demand;
            case CYCLE_SERVICE_LEVEL -> Math.max(0, 1 - corrected.shortCycleRate() / corrected.orderRate());
            case MEAN_STOCK -> corrected.meanStock();
            case CYCLE_LENGTH -> 1 / corrected.orderRate();
            case STOCKOUT_TIME_PER_CYCLE -> emptyShare / corrected.orderRate();
            case ORDER_RATE -> corrected.orderRate();
            case SALES_RATE -> corrected.salesRate();
            case LOST_SALES_RATE -> corrected.lostSalesRate();
            case THROUGHPUT -> corrected.throughput();
            case MEAN_WAITING_FOR_STOCK -> corrected.meanWaitingForStock();
            case MEAN_TIME_IN_SYSTEM -> corrected.meanCustomers() / corrected.throughput();
            default -> before.get(measure);
        });
        PointMass stock = new PointMass(Math.round(before.meanStock()));
        return new PolicyState(
                formula.policy(), measures, stock, stock, formula.queue(), formula.orderSize(), formula.serviceRate());
    }
}
