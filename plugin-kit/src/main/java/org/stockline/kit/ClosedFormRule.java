package org.stockline.kit;

import java.util.Optional;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.demand.Arrivals;
import org.stockline.engine.demand.SurvivalOnly;

/** Rule L4: a closed form of the lead-time demand against what the engine makes of the survival function alone. */
final class ClosedFormRule {
    private static final double[] MEAN_DEMANDS = {0.05, 3, 50, 2000};

    /** Where runs start, as multiples of the mean demand. */
    private static final double[] LEVELS = {0, 0.5, 0.95, 1.1, 2, 5};

    private static final int RUN = 12;

    private ClosedFormRule() {}

    static void check(LeadTime leadTime, Deadline deadline) {
        if (leadTime.mean() == 0) {
            throw EarlyVerdict.skip("The engine asks for no demand during a lead time of 0.");
        }
        boolean offered = false;
        for (double meanDemand : MEAN_DEMANDS) {
            Arrivals arrivals = new Arrivals(meanDemand / leadTime.mean());
            Optional<LeadTimeDemand> closedForm = leadTime.demand(arrivals);
            if (closedForm.isPresent()) {
                offered = true;
                LeadTimeDemand quadrature = arrivals.demandDuring(SurvivalOnly.of(leadTime));
                for (double multiple : LEVELS) {
                    deadline.check();
                    compare(closedForm.get(), quadrature, (long) (multiple * meanDemand), arrivals.arrivalRate());
                }
            }
        }
        if (!offered) {
            throw EarlyVerdict.skip("It offers no closed form.");
        }
    }

    private static void compare(LeadTimeDemand closedForm, LeadTimeDemand quadrature, long from, double rate) {
        double[] tails = new double[RUN];
        double[] losses = new double[RUN];
        double[] trueTails = new double[RUN];
        double[] trueLosses = new double[RUN];
        closedForm.tabulate(from, tails, losses);
        quadrature.tabulate(from, trueTails, trueLosses);
        for (int i = 0; i < RUN; i++) {
            long level = from + i;
            requireClose("tail", level, closedForm.tail(level), trueTails[i], rate);
            requireClose("loss", level, closedForm.loss(level), trueLosses[i], rate);
            requireClose("the tabulated tail", level, tails[i], trueTails[i], rate);
            requireClose("the tabulated loss", level, losses[i], trueLosses[i], rate);
        }
    }

    private static void requireClose(String what, long level, double given, double integrated, double rate) {
        if (!(Math.abs(given - integrated) <= 1e-7 * Math.abs(integrated) + 1e-12)) {
            throw EarlyVerdict.fail("At an arrival rate of " + rate + ", " + what + " at " + level + " is " + given
                    + ", but quadrature gives " + integrated + ".");
        }
    }
}
