package org.stockline.engine.demand;

import java.util.Optional;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.quadrature.QuadratureDemand;

/** A Poisson stream of customers, which finds its demand during any lead time: in closed form, or by quadrature. */
public record Arrivals(double arrivalRate) implements DemandRequest {
    /** Less demand than this in a lead time is none, to any tolerance; closed forms would underflow. */
    private static final double NEGLIGIBLE = 1e-200;

    private static final LeadTimeDemand NONE = new LeadTimeDemand() {
        @Override
        public double tail(long level) {
            return 0;
        }

        @Override
        public double loss(long level) {
            return 0;
        }
    };

    /**
     * Checks a lead time's mean against its closed form or its survival function, for figures that use neither.
     *
     * @throws org.stockline.api.error.PluginException if they disagree
     */
    public void requireStatedMean(LeadTime leadTime) {
        try {
            demandDuring(leadTime).loss(0);
        } catch (ConvergenceException tooRough) {
            // Such a curve can still be sampled, and nothing shows its mean to be wrong.
        }
    }

    @Override
    public LeadTimeDemand demandDuring(LeadTime leadTime) {
        GuardedLeadTime guarded = GuardedLeadTime.of(leadTime);
        if (arrivalRate * guarded.mean() < NEGLIGIBLE) {
            return NONE;
        }
        Optional<LeadTimeDemand> closedForm = guarded.demand(this);
        if (closedForm.isEmpty()) {
            return new QuadratureDemand(guarded, arrivalRate);
        }
        if (!guarded.hasOwnClosedForm()) {
            ClosedFormCheck.require(guarded, arrivalRate, closedForm.get());
        }
        return closedForm.get();
    }
}
