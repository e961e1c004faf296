package org.stockline.kit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.demand.SurvivalOnly;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.quadrature.SurvivalCurve;

/**
 * E[Lᵏ] = ∫ S(u^(1/k)) du, over spans that double in width. The engine's lead-time demand cannot judge this, since it
 * takes the area of a heavy tail from the declared mean.
 */
final class SurvivalIntegral {
    private static final double FARTHEST = 1e300;

    private SurvivalIntegral() {}

    /** Returns the first or second moment, or skips the rule if doubles cannot reach it. */
    static double moment(LeadTime leadTime, int order, Deadline deadline) {
        double scale = leadTime.mean() > 0 ? leadTime.mean() : 1;
        DoubleUnaryOperator survival = power -> {
            deadline.check();
            return leadTime.survival(order == 1 ? power : Math.sqrt(power));
        };
        double[] breakpoints = Arrays.stream(leadTime.breakpoints())
                .map(time -> Math.min(FARTHEST, Math.pow(time, order)))
                .toArray();
        double start = Math.pow(scale, order);
        GuardedLeadTime power = new GuardedLeadTime(
                new SurvivalOnly(start, survival, breakpoints),
                GuardedLeadTime.of(leadTime).faults());
        SurvivalCurve curve = new SurvivalCurve(power, start);
        double sum = curve.area(0, start);
        // S never rises, so nothing follows a zero; and libraries often overflow further out.
        for (; start < FARTHEST && power.survival(start) > 0; start *= 2) {
            sum += curve.area(start, 2 * start);
        }
        // A sum already above the mean is a counter-example, whatever is still to come.
        boolean decided = order == 1 && sum > scale * (1 + 1e-6);
        if (!decided && order * start * power.survival(start) > 1e-10 * sum) {
            throw EarlyVerdict.skip("The tail is too heavy to integrate in double precision.");
        }
        if (order == 2 && sum > 1e6 * scale * scale) {
            throw EarlyVerdict.skip("The variance is infinite, or nearly so.");
        }
        return sum;
    }
}
