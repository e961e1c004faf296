package org.stockline.engine.montecarlo.cycle;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.ComputedLeadTime;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.quadrature.SurvivalCurve;

/** The lesser of a lead time and a cap. */
record CappedLeadTime(GuardedLeadTime base, double cap, double mean) implements ComputedLeadTime {
    static LeadTime of(GuardedLeadTime base, double cap) {
        return base.survival(cap) == 0
                ? base
                : new CappedLeadTime(base, cap, new SurvivalCurve(base, cap).area(0, cap));
    }

    @Override
    public double survival(double time) {
        return time < cap ? base.survival(time) : 0;
    }

    @Override
    public double[] breakpoints() {
        return DoubleStream.concat(Arrays.stream(base.breakpoints()), DoubleStream.of(cap))
                .toArray();
    }

    @Override
    public double tolerance() {
        return base.tolerance();
    }
}
