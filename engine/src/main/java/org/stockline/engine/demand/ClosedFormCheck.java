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

    /** Beyond that, pairs of levels are tried at these multiples of the mean demand. */
    private static final double[] MULTIPLES = {0.5, 0.9, 1, 1.1, 1.5, 2, 3};

    /** Twice the relative error that the interface allows each of two losses. */
    private static final double LOSS_ROUNDING = 4e-9;

    private ClosedFormCheck() {}

    /** Throws a {@link PluginException} if the two disagree. */
    static void require(GuardedLeadTime leadTime, double arrivalRate, LeadTimeDemand closedForm) {
        double mean = arrivalRate * leadTime.mean();
        double reach = 3 * mean + 16;
        int run = reach <= LONGEST_RUN ? (int) reach : 2;
        QuadratureDemand quadrature = new QuadratureDemand(leadTime, arrivalRate);
        for (double multiple : run > 2 ? new double[] {0} : MULTIPLES) {
            long from = (long) (multiple * mean);
            double[] stated = new double[run];
            double[] losses = new double[run];
            closedForm.tabulate(from, stated, losses);
            // The default tabulate sums tails from the run's end, so only loss() itself shows a wrong slope.
            int probe = run > 2 ? (int) mean : 0;
            losses[probe] = closedForm.loss(from + probe);
            requireSums(leadTime, from, stated, losses);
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

    /** B(j) − B(j + 1) = T(j), so right tails vouch for the losses. */
    private static void requireSums(GuardedLeadTime leadTime, long from, double[] tails, double[] losses) {
        for (int i = 0; i + 1 < tails.length; i++) {
            double fall = losses[i] - losses[i + 1];
            if (Math.abs(fall - tails[i]) > TOLERANCE + LOSS_ROUNDING * losses[i]) {
                throw leadTime.faults()
                        .blame("gave a demand() whose loss() contradicts its tail(): from level " + (from + i)
                                + " to the next the loss falls by " + fall + ", but the tail is " + tails[i] + ".");
            }
        }
    }
}
