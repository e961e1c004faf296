package org.stockline.engine.demand;

import java.util.Optional;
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

    @Override
    public LeadTimeDemand demandDuring(LeadTime leadTime) {
        GuardedLeadTime guarded = GuardedLeadTime.of(leadTime);
        if (arrivalRate * guarded.mean() < NEGLIGIBLE) {
            return NONE;
        }
        Optional<LeadTimeDemand> closedForm = guarded.demand(this);
        return closedForm.isPresent() ? closedForm.get() : new QuadratureDemand(guarded, arrivalRate);
    }
}
