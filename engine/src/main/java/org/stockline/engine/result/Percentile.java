package org.stockline.engine.result;

/**
 * A percentile of a time, in the scenario's unit.
 *
 * @param share the share of customers at or below the value, such as 0.95
 * @param value the time
 * @param halfWidth the half-width of the value's 95% confidence interval if it is simulated, and 0 if it is exact
 * @since 1.1
 */
public record Percentile(double share, double value, double halfWidth) {
    /**
     * Returns whether the value is exact or simulated, which can differ from its result's method.
     *
     * @since 1.2
     */
    public Method method() {
        return halfWidth == 0 ? Method.EXACT : Method.SIMULATED;
    }
}
