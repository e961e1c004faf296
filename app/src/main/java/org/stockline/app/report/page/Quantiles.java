package org.stockline.app.report.page;

import org.stockline.api.leadtime.LeadTime;

/** A lead time's quantiles, which exist for every family, unlike its standard deviation. */
public final class Quantiles {
    private Quantiles() {}

    /** Returns the least time within which this share of deliveries arrives, for a share above 0 and below 1. */
    public static double within(LeadTime leadTime, double share) {
        if (leadTime.survival(0) <= 1 - share) {
            return 0;
        }
        double early = 0;
        // By Markov's inequality, the quantile is no later than this.
        double late = leadTime.mean() / (1 - share);
        for (int i = 0; i < 60; i++) {
            double middle = (early + late) / 2;
            if (leadTime.survival(middle) <= 1 - share) {
                late = middle;
            } else {
                early = middle;
            }
        }
        return late;
    }
}
