package org.stockline.engine.demand;

import java.util.function.DoubleUnaryOperator;
import org.stockline.api.leadtime.LeadTime;

/** A lead time without closed forms, whose demand the engine must integrate. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SurvivalOnly(double mean, DoubleUnaryOperator function, double[] breakpoints) implements LeadTime {
    /** Returns the same law without its closed forms. */
    public static LeadTime of(LeadTime whole) {
        return new SurvivalOnly(whole.mean(), whole::survival, whole.breakpoints());
    }

    @Override
    public double survival(double time) {
        return function.applyAsDouble(time);
    }
}
