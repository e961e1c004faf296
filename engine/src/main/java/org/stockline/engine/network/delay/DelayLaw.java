package org.stockline.engine.network.delay;

import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.ComputedLeadTime;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.quadrature.DistributionCurves;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.Method;
import org.stockline.engine.text.Figures;

/**
 * A delay W, held as the distribution function of −W up to 0.
 *
 * @param tolerance the absolute error of that function
 */
public record DelayLaw(DistributionCurves curve, double tolerance, Method method, double meanHalfWidth)
        implements Delay, ComputedLeadTime {
    private static final DistributionCurves NONE = DistributionCurves.ofSteps(new double[] {0}, new double[0]);

    /** Returns the delay that is always 0. */
    static DelayLaw none(Method method) {
        return new DelayLaw(NONE, 0, method, 0);
    }

    /** Returns the time since the last of reviews that have this period. */
    static DelayLaw uniform(double period) {
        return new DelayLaw(
                DistributionCurves.fit(x -> new double[] {1 + x / period}, new double[] {-period, 0}, width -> 0, 0),
                Math.ulp(1.0),
                Method.EXACT,
                0);
    }

    /** Returns whether a lead time is always its mean. */
    public static boolean isFixed(LeadTime leadTime) {
        return leadTime.survival(leadTime.mean()) == 0
                && (leadTime.mean() == 0 || leadTime.survival(leadTime.mean() * (1 - 1e-12)) == 1);
    }

    /** Returns the same law, marked as obtained in this way. */
    public DelayLaw markedAs(Method other) {
        return new DelayLaw(curve, tolerance, other, meanHalfWidth);
    }

    public boolean isNone() {
        return curve.equals(NONE);
    }

    @Override
    public double mean() {
        return Math.max(0, curve.area(0));
    }

    @Override
    public double survival(double time) {
        return Math.max(0, Math.min(1, curve.at(0, -time)));
    }

    @Override
    public double[] breakpoints() {
        return curve.edges().map(Math::abs).toArray();
    }

    @Override
    public LeadTime plus(LeadTime stage) {
        return isNone() ? stage : DelayedLeadTime.of(this, GuardedLeadTime.of(stage));
    }

    @Override
    public String toString() {
        return "a delay with mean " + Figures.amount(mean());
    }
}
