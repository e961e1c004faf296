package org.stockline.engine.demand;

import java.util.function.DoubleUnaryOperator;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.ComputedLeadTime;
import org.stockline.engine.guard.GuardedLeadTime;

/** A lead time without closed forms, whose demand the engine must integrate. A plugin's has a tolerance of 0. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SurvivalOnly(double mean, DoubleUnaryOperator function, double[] breakpoints, double tolerance)
        implements ComputedLeadTime {
    public SurvivalOnly(double mean, DoubleUnaryOperator function, double[] breakpoints) {
        this(mean, function, breakpoints, 0);
    }

    /** Returns the same law without its closed forms. */
    public static LeadTime of(LeadTime whole) {
        return new SurvivalOnly(
                whole.mean(),
                whole::survival,
                whole.breakpoints(),
                GuardedLeadTime.of(whole).tolerance());
    }

    @Override
    public double survival(double time) {
        return function.applyAsDouble(time);
    }
}
