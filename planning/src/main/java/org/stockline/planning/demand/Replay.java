package org.stockline.planning.demand;

import java.util.SplittableRandom;
import org.stockline.api.Policy;
import org.stockline.api.leadtime.LeadTime;

/** Runs an item's real history through a policy. */
public final class Replay {
    /** In days: a lead time of exactly n periods must not slip to n + 1 by rounding. */
    private static final double ROUNDING = 1e-7;

    private final double[] days;
    private final int firstScored;

    /** Prepares to score the last {@code holdout} of periods with these lengths. */
    public Replay(double[] days, int holdout) {
        this.days = days.clone();
        this.firstScored = days.length - holdout;
    }

    /** Returns the units demanded in the scored periods. */
    public double demanded(Series series) {
        return series.totalFrom(firstScored);
    }

    /**
     * Returns the units sold in the scored periods. The shelf starts with r + Q. In each period what is due arrives,
     * then the demand as one customer, then an order, which is due in the first later period that starts at least a
     * lead time after this one did. Lead times are drawn with the {@code seed}.
     */
    public double sold(Series series, Policy policy, LeadTime leadTime, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double reorderPoint = (double) policy.reorderPoint();
        double quantity = (double) policy.orderQuantity();
        double[] due = new double[days.length + 1];
        double stock = reorderPoint + quantity;
        double onOrder = 0;
        double sold = 0;
        for (int period = 0; period < days.length; period++) {
            onOrder -= due[period];
            stock += due[period];
            double taken = Math.min(stock, series.demand(period));
            stock -= taken;
            sold += period >= firstScored ? taken : 0;
            if (stock + onOrder <= reorderPoint) {
                double order = quantity * (Math.floor((reorderPoint - stock - onOrder) / quantity) + 1);
                onOrder += order;
                due[arrival(period, leadTime.sample(random))] += order;
            }
        }
        return sold;
    }

    private int arrival(int ordered, double leadTime) {
        int period = ordered;
        double left = leadTime;
        do {
            left -= days[period++];
        } while (left > ROUNDING && period < days.length);
        return period;
    }
}
