package org.stockline.engine.state;

import org.stockline.api.Measure;
import org.stockline.api.Measures;

/**
 * The long-run rates and means of a lost-sales policy that costs and targets are made of. Each is an average over time,
 * so under uncertain demand it is the weighted sum of the cases' own.
 *
 * @param meanStock in units
 * @param orderRate orders per time
 * @param salesRate units sold per time
 * @param lostSalesRate units lost per time
 * @param shortCycleRate cycles that lose a unit, per time
 * @param throughput customers served per time
 * @param meanCustomers queueing or in service
 * @param meanWaitingForStock customers held up by an empty shelf
 */
public record TimeAverages(
        double meanStock,
        double orderRate,
        double salesRate,
        double lostSalesRate,
        double shortCycleRate,
        double throughput,
        double meanCustomers,
        double meanWaitingForStock) {
    /** The start of a weighted sum. */
    public static final TimeAverages ZERO = new TimeAverages(0, 0, 0, 0, 0, 0, 0, 0);

    public static TimeAverages of(Measures measures) {
        return new TimeAverages(
                measures.meanStock(),
                measures.orderRate(),
                measures.salesRate(),
                measures.lostSalesRate(),
                measures.orderRate() * (1 - measures.cycleServiceLevel()),
                measures.get(Measure.THROUGHPUT),
                measures.get(Measure.MEAN_CUSTOMERS),
                measures.get(Measure.MEAN_WAITING_FOR_STOCK));
    }

    /** Returns the averages had every kind of loss been this many times what it is; the factor is from 0 to 1. */
    public TimeAverages withLosses(double factor) {

        return new TimeAverages(
                meanStock,
                orderRate,
                salesRate + (1 - factor) * lostSalesRate,
                factor * lostSalesRate,
                factor * shortCycleRate,
                throughputWith(factor * meanWaitingForStock),
                meanCustomers,
                factor * meanWaitingForStock);
    }

    /** Returns the throughput had this many customers waited for stock: they are served only while there is some. */
    public double throughputWith(double waiting) {
        double stocked = meanCustomers - meanWaitingForStock;
        return throughput * (stocked > 0 && meanCustomers > waiting ? (meanCustomers - waiting) / stocked : 1);
    }

    /** Returns these averages plus {@code weight} times the others. */
    public TimeAverages plus(double weight, TimeAverages other) {
        return new TimeAverages(
                meanStock + weight * other.meanStock,
                orderRate + weight * other.orderRate,
                salesRate + weight * other.salesRate,
                lostSalesRate + weight * other.lostSalesRate,
                shortCycleRate + weight * other.shortCycleRate,
                throughput + weight * other.throughput,
                meanCustomers + weight * other.meanCustomers,
                meanWaitingForStock + weight * other.meanWaitingForStock);
    }
}
