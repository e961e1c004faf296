package org.stockline.engine.network.delay;

import java.util.List;

/**
 * When, in the warehouse's cycle, the sales that its delays lose are missing from the orders that it gets. Orders wait just
 * before a delivery. A site that then runs out places its next order late, so what it lost goes missing over one of its own
 * cycles. Only the part that falls between a later purchase and the shortage after it makes that shortage shorter.
 *
 * @param length the mean time between purchases
 * @param leadTime the supplier's mean
 * @param demandVariance what each unit of time adds to the variance of the time that a given demand takes
 * @param lotVariance what whole lots add to it
 */
public record PurchaseCycle(double length, double leadTime, double demandVariance, double lotVariance) {
    /** Where more earlier cycles matter, so many stand for them all. */
    private static final int MOST_CYCLES = 32;

    /** Returns the cycle of a warehouse that buys so many units at a time for these flows. */
    public static PurchaseCycle of(long quantity, double leadTime, List<OrderFlow> flows) {
        double rate = flows.stream().mapToDouble(OrderFlow::unitRate).sum();
        double ofLots = flows.stream().mapToDouble(flow -> flow.variance(0)).sum();
        double ofDemand = flows.stream().mapToDouble(flow -> flow.variance(1)).sum() - ofLots;
        return new PurchaseCycle(quantity / rate, leadTime, ofDemand / (rate * rate), ofLots / (rate * rate));
    }

    /**
     * Returns the rate at which a site's lost sales are missing between a purchase and the shortage that follows, as a
     * multiple of their mean rate. It is near 0 if the warehouse buys rarely, and near 1 if it buys often.
     */
    public double weightOfLosses(OrderFlow flow, DelayLaw delay) {
        if (delay.survival(0) == 0 || delay.mean() == 0) {
            return 0;
        }
        double wait = delay.mean() / delay.survival(0);
        double window = Math.max(leadTime / 10, leadTime - wait);
        double ownCycle = flow.lot() / flow.unitRate();
        double horizon = window + ownCycle + 8 * deviation(window + ownCycle + length, wait);
        double stride = Math.max(length, horizon / MOST_CYCLES);
        double missing = 0;
        for (double ago = (length + stride) / 2; ago < horizon + stride; ago += stride) {
            // The order that waited in that earlier cycle was placed this long before the purchase.
            double since = ago - leadTime + wait;
            double deviation = deviation(ago, wait);
            missing += missingBy(since + window, ownCycle, deviation) - missingBy(since, ownCycle, deviation);
        }
        return missing * stride / window;
    }

    /** The same for the warehouse's own customers, who are lost during the shortage itself. The curve is fitted to simulations. */
    public double weightOfOwnLosses() {
        return 1 / (1 + Math.pow(length / leadTime / 2, 2));
    }

    private double deviation(double span, double wait) {
        return Math.sqrt(demandVariance * span + lotVariance + wait * wait / 2);
    }

    /** Returns the share that is missing after a time, which is blurred by a logistic law with this deviation. */
    private static double missingBy(double time, double ownCycle, double deviation) {
        double scale = deviation * Math.sqrt(3) / Math.PI;
        return (softPlus(time / scale) - softPlus((time - ownCycle) / scale)) * scale / ownCycle;
    }

    private static double softPlus(double x) {
        return Math.max(0, x) + Math.log1p(Math.exp(-Math.abs(x)));
    }
}
