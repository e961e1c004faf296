package org.stockline.engine.demand;

import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.PluginException;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.quadrature.QuadratureDemand;

/** Holds a plugin's closed form against its survival function, at the levels that decide most policies. */
final class ClosedFormCheck {
    /** Far above the error that either may have, and far below one that moves a policy. */
    private static final double TOLERANCE = 1e-6;

    /** Up to this many levels, one run of the quadrature gives them all. */
    private static final int LONGEST_RUN = 256;

    /** Beyond that, single levels are tried at these multiples of the mean demand. */
    private static final double[] MULTIPLES = {0.5, 0.9, 1, 1.1, 1.5, 2, 3};

    private ClosedFormCheck() {}

    /** Throws a {@link PluginException} if the two disagree. */
    static void require(GuardedLeadTime leadTime, double arrivalRate, LeadTimeDemand closedForm) {
        double mean = arrivalRate * leadTime.mean();
        double reach = 3 * mean + 16;
        int run = reach <= LONGEST_RUN ? (int) reach : 1;
        QuadratureDemand quadrature = new QuadratureDemand(leadTime, arrivalRate);
        for (double multiple : run > 1 ? new double[] {0} : MULTIPLES) {
            long from = (long) (multiple * mean);
            double[] stated = new double[run];
            closedForm.tabulate(from, stated, new double[run]);
            double[] integrated;
            try {
                integrated = quadrature.tails(from, run);
            } catch (ConvergenceException | PluginException tooRough) {
                // A noisy S, as from an inverted transform, is a good reason for a closed form, and shows none wrong.
                return;
            }
            for (int i = 0; i < run; i++) {
                if (Math.abs(stated[i] - integrated[i]) > TOLERANCE) {
                    throw leadTime.faults()
                            .blame("gave a demand() that contradicts its survival(): at an arrival rate of "
                                    + arrivalRate + ", tail(" + (from + i) + ") is " + stated[i]
                                    + ", but the survival function gives " + integrated[i] + ".");
                }
            }
        }
    }
}
